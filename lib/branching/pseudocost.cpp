#include "sheaf/branching/pseudocost.hpp"

namespace sheaf {

void Pseudocosts::record(const SetRestriction& taken, double distance, double gain) {
  if (taken.columns.size() != 1) return;
  const auto side = static_cast<std::size_t>(taken.side);
  for (Mean* mean : {&columns_[taken.columns[0]][side], &overall_[side]}) {
    mean->sum += gain / distance;
    ++mean->count;
  }
}

double Pseudocosts::rate(int column, Side side) const {
  const Mean& own = columns_[column][static_cast<std::size_t>(side)];
  const Mean& mean = own.count > 0 ? own : overall_[static_cast<std::size_t>(side)];
  return mean.count > 0 ? mean.sum / mean.count : 1;
}

Gains Pseudocosts::expected_gains(const Node& node, int column) const {
  const double fraction = fractional_part(node.values[column]);
  const double scale = objective_scale(node);
  return {fraction * rate(column, Side::down) / scale, (1 - fraction) * rate(column, Side::up) / scale};
}

Branch PseudocostRule::choose(Node& node) {
  int best = node.fractional.front();
  double best_score = -1;
  for (const int j : node.fractional) {
    const double score = product_score(costs_.expected_gains(node, j));
    if (score > best_score) std::tie(best, best_score) = std::pair{j, score};
  }
  return branch_on(node, {best});
}

}  // namespace sheaf
