// The LP relaxation by a first-order method, which needs no factorisation and so scales to any week:
//
//     minimise  the imbalance,   or   the changes + penalty * max(0, imbalance - limit).
//
// An Epoch makes the iterations. This decides when the next one begins (Lu and Yang, 2024, "Restarted Halpern
// PDHG for linear programming"), and which options it works on: those that are unused and dear rest until
// they become attractive again. Nothing here is trusted: bounds come from handing the prices to Prices.
#pragma once
#include <cstdint>
#include <optional>
#include <vector>

#include "sheaf/equipment/epoch.hpp"
#include "sheaf/equipment/subproblem.hpp"

namespace sheaf::equipment {

class Relaxation {
public:
  // The problem must outlive this. The start need not meet the counts.
  Relaxation(const Problem& problem, Aim aim, Point start);

  // Makes a few dozen iterations, and renews all that follows.
  void advance();

  const Point& point() const { return point_; }
  double imbalance() const { return imbalance_; }
  double reduced_cost(int option) const { return reduced_costs_[option]; }

  // An estimate of the optimum from below, and by how much the plan exceeds it at the current weight.
  double dual_value() const { return dual_value_; }
  double error() const { return error_; }

  std::int64_t rounds() const { return rounds_; }

private:
  void begin_epoch();
  double price_options();
  void weigh_balances();

  const Problem* problem_;
  Aim aim_;
  Point point_;
  std::optional<Epoch> epoch_;
  std::vector<bool> active_;
  std::vector<double> reduced_costs_;
  double imbalance_ = 0;
  double dual_value_ = 0;
  double error_ = 0;
  double first_residual_ = 0;
  double last_residual_ = 0;
  std::int64_t epoch_rounds_ = 0;
  std::int64_t rounds_ = 0;
};

// A plan as a start, with no prices.
Point point_at(const Problem& problem, const Amounts& amounts);

// What a point of the parent says about the loads that a restriction leaves open.
Point point_within(const Restriction& restriction, const Point& parents);

// Rounds one lane so that its count is met, by largest remainders. Returns how far the amounts moved.
double round_lane(const Problem& problem, int lane, const Point& point, Amounts& rounded);

Amounts rounded(const Problem& problem, const Point& point);

}  // namespace sheaf::equipment
