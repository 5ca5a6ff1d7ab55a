// The check of a choice of columns against a set system. It is exact, and shares no logic with the solvers.
#pragma once
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "sheaf/core/set_system.hpp"

namespace sheaf {

// Meet every row at least once at the least cost, or at most once for the most.
enum class SetProblem { cover, pack };

std::string_view to_string(SetProblem problem);

// A sentence on the first row that the columns break, or nothing if they are a solution.
std::optional<std::string> find_violation(const SetSystem& system, SetProblem problem,
                                          std::span<const int> columns);

Decimal total_cost(const SetSystem& system, std::span<const int> columns);

}  // namespace sheaf
