// Generalized strong branching (Yang 2020, section 3.1): strong branching finds the best column, then its
// sets with one more column are probed and scored by the weighted product. The best set replaces the column
// if it scores higher, and is extended in the same way up to the size allowed.
#pragma once
#include "sheaf/branching/rules.hpp"
#include "sheaf/branching/score.hpp"

namespace sheaf {

// Up to `count` free integer columns, drawn at random, that are positive at the node's point and leave the
// sum of `set` fractional.
std::vector<int> partners_of(Node& node, std::span<const int> set, int count);

class GeneralizedStrongRule final : public BranchingRule {
public:
  explicit GeneralizedStrongRule(const BranchingOptions& options) : options_(options) {}

  Branch choose(Node& node) override;

private:
  // Probes the set and puts it in place of `best` if it scores higher.
  void consider(Node& node, std::vector<int> set, ProbedBranch& best) const;
  ProbedBranch best_random_pair(Node& node) const;

  BranchingOptions options_;
};

}  // namespace sheaf
