// From a fractional optimum to a plan: round the lanes that are nearest to whole numbers, solve again,
// repeat.
//
// The relaxation is nearly always tight, but only just, so a dive that is to reach its bound will meet dead
// ends. The prices at a dead end say which roundings are to blame: those that now have a reduced cost. The
// dive takes these back, whenever they were made, and keeps its progress everywhere else.
#pragma once
#include <optional>

#include "sheaf/core/run.hpp"
#include "sheaf/equipment/relaxation.hpp"

namespace sheaf::equipment {

struct DiveOptions {
  Count target = 0;                   // a relaxation above this is a dead end
  int retreats = 0;                   // once they are used up, the target rises
  Count highest_target = most_loads;  // and the dive gives up when it passes this
};

// When interrupted, it rounds all that is left.
std::optional<Amounts> dive(const Problem& problem, const Aim& aim, const Point& optimum,
                            const DiveOptions& options, Run& run);

}  // namespace sheaf::equipment
