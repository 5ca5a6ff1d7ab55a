// The words by which users name the branching rules.
#pragma once
#include <algorithm>
#include <array>
#include <string_view>

#include "sheaf/branching/rules.hpp"

namespace sheaf {

inline constexpr std::array<std::pair<std::string_view, Rule>, 8> rule_names{{
    {"auto", Rule::automatic},
    {"fractional", Rule::fractional},
    {"pseudocost", Rule::pseudocost},
    {"reliability", Rule::reliability},
    {"strong", Rule::strong},
    {"gsb", Rule::gsb},
    {"learned-sb", Rule::learned_sb},
    {"learned-gsb", Rule::learned_gsb},
}};

inline std::string_view name_of(Rule rule) {
  return std::ranges::find(rule_names, rule, &std::pair<std::string_view, Rule>::second)->first;
}

}  // namespace sheaf
