#pragma once
#include <cstdint>
#include <string>
#include <vector>

#include "sheaf/formats/text/text.hpp"

namespace sheaf::tools {

struct ConfigEntry {
  std::string key;    // in lower case
  std::string value;  // as on a command line: an array is `a,b` and a table `x=a,y=b`
  std::int64_t line = 0;
};

// The top-level keys of a TOML file, in file order. Throws InputError.
std::vector<ConfigEntry> read_config(const Text& text);

}  // namespace sheaf::tools
