// Generalized strong branching (Yang 2020, section 3.1): strong branching finds the best column, then its
// sets with one more column are probed and scored by the weighted product. The best set replaces the column
// if it scores higher, and is extended in the same way up to the size allowed.
#pragma once
#include "sheaf/branching/rules.hpp"
#include "sheaf/branching/score.hpp"

namespace sheaf {

class GeneralizedStrongRule final : public BranchingRule {
public:
  explicit GeneralizedStrongRule(const BranchingOptions& options) : options_(options) {}

  Branch choose(Node& node) override;

private:
  std::vector<std::pair<int, int>> random_pairs(Node& node) const;

  BranchingOptions options_;
};

}  // namespace sheaf
