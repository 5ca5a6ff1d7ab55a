// A load plan as the `solution` of a result, and back.
#pragma once
#include "sheaf/formats/result/solution.hpp"
#include "sheaf/network/instance.hpp"

namespace sheaf {

// The share of the lane's trucks that the load fills.
double fill_of(const network::Instance& instance, const network::Dispatch& dispatch);

Value solution_of(const network::LoadPlan& plan, const network::Instance& instance);

// Throws SolutionError, also for a terminal or arc that the instance lacks.
network::LoadPlan load_plan_of(const Value& solution, const network::Instance& instance);

// The hops of an earlier plan, without those that the instance has no terminal or arc for.
std::vector<network::Hop> surviving_hops(const Value& solution, const network::Instance& instance);

}  // namespace sheaf
