// What the methods of one solve share: the best plan and the best bound. It logs each better plan.
#pragma once
#include "sheaf/core/run.hpp"
#include "sheaf/network/plan.hpp"

namespace sheaf::network {

class Record {
public:
  Record(const Network& network, const Run& run);

  // Keeps the plan if it is one and is the cheapest yet.
  bool offer(const Plan& plan);

  // Takes a bound that holds for every plan cheaper than the best one.
  void raise_bound(double bound);

  bool has_plan() const { return cost_ < infinity; }
  const Plan& plan() const { return plan_; }
  double cost() const { return cost_; }

  // Rounded up to a cost that a plan can have. Infinite once it is proven that there is no plan.
  double bound() const { return std::min(bound_, cost_); }

  // A relaxation whose bound exceeds this holds no cheaper plan.
  double cutoff() const;

  bool is_closed() const { return bound_ > cutoff() || bound_ == infinity; }

  // Whether it is closed, its gap is small enough for the user, or the run is interrupted.
  bool is_final() const { return is_closed() || run_.interrupted() || run_.gap_reached(cost_, bound()); }

  void log_progress() const;

private:
  const Network& network_;
  const Run& run_;
  double step_;
  Plan plan_;
  double cost_ = infinity;
  double bound_ = 0;
};

}  // namespace sheaf::network
