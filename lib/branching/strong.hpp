// Strong branching (Applegate and others, 1995): solves both children of the most fractional columns and
// takes the column with the best product of gains. Where a probe finds a side hopeless, the other side holds
// in the whole subtree, whichever branch is taken.
#pragma once
#include "sheaf/branching/rules.hpp"
#include "sheaf/branching/score.hpp"

namespace sheaf {

// The branches probed at one node.
class Contest {
public:
  explicit Contest(Node& node, const BranchingOptions& options = {}) : node_(node), options_(options) {}

  // Probes the set. One of several columns is scored by the weighted product.
  void enter(std::vector<int> set);
  void enter_most_fractional(int count);

  // Has no columns until a set is entered.
  const Branch& leader() const { return best_.branch; }

  // Whether there is no point in more probes: the node is done with, or the time is up.
  bool is_over() const;

  // Tightens the node's relaxation by what the probes have shown, and returns the best branch.
  Branch finish();

private:
  Node& node_;
  BranchingOptions options_;
  ProbedBranch best_;
  std::vector<Branch> one_sided_;
};

class StrongRule final : public BranchingRule {
public:
  explicit StrongRule(int candidates) : candidates_(candidates) {}

  Branch choose(Node& node) override;

private:
  int candidates_;
};

}  // namespace sheaf
