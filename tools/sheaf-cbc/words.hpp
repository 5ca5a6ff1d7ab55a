// Cbc's command line: words with or without a dash, in any letter case, which may be shortened.
#pragma once
#include <string>
#include <vector>

#include "common/command.hpp"

namespace sheaf::tools::cbc {

enum class Verb {
  import,
  solve,
  relax,
  solution,
  start,
  maximize,
  minimize,
  direction,
  seconds,
  nodes,
  ratio,
  seed,
  threads,
  presolve,
  cuts,
  printing,
  help,
  version,
  stop,
  ignored,  // a word of Cbc's that only tunes its search
  unknown
};

struct Step {
  Verb verb = Verb::unknown;
  std::string word;
  std::string value{};
};

// Throws UsageError if the last word lacks its value.
std::vector<Step> steps_of(const Arguments& arguments);

}  // namespace sheaf::tools::cbc
