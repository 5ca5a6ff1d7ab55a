#include "support/manual.hpp"

#include <sstream>

#include "support/files.hpp"
#include "support/shell.hpp"

namespace sheaf::test {

std::vector<std::string> undocumented_options(const std::string& command) {
  const std::string page = read_file(source_path("man/" + command.substr(0, command.find(' ')) + ".1.scd"));
  const std::string help = run(command + " --help").out;
  if (!contains(help, "\n  --help ")) throw std::runtime_error(command + " --help lists no options");
  std::vector<std::string> missing;
  std::istringstream lines(help);
  for (std::string line; std::getline(lines, line);) {
    if (!line.starts_with("  --")) continue;
    const std::string option = line.substr(2, line.find(' ', 2) - 2);
    if (!contains(page, '*' + option + '*')) missing.push_back(option);
  }
  return missing;
}

}  // namespace sheaf::test
