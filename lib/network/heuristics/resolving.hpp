// Exact re-solving: the trees of a few destinations are planned anew by branch and cut, while all other
// freight stays where it is.
#pragma once
#include "sheaf/network/record.hpp"

namespace sheaf::network {

// Draws destinations that share lanes, and offers the record what it finds within so many nodes. The record
// must have a plan.
void resolve_some_trees(const Network& network, int tree_count, std::int64_t nodes, Record& record, Run& run);

struct TreeVerdict {
  Status status;  // `feasible`, `infeasible`, or `unknown` if the run was interrupted
  Stop stop;
};

// Decides whether the bans leave the destination any tree, and writes one into the plan if so.
TreeVerdict find_tree(const Network& network, int tree, Plan& plan, Run& run);

}  // namespace sheaf::network
