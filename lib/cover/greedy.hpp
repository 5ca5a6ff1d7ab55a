// The greedy cover on Lagrangian costs (Caprara, Fischetti and Toth, 1999), less its redundant columns.
#pragma once
#include "sheaf/cover/lagrangian.hpp"
#include "sheaf/cover/record.hpp"

namespace sheaf::cover {

// Adds to `start` the columns of least cost for each new row, until it covers.
std::vector<int> completed_cover(const Subproblem& problem, std::vector<int> start);

// Offers the record the greedy cover of the core. Returns whether it is the best yet.
bool offer_greedy_cover(const Subproblem& problem, const Lagrangian& lagrangian, Record& record);

}  // namespace sheaf::cover
