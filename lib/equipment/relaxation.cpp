#include "sheaf/equipment/relaxation.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "sheaf/core/tolerances.hpp"

namespace sheaf::equipment {
namespace {

constexpr int iterations_per_round = 40;

// An epoch ends when its residual has fallen to the first share, or to the second and rises again, or
// when it makes up the third share of all rounds.
constexpr double sufficient_decay = 0.2;
constexpr double necessary_decay = 0.8;
constexpr double longest_epoch = 0.36;
constexpr int shortest_epoch = 4;  // in rounds

// An unused option rests if its reduced cost exceeds this. They are all looked at again once they account
// for that share of the error.
constexpr double resting_cost = 0.15;
constexpr double most_missed = 0.3;

// Prices are about as large whatever the counts, so with many loads to a lane the amounts need longer steps.
double natural_step_ratio(const Problem& problem) {
  constexpr double usual_loads = 5;
  const auto loads =
      static_cast<double>(std::accumulate(problem.counts.begin(), problem.counts.end(), Count{0}));
  return loads > usual_loads * problem.lane_count() ? usual_loads * problem.lane_count() / loads : 1;
}

}  // namespace

Relaxation::Relaxation(const Problem& problem, Aim aim, Point start)
    : problem_(&problem),
      aim_(aim),
      point_(std::move(start)),
      active_(problem.options.size(), true),
      reduced_costs_(problem.options.size()) {
  price_options();
}

void Relaxation::advance() {
  if (!epoch_) begin_epoch();
  const double residual = epoch_->run(iterations_per_round, point_);
  ++rounds_;
  ++epoch_rounds_;
  const double missed = price_options();
  weigh_balances();
  const bool has_decayed = residual <= sufficient_decay * first_residual_ ||
                           (residual <= necessary_decay * first_residual_ && residual > last_residual_);
  const bool is_long = static_cast<double>(epoch_rounds_) >= longest_epoch * static_cast<double>(rounds_);
  const bool is_due = epoch_rounds_ >= shortest_epoch && (has_decayed || is_long);
  last_residual_ = residual;
  if (is_due) epoch_->adapt_step_ratio(point_);
  if (is_due || missed > most_missed * error_) epoch_.reset();
}

void Relaxation::begin_epoch() {
  for (int option = 0; option < problem_->option_count(); ++option) {
    active_[option] = point_.amounts[option] > 0 || reduced_costs_[option] <= resting_cost;
  }
  epoch_.emplace(*problem_, aim_, active_, point_);
  first_residual_ = last_residual_ = epoch_->run(1, point_);
  epoch_rounds_ = 0;
}

// Sets the lanes' share of the dual value and the error. Returns the part of it that resting options cause.
double Relaxation::price_options() {
  const Problem& problem = *problem_;
  std::vector<double> slot_prices(problem.slots.size());
  price_slots(problem, point_.prices, slot_prices);
  dual_value_ = error_ = 0;
  double missed = 0;
  for (int lane = 0; lane < problem.lane_count(); ++lane) {
    double cheapest = infinity;
    double cheapest_active = infinity;
    for (const int index : problem.options_of(lane)) {
      const Option& option = problem.options[index];
      const double cost =
          aim_.change_cost() * option.changes + slot_prices[option.from] - slot_prices[option.to];
      reduced_costs_[index] = cost;
      cheapest = std::min(cheapest, cost);
      cheapest_active = std::min(cheapest_active, active_[index] ? cost : infinity);
    }
    for (const int index : problem.options_of(lane)) {
      reduced_costs_[index] -= cheapest;
      error_ += reduced_costs_[index] * point_.amounts[index];
    }
    dual_value_ += cheapest * static_cast<double>(problem.counts[lane]);
    missed += (cheapest_active - cheapest) * static_cast<double>(problem.counts[lane]);
  }
  return missed;
}

void Relaxation::weigh_balances() {
  const Problem& problem = *problem_;
  std::vector<double> net(problem.fixed_net.begin(), problem.fixed_net.end());
  for (int option = 0; option < problem.option_count(); ++option) {
    if (point_.amounts[option] > 0) problem.haul(option, point_.amounts[option], net);
  }
  imbalance_ = static_cast<double>(problem.settled.imbalance);
  for (int i = 0; i < problem.balance_count(); ++i) {
    imbalance_ += std::abs(net[i]);
    error_ += point_.weight * std::abs(net[i]) - point_.prices[i] * net[i];
    dual_value_ += point_.prices[i] * static_cast<double>(problem.fixed_net[i]);
  }
  dual_value_ += aim_.change_cost() * static_cast<double>(problem.settled.changes) +
                 point_.weight * static_cast<double>(problem.settled.imbalance - aim_.limit);
}

Point point_at(const Problem& problem, const Amounts& amounts) {
  return {.amounts = {amounts.begin(), amounts.end()},
          .prices = std::vector<double>(problem.fixed_net.size()),
          .step_ratio = natural_step_ratio(problem)};
}

Point point_within(const Restriction& restriction, const Point& parents) {
  Point point{.amounts = {}, .prices = {}, .weight = parents.weight, .step_ratio = parents.step_ratio};
  for (const int option : restriction.rest().options) {
    point.amounts.push_back(
        std::max(0.0, parents.amounts[option] - static_cast<double>(restriction.floor(option))));
  }
  for (const int balance : restriction.rest().balances) point.prices.push_back(parents.prices[balance]);
  return point;
}

double round_lane(const Problem& problem, int lane, const Point& point, Amounts& rounded) {
  const auto options = problem.options_of(lane);
  const auto remainder = [&](int option) {
    return point.amounts[option] - static_cast<double>(rounded[option]);
  };
  Count left = problem.counts[lane];
  for (const int option : options) {
    rounded[option] = std::clamp<Count>(static_cast<Count>(point.amounts[option]), 0, left);
    left -= rounded[option];
  }
  while (left > 0) {
    const int option = *std::ranges::max_element(options, {}, remainder);
    const Count added = remainder(option) > 0 ? 1 : left;
    rounded[option] += added;
    left -= added;
  }
  double distance = 0;
  for (const int option : options) distance += std::max(0.0, remainder(option));
  return distance;
}

Amounts rounded(const Problem& problem, const Point& point) {
  Amounts amounts(problem.options.size());
  for (int lane = 0; lane < problem.lane_count(); ++lane) round_lane(problem, lane, point, amounts);
  return amounts;
}

}  // namespace sheaf::equipment
