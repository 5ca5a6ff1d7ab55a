// The summary of a plan, for people and for scripts.
#pragma once
#include <string>

#include "sheaf/equipment/solve.hpp"
#include "sheaf/formats/result/value.hpp"

namespace sheaf::equipment {

// Aligned tables, with the worst few facilities and all empty moves.
std::string write_summary(const Instance& instance, const Result& result);

// The object {"types", "facilities", "empty_moves"}, with all facilities that have an imbalance.
Value summary_value(const Instance& instance, const Plan& plan);

}  // namespace sheaf::equipment
