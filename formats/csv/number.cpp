#include "sheaf/formats/csv/number.hpp"

#include <algorithm>

#include "sheaf/formats/text/names.hpp"

namespace sheaf::csv {
namespace {

bool is_in_thousands(std::string_view digits, char separator) {
  if (digits.starts_with('+') || digits.starts_with('-')) digits.remove_prefix(1);
  if (digits.size() < 5 || digits.size() % 4 == 0 || digits[0] == '0') return false;
  for (std::size_t at = 0; at < digits.size(); ++at) {
    const bool is_digit = digits[at] >= '0' && digits[at] <= '9';
    if ((digits.size() - at) % 4 == 0 ? digits[at] != separator : !is_digit) return false;
  }
  return true;
}

}  // namespace

std::optional<WrittenNumber> parse_written(std::string_view cell) {
  std::string whole = as_seen(cell);
  std::string fraction;
  WrittenNumber number;
  if (const std::size_t last = whole.find_last_of(".,");
      last != std::string::npos && whole.find(whole[last]) == last) {
    number.decimal_mark = whole[last];
    number.is_doubtful = is_in_thousands(whole, whole[last]);
    fraction = '.' + whole.substr(last + 1);
    whole.erase(last);
  }
  if (const std::size_t first = whole.find_first_of(".,' "); first != std::string::npos) {
    const char separator = whole[first];
    if (!is_in_thousands(whole, separator)) return std::nullopt;
    std::erase(whole, separator);
  }
  std::optional<Decimal> value = Decimal::parse(whole + fraction);
  if (!value) return std::nullopt;
  number.value = *std::move(value);
  return number;
}

}  // namespace sheaf::csv
