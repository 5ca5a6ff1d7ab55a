#pragma once
#include <string>
#include <vector>

namespace sheaf::test {

// The options that `COMMAND --help` lists and the command's man page does not mention. COMMAND may have
// several words, as in "sheaf-gen cover". Throws if the help lists no option.
std::vector<std::string> undocumented_options(const std::string& command);

}  // namespace sheaf::test
