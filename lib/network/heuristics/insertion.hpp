// Plans that are built one commodity at a time: each takes its shortest path among those that agree with the
// freight already under way to its destination.
#pragma once
#include <functional>

#include "sheaf/core/run.hpp"
#include "sheaf/network/heuristics/traffic.hpp"
#include "sheaf/network/paths.hpp"

namespace sheaf::network {

// Sends the commodity on its shortest such path, and returns whether there is one.
template <class Length>
bool insert_cheapest(Traffic& traffic, ShortestPaths& paths, int commodity, Length length) {
  const Network& network = traffic.network();
  const Commodity& freight = network.commodity(commodity);
  const int destination = network.destination(commodity);
  const auto open_length = [&](int a) {
    const std::size_t slot = network.slot(freight.tree, network.arc(a).from);
    const bool is_open = (traffic.flow(slot) == 0 || traffic.next(slot) == a) &&
                         (freight.banned.empty() || network.permits(a, commodity));
    return is_open ? length(a) : infinity;
  };
  paths.from(freight.origin, open_length, destination);
  if (!paths.reaches(destination)) return false;
  for (int a = paths.arc_at(destination); a != none; a = paths.arc_at(network.arc(a).from)) {
    traffic.set_next(network.slot(freight.tree, network.arc(a).from), a);
  }
  traffic.add(commodity);
  return true;
}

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
