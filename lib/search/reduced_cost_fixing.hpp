// Reduced-cost fixing: an integer column cannot move further from its favoured bound than the distance
// between the relaxation's bound and the cut-off pays for.
#pragma once
#include <span>

#include "sheaf/lp/engine.hpp"

namespace sheaf {

// Uses the engine's last solve, which must have been optimal with a bound of at most `cutoff`.
void fix_by_reduced_costs(LpEngine& lp, std::span<const int> integer_columns, double cutoff);

}  // namespace sheaf
