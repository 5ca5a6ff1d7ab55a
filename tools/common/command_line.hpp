#pragma once
#include "common/options.hpp"

namespace sheaf::tools {

struct CommandLine {
  std::vector<std::pair<std::string, std::string>> settings;  // option and value, in the order given
  Arguments operands;
};

// Throws UsageError for an unknown option or a missing value. It converts nothing: CLI11 would take -1 as a
// huge unsigned number, and 010 as 8.
CommandLine split_command_line(const Options& options, const Arguments& arguments);

}  // namespace sheaf::tools
