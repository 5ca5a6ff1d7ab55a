#include "sheaf/branching/strong.hpp"

#include "sheaf/branching/fractional.hpp"

namespace sheaf {
namespace {

bool holds_already(const LpEngine& lp, const SetRestriction& side) {
  const bool down = side.side == Side::down;
  double extreme = 0;
  for (const int j : side.columns) extreme += down ? lp.upper()[j] : lp.lower()[j];
  return down ? extreme <= side.threshold : extreme > side.threshold;
}

}  // namespace

void Contest::enter(std::vector<int> set) {
  if (is_over()) return;
  ProbedBranch probed = probe_branch(node_, branch_on(node_, std::move(set)));
  if (probed.branch.hopeless) one_sided_.push_back(probed.branch);
  probed.score = set_score(node_, probed, options_.alpha, options_.down_is_freer);
  if (probed.score > best_.score) best_ = std::move(probed);
}

void Contest::enter_most_fractional(int count) {
  for (const int column : most_fractional(node_, std::max(1, count))) enter({column});
}

bool Contest::is_over() const {
  if (best_.branch.columns.empty()) return false;
  const double most = relative_gain(node_, infinity);
  return (best_.branch.hopeless && std::min(best_.gains.down, best_.gains.up) >= most) ||
         node_.run.interrupted();
}

Branch Contest::finish() {
  for (const Branch& branch : one_sided_) {
    const SetRestriction rest = branch.side(branch.hopeless == Side::down ? Side::up : Side::down);
    if (branch.columns == best_.branch.columns || holds_already(node_.lp, rest)) continue;
    // A contradiction is left for the child to find.
    if (!node_.lp.impose(rest)) break;
  }
  best_.branch.first = first_side(best_.branch, best_.gains);
  return best_.branch;
}

Branch StrongRule::choose(Node& node) {
  Contest contest(node);
  contest.enter_most_fractional(candidates_);
  return contest.finish();
}

}  // namespace sheaf
