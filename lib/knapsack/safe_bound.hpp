// What a solve in doubles proves, whatever its rounding errors (Neumaier and Shcherbina 2004): any
// non-negative multipliers give a Lagrangian bound, and the error of evaluating that is easy to bound.
#pragma once
#include "sheaf/knapsack/window_lp.hpp"

namespace sheaf::knapsack {

class SafeBound {
public:
  // `totals_are_exact` says that no sum of profits or of weights is rounded.
  SafeBound(const WindowLp<double>& lp, bool totals_are_exact)
      : lp_(lp), totals_are_exact_(totals_are_exact) {}

  // After LpStatus::optimal: at least the true optimum.
  double optimum() { return lagrangian(lp_.simplex().duals(), 1); }

  // After LpStatus::infeasible.
  bool proves_infeasible() { return lagrangian(lp_.simplex().ray(), 0) < 0; }

private:
  double lagrangian(std::span<const double> multipliers, double profit_share);

  const WindowLp<double>& lp_;
  bool totals_are_exact_;
  std::vector<double> charges_;
};

}  // namespace sheaf::knapsack
