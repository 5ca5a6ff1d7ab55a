#include "sheaf/lp/dual_bound.hpp"

namespace sheaf {
namespace {

// A sum, and the size of its parts, from which its rounding error follows.
struct TrackedSum {
  double value = 0;
  double size = 0;

  void add(double part) {
    value += part;
    size += std::abs(part);
  }
  double at_least() const { return value - size * 0x1p-47; }
};

// Subtracts y * A from `reduced` and returns the least value of y * A x.
TrackedSum price_rows(const LpEngine& lp, std::span<const Term> multipliers, std::span<double> reduced,
                      const Jagged<int>* unit_rows) {
  TrackedSum sum;
  for (const auto [index, multiplier] : multipliers) {
    const RowView row = lp.row(index);
    const double side = multiplier > 0 ? row.lower : row.upper;
    if (std::isinf(side)) continue;
    sum.add(multiplier * side);
    if (unit_rows != nullptr && index < unit_rows->size()) {
      for (const int column : (*unit_rows)[index]) reduced[column] -= multiplier;
    } else {
      for (const Term& term : row.terms) reduced[term.index] -= multiplier * term.coefficient;
    }
  }
  return sum;
}

// Adds the least value of reduced * x. negligible(j) is the reduced cost that an unbounded column may have.
template <class Negligible>
double price_columns(const LpEngine& lp, std::span<double> reduced, TrackedSum sum, Negligible negligible) {
  const std::span<const double> lower = lp.lower();
  const std::span<const double> upper = lp.upper();
  for (std::size_t j = 0; j < reduced.size(); ++j) {
    const double low = lower[j];
    const double high = upper[j];
    if (high - low < infinity) [[likely]] {
      sum.add(std::min(reduced[j] * low, reduced[j] * high));
      continue;
    }
    const double end = reduced[j] > 0 ? low : high;
    if (std::isfinite(end)) {
      sum.add(reduced[j] * end);
    } else if (std::abs(reduced[j]) <= negligible(j)) {
      reduced[j] = 0;
    } else {
      return -infinity;
    }
  }
  return std::isnan(sum.at_least()) ? -infinity : sum.at_least();
}

double largest_multiplier(std::span<const Term> multipliers) {
  double largest = 0;
  for (const Term& term : multipliers) largest = std::max(largest, std::abs(term.coefficient));
  return largest;
}

}  // namespace

DualBound::DualBound(const Model& model, const Jagged<int>* unit_rows)
    : unit_rows_(unit_rows), offset_(model.sense_sign() * model.offset) {
  for (int j = 0; j < model.column_count(); ++j) {
    costs_.push_back(model.sense_sign() * model.column(j).cost);
    if (costs_[j] != 0) cost_unit_ = std::min(cost_unit_, std::abs(costs_[j]));
  }
  if (cost_unit_ == infinity) cost_unit_ = 1;
}

double DualBound::objective(std::span<const double> point) const {
  double sum = offset_;
  for (std::size_t j = 0; j < costs_.size(); ++j) sum += costs_[j] * point[j];
  return sum;
}

double DualBound::evaluate(const LpEngine& lp, std::span<const Term> multipliers,
                           std::vector<double>& reduced) const {
  reduced = costs_;
  TrackedSum sum = price_rows(lp, multipliers, reduced, unit_rows_);
  sum.add(offset_);
  const double unit = std::max(cost_unit_, tolerance::feasibility * largest_multiplier(multipliers));
  return price_columns(lp, reduced, sum,
                       [&](std::size_t j) { return tolerance::optimality * (unit + std::abs(costs_[j])); });
}

bool DualBound::proves_infeasible(const LpEngine& lp, std::span<const Term> multipliers) {
  std::vector<double> reduced(lp.lower().size());
  const TrackedSum sum = price_rows(lp, multipliers, reduced, nullptr);
  const double largest = largest_multiplier(multipliers);
  constexpr double cancellation = 1e-12;
  return price_columns(lp, reduced, sum, [&](std::size_t) { return cancellation * largest; }) >
         tolerance::zero * largest;
}

}  // namespace sheaf
