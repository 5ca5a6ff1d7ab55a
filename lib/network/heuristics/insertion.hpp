// Plans that are built one commodity at a time: each takes its shortest path among those that agree with the
// freight already under way to its destination.
#pragma once
#include <functional>

#include "sheaf/network/heuristics/traffic.hpp"

namespace sheaf::network {

// At least zero. An empty one means the cost of the trucks that the commodity would add and fill.
using InsertionLength = std::function<double(int arc, int commodity)>;

struct Completion {
  Plan plan;
  // Trees that are left incomplete. That takes bans, under which finding any tree is NP-hard.
  std::vector<int> failed_trees{};
};

// Keeps every path that `tables` has for a commodity and inserts the others, the largest first. The tables
// may be empty. On a huge network, and once the run is interrupted, they take the most direct paths instead.
Completion complete_plan(const Network& network, const Plan& tables, Run& run,
                         const InsertionLength& length = {});

}  // namespace sheaf::network
