// How good a branch is, from what its two sides gain in objective.
#pragma once
#include "sheaf/search/plugins.hpp"

namespace sheaf {

// Each is a share of the node's objective, so that one floor suits every scale.
struct Gains {
  double down = 0;
  double up = 0;
};

// A branch with both sides probed.
struct ProbedBranch {
  Branch branch{};
  Gains gains{};
  double score = -1;
};

// What gains are a share of: the size of the objective, unless the distance to the cut-off is tiny beside it.
double objective_scale(const Node& node);

// The cost that an average fractional column carries, which is about the size of a dual value or of a reduced
// cost that matters.
double typical_dual(const Node& node);

// The gain of a child with this objective, counted up to the cut-off.
double relative_gain(const Node& node, double child_objective);

double product_score(const Gains& gains);

// The product with the exponent alpha on the side that leaves the set more freedom, and 2 - alpha on the
// other: formula (3.1) of Yang (2020). With equal freedom, as for one binary column, it is the plain product.
double weighted_product_score(const Node& node, const Branch& branch, const Gains& gains, double alpha,
                              bool down_is_freer = false);

// The score by which a probed set competes with single columns: the weighted product, but at most the plain
// one.
double set_score(const Node& node, const ProbedBranch& probed, double alpha, bool down_is_freer);

// The child to visit first.
Side first_side(const Branch& branch, const Gains& gains);

// The branch on a set whose sum is fractional at the node's point.
Branch branch_on(const Node& node, std::vector<int> columns);

// Solves both sides, with at most `iterations` each, and gives them the plain product score.
ProbedBranch probe_branch(Node& node, Branch branch, std::int64_t iterations = LpLimits{}.iterations);

}  // namespace sheaf
