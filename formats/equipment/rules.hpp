// A carrier's standing rules, as sheaf-loads(5) describes them. Names are matched with a table only later.
#pragma once
#include <cstdint>
#include <string>
#include <vector>

#include "sheaf/formats/text/text.hpp"

namespace sheaf::equipment {

struct RuleName {
  std::string name;
  std::int64_t line = 0;
  int trailers = 1;  // for the component of a composite
};

struct Rule {
  RuleName subject;
  std::vector<RuleName> types;
};

// Each list is in the order of the file.
struct Rules {
  std::string file{};
  std::vector<RuleName> types{};      // that exist, whether or not a table uses them
  std::vector<Rule> composites{};     // a type, and the basic ones that it is made of
  std::vector<Rule> substitutions{};  // a type, and those that may replace it
  std::vector<Rule> facilities{};     // a facility, and the types that it takes
};

// Throws InputError.
Rules read_rules(const Text& text);

}  // namespace sheaf::equipment
