#include "sheaf/network/plan.hpp"

namespace sheaf::network {
namespace {

// Calls visit(arc) along the commodity's path, and returns whether it arrives.
template <class Visit>
bool follow(const Network& network, const Plan& plan, int commodity, Visit visit) {
  const Commodity& freight = network.commodity(commodity);
  int at = freight.origin;
  for (int hops = 0; at != network.destination(commodity); ++hops) {
    const int a = plan[network.slot(freight.tree, at)];
    if (a == none || hops == network.terminal_count() || !network.permits(a, commodity)) return false;
    visit(a);
    at = network.arc(a).to;
  }
  return true;
}

}  // namespace

std::optional<std::vector<int>> path_of(const Network& network, const Plan& plan, int commodity) {
  std::vector<int> path;
  if (!follow(network, plan, commodity, [&](int a) { path.push_back(a); })) return std::nullopt;
  return path;
}

std::optional<std::vector<Quantity>> loads_of(const Network& network, const Plan& plan) {
  std::vector<Quantity> loads(network.arc_count());
  for (int k = 0; k < network.commodity_count(); ++k) {
    if (!follow(network, plan, k, [&](int a) { loads[a] += network.commodity(k).quantity; })) {
      return std::nullopt;
    }
  }
  return loads;
}

double cost_of(const Network& network, const Plan& plan) {
  const auto loads = loads_of(network, plan);
  if (!loads) return infinity;
  long double cost = 0;
  for (int a = 0; a < network.arc_count(); ++a) {
    const Arc& arc = network.arc(a);
    cost += static_cast<long double>(trucks_for((*loads)[a], arc.capacity)) * arc.cost;
  }
  return static_cast<double>(cost);
}

Plan trimmed(const Network& network, const Plan& plan) {
  Plan used(plan.size(), none);
  for (int k = 0; k < network.commodity_count(); ++k) {
    follow(network, plan, k,
           [&](int a) { used[network.slot(network.commodity(k).tree, network.arc(a).from)] = a; });
  }
  return used;
}

LoadPlan to_load_plan(const Network& network, const Plan& plan) {
  LoadPlan result;
  const std::vector<Quantity> loads = loads_of(network, plan).value_or(std::vector<Quantity>{});
  for (int a = 0; a < std::ssize(loads); ++a) {
    if (loads[a] == 0) continue;
    result.dispatches.push_back(
        {a, trucks_for(loads[a], network.arc(a).capacity), network.to_decimal(loads[a])});
  }
  const Plan used = trimmed(network, plan);
  for (int d = 0; d < network.tree_count(); ++d) {
    for (int i = 0; i < network.terminal_count(); ++i) {
      const int a = used[network.slot(d, i)];
      if (a != none) result.hops.push_back({network.tree(d).destination, a});
    }
  }
  return result;
}

Plan from_hops(const Network& network, std::span<const Hop> hops) {
  std::vector<int> tree_to(network.terminal_count(), none);
  for (int d = 0; d < network.tree_count(); ++d) tree_to[network.tree(d).destination] = d;
  Plan plan(network.slot_count(), none);
  for (const Hop& hop : hops) {
    const int d = tree_to.at(hop.destination);
    if (d == none || hop.lane < 0 || hop.lane >= network.arc_count()) continue;
    plan[network.slot(d, network.arc(hop.lane).from)] = hop.lane;
  }
  return plan;
}

}  // namespace sheaf::network
