#include "sheaf/branching/fractional.hpp"

#include <algorithm>

#include "sheaf/branching/score.hpp"

namespace sheaf {

std::vector<int> most_fractional(const Node& node, int count) {
  std::vector<int> columns(node.fractional.begin(), node.fractional.end());
  const auto key = [&](int j) { return std::pair{std::abs(fractional_part(node.values[j]) - 0.5), j}; };
  const auto end = columns.begin() + std::min<std::ptrdiff_t>(count, std::ssize(columns));
  std::partial_sort(columns.begin(), end, columns.end(), [&](int a, int b) { return key(a) < key(b); });
  columns.erase(end, columns.end());
  return columns;
}

Branch FractionalRule::choose(Node& node) {
  return branch_on(node, most_fractional(node, 1));
}

}  // namespace sheaf
