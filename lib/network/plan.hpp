// A plan as next-hop tables, and the best one that a solve has seen.
#pragma once
#include <optional>
#include <vector>

#include "sheaf/core/run.hpp"
#include "sheaf/network/network.hpp"

namespace sheaf::network {

// For each Network::slot(), the arc by which the tree's freight leaves the terminal, or `none`.
using Plan = std::vector<int>;

// The commodity's arcs in order; nothing if they end short, run in a circle or break a ban.
std::optional<std::vector<int>> path_of(const Network& network, const Plan& plan, int commodity);

// The load of each arc; nothing unless every commodity has a path.
std::optional<std::vector<Quantity>> loads_of(const Network& network, const Plan& plan);

// Infinite for what is not a plan.
double cost_of(const Network& network, const Plan& plan);

// The plan without the arcs that carry no freight. Both need a plan of finite cost.
Plan trimmed(const Network& network, const Plan& plan);
LoadPlan to_load_plan(const Network& network, const Plan& plan);

// The hops that concern a destination of this network. The rest of the tables is `none`.
Plan from_hops(const Network& network, std::span<const Hop> hops);

// What the methods of one solve share: the best plan and the best bound. It logs each better plan.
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
