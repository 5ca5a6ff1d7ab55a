#include "sheaf/lp/gradient/method.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace sheaf::gradient {
namespace {

constexpr int steps_per_leg = 4;
constexpr int least_steps = 8;
constexpr int most_steps = 56;

// More than all that the sums of a bound can lose to rounding, as a share of their size.
constexpr double rounding = 0x1p-32;

// A random matrix of this shape, whose rows sum x to 1, has a norm of twice the root of this, apart from its
// mean.
float crowding_of(int columns, int rows, float sum_x) {
  const float roots = std::sqrt(static_cast<float>(columns)) + std::sqrt(static_cast<float>(rows));
  return std::max(1.0F, roots * roots / (4 * sum_x));
}

// Whether the bound, the estimate and the cost of x agree, as they do near the optimum.
bool is_near_optimum(const LegReport& report) {
  return std::abs(report.estimate - report.bound) < 0.15F * report.cost_x &&
         std::abs(report.estimate - report.cost_x) < 0.1F * report.cost_x;
}

// Shortens the steps where they begin to diverge, and follows the size and the costs of the optimum.
void adapt(Point& point, float primal_step, const LegReport& report) {
  const float rounding_noise = 1e-3F * point.unit_cost;
  const float strain = primal_step * report.response / (report.motion + rounding_noise);
  const float change = strain > 1 ? std::max(0.5F, std::sqrt(0.9F / strain)) : 1.03F;
  point.pace = std::clamp(point.pace * change, 0.1F, 1.0F);
  // A point far off has a large sum, which would ask for still longer steps.
  if (!is_near_optimum(report)) return;
  point.unit_cost = report.cost_x / report.sum_x;
  point.crowding += 0.3F * (crowding_of(report.positive_x, report.positive_y, report.sum_x) - point.crowding);
}

// The last point overshoots and the mean lags, so the children start between them.
void draw_towards(std::vector<float>& values, std::span<const float> means) {
  for (std::size_t k = 0; k < values.size(); ++k) values[k] += 0.3F * (means[k] - values[k]);
}

// Rounds padded values to whole weights that add up to under 2^31. Returns their unit, a power of two.
double weigh(std::span<const float> values, std::span<std::int32_t> weights) {
  constexpr std::size_t width = 8;  // sums that the compiler can form side by side
  std::array<float, width> parts{};
  for (std::size_t k = 0; k < values.size(); k += width) {
    for (std::size_t part = 0; part < width; ++part) parts[part] += values[k + part];
  }
  const float scale = std::ldexp(1.0F, 28 - std::ilogb(std::accumulate(parts.begin(), parts.end(), 1e-20F)));
  for (std::size_t k = 0; k < values.size(); k += width) {
    for (std::size_t part = 0; part < width; ++part)
      weights[k + part] = static_cast<std::int32_t>(values[k + part] * scale);
  }
  return 1.0 / scale;
}

}  // namespace

void Point::calibrate(double cost) {
  const auto positive = [](const std::vector<float>& values) {
    return static_cast<int>(std::ranges::count_if(values, [](float value) { return value > 0; }));
  };
  const float sum_x = std::accumulate(x.begin(), x.end(), 0.0F);
  unit_cost = static_cast<float>(cost) / sum_x;
  crowding = crowding_of(positive(x), positive(y), sum_x);
}

Method::Method(const Model& model, const Kernels& kernels)
    : model_(model),
      kernels_(kernels),
      reduced_(padded(model.column_count())),
      mean_x_(reduced_.size()),
      mean_y_(padded(model.row_count())),
      mean_reduced_(reduced_.size()),
      weights_(mean_y_.size()),
      other_weights_(mean_y_.size()),
      sums_(reduced_.size()),
      scratch_(3 * std::max(mean_x_.size(), mean_y_.size()) + word_bits),
      reduced_costs_(reduced_.size()) {}

Finding Method::solve(const Remainder& rest, Point& point, double cutoff) {
  const double taken = rest.taken_cost * (1 - rounding);
  if (taken > cutoff) return {Ending::proven, taken, taken};
  if (rest.row_count() > 0)
    return point.unit_cost > 0 ? iterate(rest, point, cutoff) : Finding{Ending::lost, taken, taken};
  std::ranges::fill(mean_x_, 0);
  const double bound = prove(rest);
  return {Ending::settled, bound, rest.taken_cost};
}

