// A loop over independent items, on all threads of a team.
#pragma once
#include <algorithm>

#include "sheaf/core/lockstep.hpp"

namespace sheaf::network {

// Calls work(member, first, end) for runs of items that together make up 0 to count - 1. Whoever is free
// takes the next run, so an item's result must go to a place of its own and not depend on the member.
template <class Work>
void share_out(Lockstep& team, int count, Work work) {
  constexpr int runs_for_a_member = 8;
  constexpr int longest_run = 32;
  const int length = std::clamp(count / (runs_for_a_member * team.size()), 1, longest_run);
  std::atomic<int> next = 0;
  team.round_with_volunteers([&](int member) {
    for (int first = next.fetch_add(length); first < count; first = next.fetch_add(length)) {
      work(member, first, std::min(count, first + length));
    }
  });
}

}  // namespace sheaf::network
