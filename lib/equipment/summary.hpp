// A plan as a planner looks at it: what it does for each type and facility, and what it leaves to empty
// moves.
#pragma once
#include <vector>

#include "sheaf/equipment/instance.hpp"

namespace sheaf::equipment {

struct BeforeAndAfter {
  Count before = 0;
  Count after = 0;
};

struct TypeSummary {
  int type = 0;
  BeforeAndAfter loads{};
  BeforeAndAfter imbalance{};  // none for a composite, whose trailers count with their basic types
};

struct FacilitySummary {
  int facility = 0;
  BeforeAndAfter imbalance{};
};

struct EmptyMove {
  int from = 0;
  int to = 0;
  int type = 0;
  Count trailers = 0;
};

struct Summary {
  std::vector<TypeSummary> types;
  std::vector<FacilitySummary>
      facilities;  // those with imbalance: the most after the plan first, then before
  // They remove all imbalance with the fewest trailers possible, half as many as the imbalance. The table has
  // no distances, so the largest surplus of a type simply goes to its largest shortage.
  std::vector<EmptyMove> empty_moves;
};

Summary summarize(const Instance& instance, const Plan& plan);

}  // namespace sheaf::equipment
