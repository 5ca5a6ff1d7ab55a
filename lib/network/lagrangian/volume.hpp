// The first search for good tolls, by the volume algorithm (Barahona and Anbil, 2000): steps from the best
// tolls so far along a running average of subgradients.
//
// cover/lagrangian.cpp has the same idea under other rules. Here a step aims at the best plan, which is near,
// and its shrinking tells when to stop; the averages belong to the Dual, since a Sweep goes on from them.
#pragma once
#include "sheaf/network/lagrangian/dual.hpp"
#include "sheaf/network/record.hpp"

namespace sheaf::network {

class Volume {
public:
  // The dual must outlive this.
  explicit Volume(Dual& dual) : dual_(dual) {}

  // Goes on for at most so many iterations, and raises the record's bound. The record must have a plan.
  void ascend(std::int64_t iterations, Record& record, Run& run);

  // Whether the steps have become too short to gain anything.
  bool has_converged() const;

private:
  void adapt_step(bool improved);

  Dual& dual_;
  double step_factor_ = 0.02;  // in Polyak's rule
  double weight_ = 0.1;        // of a new subgradient in the average
  int failures_ = 0;
};

}  // namespace sheaf::network
