#include "sheaf/branching/fractional.hpp"

#include <algorithm>

#include "sheaf/branching/score.hpp"

namespace sheaf {

std::vector<int> most_fractional(const Node& node, int count) {
  std::vector<std::pair<double, int>> keyed;
  keyed.reserve(node.fractional.size());
  for (const int j : node.fractional) keyed.emplace_back(std::abs(fractional_part(node.values[j]) - 0.5), j);
  const auto end = keyed.begin() + std::min<std::ptrdiff_t>(count, std::ssize(keyed));
  std::nth_element(keyed.begin(), end, keyed.end());
  std::sort(keyed.begin(), end);
  std::vector<int> columns(end - keyed.begin());
  std::transform(keyed.begin(), end, columns.begin(), [](const auto& entry) { return entry.second; });
  return columns;
}

Branch FractionalRule::choose(Node& node) {
  return branch_on(node, most_fractional(node, 1));
}

}  // namespace sheaf
