// The best exchange between two types, as one minimum-cost circulation (Yang 2020, sections 5.2.1 and 5.2.2).
//
// Each facility is a node. A unit of flow along a lane gives a load the second type in place of the first,
// and a unit against it does the opposite. A facility's imbalance is a convex function of the net flow that
// leaves it, so arcs of rising cost to and from a hub can carry it. Unlike the thesis's argument from total
// unimodularity, this holds for composite types too. With two types in all it solves both stages; with more
// it is a large neighbourhood.
#pragma once
#include "sheaf/core/run.hpp"
#include "sheaf/equipment/problem.hpp"

namespace sheaf::equipment {

// Makes the exchanges between the two types that give the least imbalance and, for that, the fewest changes.
void exchange_optimally(const Problem& problem, int first_type, int second_type, Amounts& amounts);

struct Descent {
  Score target{};    // stop at a plan this good,
  int patience = 1;  // after this many sweeps in a row without gain,
  int sweeps = 100;  // or after this many in all
};

// Sweeps through all pairs of types. Ties are broken at random, so even a sweep without gain moves on.
void descend(const Problem& problem, const Descent& descent, Amounts& amounts, Run& run);

}  // namespace sheaf::equipment
