// A plan as next-hop tables.
#pragma once
#include <optional>
#include <vector>

#include "sheaf/core/tolerances.hpp"
#include "sheaf/network/network.hpp"

namespace sheaf::network {

// For each Network::slot(), the arc by which the tree's freight leaves the terminal, or `none`.
using Plan = std::vector<int>;

// The commodity's arcs in order; nothing if they end short, run in a circle or break a ban.
std::optional<std::vector<int>> path_of(const Network& network, const Plan& plan, int commodity);

// The load of each arc; nothing unless every commodity has a path.
std::optional<std::vector<Quantity>> loads_of(const Network& network, const Plan& plan);

// Infinite for what is not a plan.
double cost_of(const Network& network, const Plan& plan);

// The plan without the arcs that carry no freight. Both need a plan of finite cost.
Plan trimmed(const Network& network, const Plan& plan);
LoadPlan to_load_plan(const Network& network, const Plan& plan);

// The hops that concern a destination of this network. The rest of the tables is `none`.
Plan from_hops(const Network& network, std::span<const Hop> hops);

}  // namespace sheaf::network
