// Commodity-merging inequalities (Yang 2020, section 4.4.5), in a corrected and stronger form. Let q(d) be
// the least freight of tree d on an arc, in trucks and capped at 1. If the sum over H of 1 - q(d) is below 1,
// any h of these trees weigh more than h - 1 trucks, so
//
//   n(a) >= sum over H of y(a, d).
//
// This is (4.46) for two trees and dominates it for more. Separation is a knapsack problem.
#include "sheaf/network/cuts/separators.hpp"
#include "sheaf/network/packing.hpp"

namespace sheaf::network {

void separate_merging(const Separation& at) {
  const Network& network = at.network();
  PackingTable table;
  std::vector<int> trees;
  for (int a = 0; a < network.arc_count(); ++a) {
    const Quantity capacity = network.arc(a).capacity;
    const auto gap = [&](int d) { return std::max<Quantity>(0, capacity - at.variables.least_flow(a, d)); };
    // With one unit aboard and a second truck dearer than all profits, the gaps must sum to less than a
    // truck.
    table.reset(capacity, network.tree_count() + 1);
    for (int d = 0; d < network.tree_count(); ++d) {
      if (at.y(a, d) > tolerance::zero) table.offer({d, gap(d), 0, at.y(a, d)});
    }
    table.collect(1, trees);
    Quantity gaps = 0;
    Row row{{{Variables::n(a), 1}}, 0};
    for (const int d : trees) {
      if (gaps + gap(d) >= capacity) continue;
      gaps += gap(d);
      add_term(row, at.variables.y(a, d), -1);
    }
    at.offer(std::move(row));
  }
}

}  // namespace sheaf::network
