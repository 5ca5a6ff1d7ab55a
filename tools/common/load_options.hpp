// The options that say how to read a table of loads, for equip-balance and sheaf-check.
#pragma once
#include <string>

#include "common/options.hpp"
#include "sheaf/formats/equipment/read.hpp"

namespace sheaf::tools {

class LoadOptions {
public:
  // --columns, --rules and --skip-incomplete.
  void add_to(Options& options);

  // The first call reads the rules, and may throw InputError.
  const equipment::TableOptions& table();

private:
  void name_columns(std::string_view list);

  equipment::TableOptions table_;
  std::string rules_file_;
};

}  // namespace sheaf::tools
