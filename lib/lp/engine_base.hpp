// What the general engines have in common: added rows, the record of the last solve, and reading from it.
#pragma once
#include <vector>

#include "sheaf/lp/engine.hpp"

namespace sheaf {

struct AddedRow {
  std::shared_ptr<const Row> row;
  RowKind kind = RowKind::permanent;
};

struct LpSolution {
  double bound = -infinity;
  double objective = -infinity;
  std::vector<double> values;
  std::vector<double> duals;
  std::vector<double> reduced_costs;

  void set_duals(int rows, std::span<const Term> multipliers) {
    duals.assign(rows, 0);
    for (const Term& term : multipliers) duals[term.index] = term.coefficient;
  }
};

class EngineBase : public LpEngine {
public:
  double bound() const final { return solution_.bound; }
  double objective() const final { return solution_.objective; }
  std::span<const double> values() const final { return solution_.values; }
  std::span<const double> duals() const final { return solution_.duals; }
  std::span<const double> reduced_costs() const final { return solution_.reduced_costs; }

protected:
  LpSolution& solution() { return solution_; }

  // Whether some column or row allows no value at all, which a simplex method cannot represent.
  bool has_empty_range() const {
    const auto empty = [](double low, double high) {
      return low > high || low == infinity || high == -infinity;
    };
    const std::span<const double> low = lower();
    const std::span<const double> high = upper();
    for (std::size_t j = 0; j < low.size(); ++j) {
      if (empty(low[j], high[j])) return true;
    }
    for (int i = 0; i < row_count(); ++i) {
      if (const RowView range = row(i); empty(range.lower, range.upper)) return true;
    }
    return false;
  }

private:
  LpSolution solution_;
};

}  // namespace sheaf
