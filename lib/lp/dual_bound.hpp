// Bounds that do not depend on how accurately an LP was solved (Neumaier and Shcherbina, 2004).
//
// For any multipliers y, cost * x = y * A x + (cost - y * A) x, and each part has a least value over the
// row and column ranges. Poor multipliers give a weak bound, never a wrong one. The one exception is a column
// without a bound on the side that its reduced cost favours: there a reduced cost within the optimality
// tolerance counts as zero.
#pragma once
#include <span>
#include <vector>

#include "sheaf/lp/engine.hpp"

namespace sheaf {

class DualBound {
public:
  // If all the model's coefficients are 1, `unit_rows` may give its rows in a form that is faster to read.
  explicit DualBound(const Model& model, const Jagged<int>* unit_rows = nullptr);

  // The model's costs and offset in the minimising sense.
  std::span<const double> costs() const { return costs_; }
  double offset() const { return offset_; }

  // The smallest magnitude of a non-zero cost, or 1: the scale of tolerances on the objective.
  double cost_unit() const { return cost_unit_; }

  double objective(std::span<const double> point) const;

  // The bound that multipliers on the rows of `lp` prove, and the reduced costs that go with it.
  double evaluate(const LpEngine& lp, std::span<const Term> multipliers, std::vector<double>& reduced) const;

  // Whether the multipliers combine the rows into one that no point within the column bounds satisfies.
  static bool proves_infeasible(const LpEngine& lp, std::span<const Term> multipliers);

private:
  const Jagged<int>* unit_rows_;
  std::vector<double> costs_;
  double offset_;
  double cost_unit_ = infinity;
};

}  // namespace sheaf
