// The dual simplex method with bound flipping, for a SmallLp.
//
// A basis is the tight rows and as many columns. There are seldom more than a handful, so each iteration
// inverts it afresh: nothing drifts, and a basis is all that a warm start needs. Every column has two finite
// bounds, so any basis with non-negative duals can start the method.
#pragma once
#include <optional>

#include "sheaf/knapsack/small_inverse.hpp"
#include "sheaf/lp/engine.hpp"

namespace sheaf::knapsack {

template <class Number>
class SmallSimplex {
public:
  static constexpr double primal_noise = 1e-9;

  SmallLp<Number> lp;
  std::vector<int> basic;  // columns
  std::vector<int> tight;  // rows, as many

  // Gives optimal, infeasible, limit if the run was interrupted, and with doubles also failed.
  LpStatus solve(const Run* run) {
    for (int slot = 0; slot < size(); ++slot) lp.columns[basic[slot]].slot = slot;
    if (!price()) start_from_slacks();
    const int patience = 32 + 4 * lp.row_count();
    for (int round = 0;; ++round) {
      // Bland's rule is slow, but it cannot cycle.
      const bool by_index = round > patience;
      if (by_index && !is_exact<Number>) return LpStatus::failed;
      find_values();
      const std::optional<Violation> violation = find_violation(by_index);
      if (!violation) return LpStatus::optimal;
      ++iterations_;
      find_ray(*violation);
      const std::optional<int> entering = ratio_test(violation->amount, by_index);
      if (!entering) return LpStatus::infeasible;
      exchange(*violation, *entering);
      if (!price()) return LpStatus::failed;
      if (is_exact<Number> && run != nullptr && run->interrupted()) return LpStatus::limit;
    }
  }

  // After LpStatus::optimal.
  std::span<const Number> duals() const { return duals_; }
  std::span<const Number> basic_values() const { return values_; }
  Number objective() const {
    Number sum = 0;
    for (const auto& column : lp.columns) {
      if (column.slot < 0 && column.at_one) sum += column.profit;
    }
    for (int slot = 0; slot < size(); ++slot) sum += lp.columns[basic[slot]].profit * values_[slot];
    return sum;
  }

  // After LpStatus::infeasible: multipliers that add the rows up to one that no point satisfies.
  std::span<const Number> ray() const { return ray_; }

  std::int64_t iterations() const { return iterations_; }

private:
  // A variable is a column, or column_count() plus the row whose slack it is.
  struct Violation {
    int variable = 0;
    Number amount;
    bool too_high = false;
  };

  struct Breakpoint {
    Number ratio;
    int variable = 0;
    int rank = 0;  // breaks ties
  };

  static constexpr double dual_noise = 1e-14;
  static constexpr double pivot_noise = 1e-11;

  int size() const { return static_cast<int>(basic.size()); }

  void start_from_slacks() {
    for (const int j : basic) lp.columns[j].slot = -1;
    basic.clear();
    tight.clear();
    price();
  }

  // Puts each column at the bound that its reduced profit favours. Returns false if the basis is of no use.
  bool price() {
    inverse_.reset(size());
    for (int at = 0; at < size(); ++at) {
      lp.for_each_term(tight[at], [&](int j, const auto& coefficient) {
        if (lp.columns[j].slot >= 0) inverse_.entry(at, lp.columns[j].slot) = coefficient;
      });
    }
    if (!inverse_.invert()) return false;
    duals_.assign(lp.row_count(), Number(0));
    for (int at = 0; at < size(); ++at) {
      Number& dual = duals_[tight[at]];
      for (int slot = 0; slot < size(); ++slot) dual += lp.columns[basic[slot]].profit * inverse_(slot, at);
      if (exceeds(Number(-dual), primal_noise)) return false;
      if (dual < 0) dual = 0;
    }
    lp.combine_rows(duals_, reduced_);
    for (int j = 0; j < lp.column_count(); ++j) {
      auto& column = lp.columns[j];
      reduced_[j] = column.profit - reduced_[j];
      if (!column.fixed && exceeds(absolute(reduced_[j]), dual_noise)) column.at_one = reduced_[j] > 0;
    }
    return true;
  }

  Number slack_of(int row) const {
    Number slack = lp.right_side(row);
    lp.for_each_term(row, [&](int j, const auto& coefficient) {
      const auto& column = lp.columns[j];
      if (column.slot >= 0) {
        slack -= coefficient * values_[column.slot];
      } else if (column.at_one) {
        slack -= coefficient;
      }
    });
    return slack;
  }

  void find_values() {
    values_.assign(size(), Number(0));
    scratch_.resize(size());
    for (int at = 0; at < size(); ++at) scratch_[at] = slack_of(tight[at]);
    for (int slot = 0; slot < size(); ++slot) {
      for (int at = 0; at < size(); ++at) values_[slot] += inverse_(slot, at) * scratch_[at];
    }
  }

