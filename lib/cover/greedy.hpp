// The greedy cover on Lagrangian costs (Caprara, Fischetti and Toth, 1999), less its redundant columns.
#pragma once
#include "sheaf/cover/subproblem.hpp"

namespace sheaf::cover {

// Completes `start` to a cover. Without multipliers it is the plain greedy of cost for each new row.
std::vector<int> greedy_cover(const Subproblem& problem, std::span<const double> multipliers,
                              std::vector<int> start = {});

}  // namespace sheaf::cover
