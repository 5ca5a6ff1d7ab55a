// The strong in-tree rows of the path formulation (Yang 2020, (4.14)): give each arc that leaves a terminal
// one commodity k(a) of the same tree; then the sum of x(a, k(a)) is at most 1. Taking the largest x on each
// arc separates them exactly. The row with one commodity on all arcs is included.
#include "sheaf/network/cuts/separators.hpp"

namespace sheaf::network {

void separate_one_exit(const Separation& at) {
  const Network& network = at.network();
  Row row{{}, -infinity, 1};
  for (int i = 0; i < network.terminal_count(); ++i) {
    for (int d = 0; d < network.tree_count(); ++d) {
      row.terms.clear();
      for (const int a : network.leaving(i)) {
        const std::span<const int> users = at.variables.users(a, d);
        if (users.empty()) continue;
        add_term(row, at.variables.x(a, std::ranges::max(users, {}, [&](int k) { return at.x(a, k); })), 1);
      }
      if (activity(row.terms, at.point) > 1) at.offer(row);
    }
  }
}

}  // namespace sheaf::network
