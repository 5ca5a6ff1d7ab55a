// Branching on the column whose value is furthest from an integer. It costs nothing and is the baseline.
#pragma once
#include "sheaf/search/plugins.hpp"

namespace sheaf {

// Up to `count` of the node's fractional columns, the most fractional first.
std::vector<int> most_fractional(const Node& node, int count);

class FractionalRule final : public BranchingRule {
public:
  Branch choose(Node& node) override;
};

}  // namespace sheaf
