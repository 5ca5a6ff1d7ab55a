// Any number of fully interchangeable basic types (Yang 2020, section 5.2, Claim 1).
//
// No change moves a facility's balance over all types, so the magnitudes of those bound the imbalance. A plan
// meets the bound if each type's balance lies between 0 and that total. Giving all loads one type does so;
// far fewer changes do when the types take their loads in turn, each by a minimum-cost flow.
#pragma once
#include "sheaf/core/run.hpp"
#include "sheaf/equipment/instance.hpp"

namespace sheaf::equipment {

// Whether all loads that go somewhere may take the same basic types, of which there are at least two.
bool is_fully_interchangeable(const Instance& instance);

// A plan of such an instance with the unavoidable imbalance. An interruption costs only changes.
Plan balance_interchangeable(const Instance& instance, const Run& run);

}  // namespace sheaf::equipment
