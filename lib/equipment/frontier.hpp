// What each level of imbalance costs in changes. The curve is not convex, so no sweep of weights finds it.
#pragma once
#include <vector>

#include "sheaf/equipment/solve.hpp"

namespace sheaf::equipment {

// A plan that no other one found beats in both respects.
struct FrontierPoint {
  Count imbalance = 0;
  Count changes = 0;
  Count changes_bound = 0;  // no plan with at most this imbalance has fewer changes

  bool operator==(const FrontierPoint&) const = default;
};

struct Frontier {
  Status status = Status::feasible;  // `optimal` if the points are proven, and none is missing
  Stop stop = Stop::done;
  Result least{};                       // both stages, as solve() gives them
  std::vector<FrontierPoint> points{};  // from the input on, by falling imbalance
};

// In the general case the points come in ever finer steps, so that a limit leaves the whole curve in outline.
// Throws UnsuitableMethod.
Frontier frontier(const Instance& instance, Method method, Run& run);

}  // namespace sheaf::equipment
