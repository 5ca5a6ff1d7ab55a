// A node of the search tree in the instance's own terms, for drawing it.
#pragma once
#include <functional>
#include <optional>
#include <vector>

#include "sheaf/core/decimal.hpp"
#include "sheaf/search/branch_and_cut.hpp"

namespace sheaf::knapsack {

struct TreeNode {
  std::int64_t number = 0;
  std::int64_t parent = -1;

  // What leads here from the parent: the sum of `items` less that of `negated` is at most `limit` on the down
  // side, and at least `limit` on the up side. Only an item of negative profit and weight is ever negated.
  std::vector<int> items{};
  std::vector<int> negated{};
  Side side = Side::down;
  int limit = 0;

  NodeFate fate = NodeFate::unresolved;
  std::optional<Decimal> optimum{};  // of the relaxation, to four more places than the profits have
  std::vector<double> point{};       // a value for each item; empty if the relaxation is infeasible
};

using TreeSink = std::function<void(const TreeNode&)>;

}  // namespace sheaf::knapsack
