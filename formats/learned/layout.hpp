// The words that model files and sample files have in common.
#pragma once
#include <array>
#include <string_view>

#include "sheaf/branching/learned/forest.hpp"

namespace sheaf::learned {

inline constexpr std::string_view model_format = "sheaf-rankers";

// It changes with the layout, and with the meaning of any feature.
inline constexpr int model_version = 1;

inline constexpr std::array targets{Target::column, Target::pair};

inline std::string_view key_of(Target target) {
  return target == Target::column ? "columns" : "pairs";
}

inline constexpr std::array first_children{FirstChild::up, FirstChild::down, FirstChild::nearer};

inline std::string_view word_of(FirstChild first) {
  return first == FirstChild::up ? "up" : first == FirstChild::down ? "down" : "nearer";
}

inline bool is_problem(std::string_view word) {
  return word == "cover" || word == "pack" || word == "knapsack" || word == "mip";
}

}  // namespace sheaf::learned