Finding Method::iterate(const Remainder& rest, Point& point, double cutoff) {
  demands_.assign(rest.row_count(), 1);
  demands_.resize(padded(rest.row_count()), 0);
  const double room = cutoff - rest.taken_cost;
  for (int steps = steps_per_leg;; steps += steps_per_leg) {
    const LegReport report = run_leg(rest, point, steps - steps_per_leg);
    const bool near = is_near_optimum(report);
    // Branching is cheaper than a long wait for a bound that would only just suffice.
    const bool below = report.estimate < room + 0.07 * (report.estimate - report.bound);
    const bool last = steps >= most_steps || (steps >= least_steps && near && below);
    if (!last && report.bound <= room) continue;
    const double bound = prove(rest);
    if (bound > cutoff) return {Ending::proven, bound, bound};
    if (!last) continue;
    if (!near) return {Ending::lost, bound, bound};
    draw_towards(point.x, mean_x_);
    draw_towards(point.y, mean_y_);
    return {below ? Ending::settled : Ending::stuck, bound, rest.taken_cost + report.estimate};
  }
}

LegReport Method::run_leg(const Remainder& rest, Point& point, int steps_before) {
  // The steps diverge from about 0.55 on.
  const float step = 0.49F * point.pace / std::sqrt(point.crowding);
  const float balance = 0.5F * point.unit_cost;
  const Leg leg{.by_row = rest.by_row.view(),
                .by_column = rest.by_column.view(),
                .costs = rest.costs.data(),
                .demands = demands_.data(),
                .x = point.x.data(),
                .y = point.y.data(),
                .reduced = reduced_.data(),
                .mean_x = mean_x_.data(),
                .mean_y = mean_y_.data(),
                .mean_reduced = mean_reduced_.data(),
                .scratch = scratch_.data(),
                .primal_step = step / balance,
                .dual_step = step * balance,
                .centring = 1 - 0.5F / point.crowding,
                .largest_y = rest.dearest,
                .mean_share = 0.125F,
                .steps_before = steps_before,
                .steps = steps_per_leg};
  const LegReport report = kernels_.run(leg);
  adapt(point, leg.primal_step, report);
  const int words_summed = report.positive_x * leg.by_column.words + report.positive_y * leg.by_row.words;
  cycles_ +=
      std::int64_t{steps_per_leg} * (100 + leg.by_row.stride + leg.by_column.stride + 3 * words_summed / 2);
  return report;
}

// The Lagrangian bound of the mean multipliers. Their sums are formed in integers, and so are exact.
double Method::prove(const Remainder& rest) {
  weight_unit_ = weigh(std::span(mean_y_).first(padded(rest.row_count())), weights_);
  kernels_.sum_exactly(rest.by_row.view(), weights_.data(), sums_.data(), scratch_.data());
  const double paid =
      weight_unit_ * std::accumulate(weights_.begin(), weights_.begin() + rest.row_count(), 0);
  double overpaid = 0;
  for (int place = 0; place < rest.column_count(); ++place) {
    reduced_costs_[place] = model_.column(rest.columns[place]).cost - weight_unit_ * sums_[place];
    overpaid -= std::min(0.0, reduced_costs_[place]);
  }
  cycles_ += 2500 + 20 * model_.column_count();  // with the rest of a node's work
  return (rest.taken_cost + paid) * (1 - rounding) - overpaid * (1 + rounding);
}

void Method::sum_by_column(const Remainder& rest, std::span<const float> weights,
                           std::vector<float>& totals) {
  const auto unit = static_cast<float>(weigh(weights, other_weights_));
  kernels_.sum_exactly(rest.by_row.view(), other_weights_.data(), sums_.data(), scratch_.data());
  totals.resize(rest.column_count());
  for (std::size_t k = 0; k < totals.size(); ++k) totals[k] = unit * static_cast<float>(sums_[k]);
  cycles_ += 4 * std::int64_t{rest.row_count()} * rest.by_row.words();
}

std::int64_t Method::work() const {
  constexpr int cycles_per_pivot = 10'000;
  return cycles_ / cycles_per_pivot;
}

}  // namespace sheaf::gradient
