// Lower bounds from prices on the balances (Lagrangian relaxation), in exact integer arithmetic.
//
// Let p be any prices, and w the largest in magnitude. Then w |net| >= p net for each balance, and so
//
//     c changes + w imbalance  >=  sum over the lanes of count * (the cheapest option, at c changes + p net),
//
// apart from constants. With c = 0 this bounds the imbalance; with c = 1 it bounds the changes for every
// limit on the imbalance at once. Poor prices give a weak bound, never a wrong one.
#pragma once
#include <span>
#include <vector>

#include "sheaf/equipment/problem.hpp"

namespace sheaf::equipment {

enum class Stage { imbalance, changes };

// Every plan has, in units of 2^-24:  c changes + weight * imbalance >= value.
struct BoundLine {
  static constexpr Count one = Count{1} << 24;

  Count weight = 0;
  __int128_t value = 0;

  // For Stage::imbalance, before rounding to the problem's parity.
  Count least_imbalance() const;

  // For Stage::changes: of the plans with at most that imbalance.
  Count fewest_changes(Count imbalance) const;
};

class Prices {
public:
  // Rounds the prices to the grid of BoundLine.
  Prices(const Problem& problem, Stage stage, std::span<const double> prices);

  Stage stage() const { return change_cost_ > 0 ? Stage::changes : Stage::imbalance; }
  const BoundLine& line() const { return line_; }

  // By how much a plan of this score lies above the line. What follows adds up to no more than that.
  __int128_t slack(Score score) const;

  // What each load on the option adds, beyond the cheapest option of its lane.
  Count reduced_cost(int option) const { return reduced_costs_[option]; }

  // What each unit of a balance adds if it is positive (`sign` 1) or negative (-1).
  Count balance_cost(int balance, int sign) const { return line_.weight - sign * prices_[balance]; }

private:
  Count change_cost_;
  std::vector<Count> prices_;
  std::vector<Count> reduced_costs_;
  BoundLine line_;
};

}  // namespace sheaf::equipment
