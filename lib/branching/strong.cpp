#include "sheaf/branching/strong.hpp"

#include "sheaf/branching/fractional.hpp"

namespace sheaf {

ProbedBranch strongest_column(Node& node, int candidates) {
  ProbedBranch best;
  for (const int column : most_fractional(node, std::max(1, candidates))) {
    ProbedBranch probed = probe_branch(node, branch_on(node, {column}));
    if (probed.score > best.score) best = std::move(probed);
    if (node.run.interrupted()) break;
  }
  return best;
}

}  // namespace sheaf
