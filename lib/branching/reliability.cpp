#include "sheaf/branching/reliability.hpp"

#include <algorithm>

namespace sheaf {
namespace {

constexpr int reliable_observations = 4;
constexpr int lookahead = 8;  // probes in a row that may fail to find a better column
constexpr std::int64_t free_probe_iterations = 20'000;

}  // namespace

Branch ReliabilityRule::choose(Node& node) {
  std::vector<std::pair<double, int>> ranked;
  ranked.reserve(node.fractional.size());
  for (const int j : node.fractional) ranked.emplace_back(product_score(costs_.expected_gains(node, j)), j);
  std::sort(ranked.begin(), ranked.end(), std::greater<>());

  ProbedBranch best;
  int failures = 0;
  for (const auto& [expected, column] : ranked) {
    if (costs_.observations(column) >= reliable_observations || !may_probe(node)) {
      if (expected > best.score) best = {branch_on(node, {column}), {}, expected};
      if (++failures >= lookahead) break;
      continue;
    }
    ProbedBranch probed = probe_and_learn(node, column);
    // A hopeless side fixes the column without a second child: no branch is better.
    if (probed.branch.hopeless) return probed.branch;
    if (probed.score > best.score) {
      best = std::move(probed);
      failures = 0;
    } else if (++failures >= lookahead) {
      break;
    }
  }
  return best.branch;
}

bool ReliabilityRule::may_probe(const Node& node) const {
  return probe_iterations_ <= free_probe_iterations + (node.lp.iterations() - probe_iterations_) / 2 &&
         !node.run.interrupted();
}

ProbedBranch ReliabilityRule::probe_and_learn(Node& node, int column) {
  const std::int64_t before = node.lp.iterations();
  const std::int64_t usual = (before - probe_iterations_) / (node.number + 1);
  ProbedBranch probed =
      probe_branch(node, branch_on(node, {column}), std::clamp<std::int64_t>(2 * usual, 10, 100));
  // Setting a probe up costs about as much as a few iterations.
  constexpr int overhead = 4;
  probe_iterations_ += node.lp.iterations() - before + overhead;

  if (!probed.branch.hopeless || node.incumbent.cutoff() < infinity) {
    const double fraction = fractional_part(node.values[column]);
    costs_.record(probed.branch.side(Side::down), fraction, probed.gains.down * objective_scale(node));
    costs_.record(probed.branch.side(Side::up), 1 - fraction, probed.gains.up * objective_scale(node));
  }
  return probed;
}

}  // namespace sheaf
