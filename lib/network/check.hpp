// The check of a plan against the instance as it was read, in exact decimals. It shares nothing with the
// solvers.
#pragma once
#include "sheaf/network/instance.hpp"

namespace sheaf::network {

// What is wrong with the plan, by the names of the terminals. Spare trucks and idle hops are no fault.
std::optional<std::string> find_fault(const Instance& instance, const LoadPlan& plan);

Decimal total_cost(const Instance& instance, const LoadPlan& plan);

// The shipments for which the lanes and bans leave no path.
std::vector<int> stranded_shipments(const Instance& instance);

// "from A to B"
std::string describe_ends(const Instance& instance, int from, int to);

}  // namespace sheaf::network
