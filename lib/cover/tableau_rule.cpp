#include "sheaf/cover/tableau_rule.hpp"

namespace sheaf::cover {

Branch TableauRule::choose(Node& node) {
  stiffness_.resize(node.fractional.size());
  if (!node.lp.stiffness(node.fractional, typical_dual(node), stiffness_))
    return without_tableau_.choose(node);
  int best = node.fractional.front();
  double best_score = -1;
  for (std::size_t k = 0; k < stiffness_.size(); ++k) {
    const int j = node.fractional[k];
    const double x = node.values[j];
    const double carried = node.model.column(j).cost * x;
    const double squared_score =
        x * stiffness_[k].down * (1 - x) * stiffness_[k].up * carried * carried * (1 - x);
    if (squared_score > best_score) std::tie(best, best_score) = std::pair{j, squared_score};
  }
  return branch_on(node, {best});
}

}  // namespace sheaf::cover
