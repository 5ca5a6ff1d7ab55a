// Bounds that take one pass over the loads, and so are there whatever limit strikes.
#pragma once
#include "sheaf/equipment/instance.hpp"

namespace sheaf::equipment {

// No change moves a facility's balance over all types together (Yang 2020, Claim 1), unless it changes the
// number of trailers. If one can, this is 0.
Count unavoidable_imbalance(const Instance& instance);

// A change moves the balances at two facilities by no more than the trailers of two types.
Count fewest_changes_to_remove(const Instance& instance, Count imbalance);

}  // namespace sheaf::equipment
