#include "sheaf/search/incumbent.hpp"

#include <numeric>

#include "sheaf/core/model_check.hpp"

namespace sheaf {
namespace {

// The greatest common divisor of the costs, if only integer columns have any and they are short decimals.
double objective_granularity(const Model& model) {
  constexpr int most_places = 6;
  constexpr double largest_scaled_cost = 1e12;
  constexpr double decimal_noise = 1e-15;
  double scale = 1;
  for (int places = 0; places <= most_places; ++places, scale *= 10) {
    std::int64_t divisor = 0;
    int j = 0;
    for (; j < model.column_count(); ++j) {
      const double cost = std::abs(model.column(j).cost) * scale;
      if (cost == 0) continue;
      if (!model.column(j).integer || cost > largest_scaled_cost) return 0;
      if (std::abs(cost - std::rint(cost)) > decimal_noise * cost) break;
      divisor = std::gcd(divisor, std::llrint(cost));
    }
    // With no costs at all, any step is true.
    if (j == model.column_count()) return divisor == 0 ? 1 : static_cast<double>(divisor) / scale;
  }
  return 0;
}

}  // namespace

Incumbent::Incumbent(const Model& model) : model_(model), granularity_(objective_granularity(model)) {}

Incumbent::Verdict Incumbent::offer(std::span<const double> point) {
  std::vector<double> candidate = rounded(point);
  if (find_violation(model_, candidate)) return Verdict::infeasible;
  const double value = model_.sense_sign() * model_.objective(candidate);
  if (value >= value_) return Verdict::no_better;
  keep(std::move(candidate), value);
  return Verdict::improved;
}

void Incumbent::assume(double value) {
  if (value < value_) keep({}, value);
}

double Incumbent::cutoff() const {
  if (value_ == infinity) return infinity;
  // Where doubles cannot resolve the step, or there is none, values within the tolerance count as ties.
  const double tie = tolerance::objective * std::abs(value_ - model_.sense_sign() * model_.offset);
  constexpr double resolution = 1e-14;
  if (granularity_ <= resolution * std::abs(value_)) return value_ - std::max(tie, resolution * resolution);
  return value_ - granularity_ + std::min(granularity_ / 2, tolerance::integrality * granularity_ + tie);
}

double Incumbent::round_bound(double bound) const {
  if (granularity_ == 0 || !std::isfinite(bound)) return bound;
  const double offset = model_.sense_sign() * model_.offset;
  const double steps = (bound - offset) / granularity_;
  const double noise = tolerance::objective * (std::abs(bound) + std::abs(offset)) / granularity_;
  return std::max(bound, offset + granularity_ * ceil_within(steps - noise));
}

std::vector<double> Incumbent::rounded(std::span<const double> point) const {
  std::vector<double> result(point.begin(), point.end());
  for (int j = 0; j < model_.column_count(); ++j) {
    // Adding zero turns -0 into 0.
    if (model_.column(j).integer) result[j] = std::rint(result[j]) + 0.0;
  }
  return result;
}

void Incumbent::keep(std::vector<double> solution, double value) {
  solution_ = std::move(solution);
  value_ = value;
}

}  // namespace sheaf
