// The columns that a set may be extended by.
#pragma once
#include "sheaf/search/plugins.hpp"

namespace sheaf {

// The values in a sum carry the engine's errors, so a sum must be further from an integer than one value.
inline bool is_clearly_fractional(double sum) {
  constexpr double margin = 1e-3;
  return std::abs(sum - std::rint(sum)) > margin;
}

std::vector<int> free_integer_columns(const Node& node, bool positive_only);

// Up to `count` free integer columns with integral values, those of the smallest reduced cost first.
std::vector<int> cheapest_to_move(const Node& node, int count);

// Up to `count` free integer columns that leave the sum of `set` fractional. They are drawn at random from
// the positive ones. In a knapsack they may have any value (Yang 2020, section 3.3.4), and are the cheapest
// to move.
std::vector<int> partners_of(Node& node, std::span<const int> set, int count);

}  // namespace sheaf
