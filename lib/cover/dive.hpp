// Lagrangian diving, for instances too wide for local search alone (Caprara, Fischetti and Toth, 1999).
//
// A dive keeps the part of the best cover that the multipliers agree with most. It then takes the columns
// that the relaxation uses most, a few at a time, and completes each partial cover greedily.
#pragma once
#include "sheaf/cover/lagrangian.hpp"
#include "sheaf/cover/record.hpp"

namespace sheaf::cover {

// The kept columns cover about `kept_share` of the rows. Returns whether the record improved.
bool dive(const Subproblem& problem, const Lagrangian& root, double kept_share, Record& record, Run& run);

}  // namespace sheaf::cover
