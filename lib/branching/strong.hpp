// Strong branching (Applegate and others, 1995): solves both children of the most fractional columns and
// takes the column with the best product of gains.
#pragma once
#include "sheaf/branching/score.hpp"

namespace sheaf {

ProbedBranch strongest_column(Node& node, int candidates);

class StrongRule final : public BranchingRule {
public:
  explicit StrongRule(int candidates) : candidates_(candidates) {}

  Branch choose(Node& node) override { return strongest_column(node, candidates_).branch; }

private:
  int candidates_;
};

}  // namespace sheaf