  std::optional<Violation> find_violation(bool by_index) const {
    std::optional<Violation> worst;
    const auto consider = [&](int variable, const Number& amount, bool too_high) {
      if (!exceeds(amount, primal_noise)) return;
      if (!worst || (by_index ? variable < worst->variable : amount > worst->amount)) {
        worst = Violation{variable, amount, too_high};
      }
    };
    for (int slot = 0; slot < size(); ++slot) {
      const auto& column = lp.columns[basic[slot]];
      consider(basic[slot], (column.fixed && column.at_one ? 1 : 0) - values_[slot], false);
      consider(basic[slot], values_[slot] - (column.fixed && !column.at_one ? 0 : 1), true);
    }
    for (int row = 0; row < lp.row_count(); ++row) {
      if (std::ranges::find(tight, row) == tight.end())
        consider(lp.column_count() + row, -slack_of(row), false);
    }
    return worst;
  }

  // The combination of rows that expresses the violated variable, signed so that lowering it mends that.
  void find_ray(const Violation& violation) {
    ray_.assign(lp.row_count(), Number(0));
    const auto add_inverse_row = [&](int slot, const Number& factor) {
      for (int at = 0; at < size(); ++at) ray_[tight[at]] += factor * inverse_(slot, at);
    };
    if (const int row = violation.variable - lp.column_count(); row >= 0) {
      ray_[row] = 1;
      lp.for_each_term(row, [&](int j, const auto& coefficient) {
        if (lp.columns[j].slot >= 0) add_inverse_row(lp.columns[j].slot, -coefficient);
      });
    } else {
      add_inverse_row(lp.columns[violation.variable].slot, violation.too_high ? -1 : 1);
    }
    for (const int row : tight) {
      if (!exceeds(absolute(ray_[row]), pivot_noise)) ray_[row] = 0;
    }
    lp.combine_rows(ray_, scratch_);
  }

  // Among ties the last ones go to 0 and the first zeros to 1, which gives the vertex of the greedy method.
  void find_breakpoints(bool by_index) {
    breakpoints_.clear();
    for (int j = 0; j < lp.column_count(); ++j) {
      const auto& column = lp.columns[j];
      if (column.fixed || column.slot >= 0 || column.at_one != (scratch_[j] > 0)) continue;
      if (!exceeds(absolute(scratch_[j]), pivot_noise)) continue;
      breakpoints_.push_back({reduced_[j] / scratch_[j], j, column.at_one && !by_index ? -j : j});
    }
    for (const int row : tight) {
      const int slack = lp.column_count() + row;
      if (ray_[row] < 0) breakpoints_.push_back({-duals_[row] / ray_[row], slack, slack});
    }
  }

  // Flips the cheapest columns for as long as that does not mend the violation, and returns the next.
  std::optional<int> ratio_test(Number missing, bool by_index) {
    find_breakpoints(by_index);
    const auto later = [](const Breakpoint& a, const Breakpoint& b) {
      return a.ratio != b.ratio ? a.ratio > b.ratio : a.rank > b.rank;
    };
    std::make_heap(breakpoints_.begin(), breakpoints_.end(), later);
    for (auto end = breakpoints_.end(); end != breakpoints_.begin(); --end) {
      const int variable = breakpoints_.front().variable;
      if (by_index || variable >= lp.column_count()) return variable;
      missing -= absolute(scratch_[variable]);
      if (!exceeds(missing, primal_noise)) return variable;
      lp.columns[variable].at_one = !lp.columns[variable].at_one;
      std::pop_heap(breakpoints_.begin(), end, later);
    }
    return std::nullopt;
  }

  void exchange(const Violation& leaving, int entering) {
    if (leaving.variable < lp.column_count()) {
      auto& column = lp.columns[leaving.variable];
      column.slot = -1;
      if (!column.fixed) column.at_one = leaving.too_high;
      std::erase(basic, leaving.variable);
    } else {
      tight.push_back(leaving.variable - lp.column_count());
    }
    if (entering < lp.column_count()) {
      basic.push_back(entering);
    } else {
      std::erase(tight, entering - lp.column_count());
    }
    for (int slot = 0; slot < size(); ++slot) lp.columns[basic[slot]].slot = slot;
  }

  SmallInverse<Number> inverse_;
  std::vector<Number> duals_;
  std::vector<Number> reduced_;
  std::vector<Number> values_;  // of the basic columns
  std::vector<Number> ray_;
  std::vector<Number> scratch_;  // during the ratio test, the ray's coefficient of each column
  std::vector<Breakpoint> breakpoints_;
  std::int64_t iterations_ = 0;
};

}  // namespace sheaf::knapsack
