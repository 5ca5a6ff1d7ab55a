// Numbers as the spreadsheets of any country write them.
#pragma once
#include <optional>
#include <string_view>

#include "sheaf/core/decimal.hpp"

namespace sheaf::csv {

struct WrittenNumber {
  Decimal value;
  char decimal_mark = '\0';
  bool is_doubtful = false;  // the mark could as well group thousands, as in 1,250 or 1.250
};

// Takes what Decimal::parse() takes, and also 2,5 and 1.250,5 and 1,250,000 and 1 250.5 and 1'250.
std::optional<WrittenNumber> parse_written(std::string_view cell);

}  // namespace sheaf::csv
