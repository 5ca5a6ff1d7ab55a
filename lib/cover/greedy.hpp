// The greedy cover on Lagrangian costs (Caprara, Fischetti and Toth, 1999), less its redundant columns.
#pragma once
#include <functional>

#include "sheaf/cover/lagrangian.hpp"
#include "sheaf/cover/record.hpp"

namespace sheaf::cover {

// Removes, in the cover's order, each column that may go and that no row still needs.
void drop_redundant(const Jagged<int>& columns, int row_count, std::vector<int>& cover,
                    const std::function<bool(int)>& may_go);

// Adds to `start` the columns of least cost for each new row, until it covers.
std::vector<int> completed_cover(const Subproblem& problem, std::vector<int> start);

// Offers the record the greedy cover of the core. Returns whether it is the best yet.
bool offer_greedy_cover(const Subproblem& problem, const Lagrangian& lagrangian, Record& record);

}  // namespace sheaf::cover
