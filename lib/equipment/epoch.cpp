#include "sheaf/equipment/epoch.hpp"

#include <algorithm>
#include <cmath>
#include <type_traits>
#include <utility>

#include "sheaf/core/tolerances.hpp"
#include "sheaf/equipment/simplex_projection.hpp"

namespace sheaf::equipment {
namespace {

double squared(double value) {
  return value * value;
}

// max(0, value) without a branch, which the compiler would otherwise make and the processor mispredict.
double positive_part(double value) {
  return (value + std::abs(value)) / 2;
}

bool has_plain_slots(const Problem& problem) {
  for (int slot = 0; slot < problem.slots.size(); ++slot) {
    const std::span<const Feed> feeds = problem.slots[slot];
    if (feeds.size() != 1 || feeds[0].balance != slot || feeds[0].trailers != 1) return false;
  }
  return true;
}

}  // namespace

void price_slots(const Problem& problem, std::span<const double> prices, std::span<double> slot_prices) {
  for (int slot = 0; slot < problem.slots.size(); ++slot) {
    slot_prices[slot] = 0;
    for (const Feed& feed : problem.slots[slot]) slot_prices[slot] += prices[feed.balance] * feed.trailers;
  }
}

Epoch::Epoch(const Problem& problem, const Aim& aim, const std::vector<bool>& active, Point& start)
    : problem_(&problem),
      limit_(static_cast<double>(aim.limit - problem.settled.imbalance)),
      penalty_(aim.penalty),
      is_first_stage_(aim.stage == Stage::imbalance),
      slots_are_balances_(has_plain_slots(problem)),
      resting_net_(problem.fixed_net.begin(), problem.fixed_net.end()),
      prices_(start.prices),
      price_anchors_(start.prices),
      slot_prices_(problem.slots.size()),
      slot_flows_(problem.slots.size()),
      trial_(start.prices.size()) {
  // Lanes of one size stay together, so that the choice of their projection is predicted.
  std::array<std::vector<int>, 4> by_size;
  for (int lane = 0; lane < problem.lane_count(); ++lane) {
    const auto is_active = [&](int option) { return active[option]; };
    const auto options = problem.options_of(lane);
    if (const auto size = std::ranges::count_if(options, is_active); size > 1) {
      by_size[std::min<std::size_t>(size - 2, by_size.size() - 1)].push_back(lane);
    } else {
      const int only = *std::ranges::find_if(options, is_active);
      start.amounts[only] = static_cast<double>(problem.counts[lane]);
      problem.haul(only, start.amounts[only], resting_net_);
    }
  }
  for (const std::vector<int>& lanes : by_size) {
    for (const int lane : lanes) add_lane(lane, aim.change_cost(), active, start);
  }
  set_price_steps(start.step_ratio);
}

void Epoch::add_lane(int lane, double change_cost, const std::vector<bool>& active, const Point& start) {
  int size = 0;
  int most_trailers = 1;
  for (const int index : problem_->options_of(lane)) {
    if (!active[index]) continue;
    const Option& option = problem_->options[index];
    const double amount = start.amounts[index];
    options_.push_back({option.from, option.to, change_cost * option.changes, amount, amount});
    option_numbers_.push_back(index);
    int trailers = 0;
    for (const Feed& feed : problem_->slots[option.from]) trailers += feed.trailers;
    most_trailers = std::max(most_trailers, trailers);
    ++size;
  }
  lanes_.push_back(
      {static_cast<double>(problem_->counts[lane]), 1 / (2 * most_trailers * start.step_ratio), size});
}

void Epoch::set_price_steps(double step_ratio) {
  std::vector<double> uses(problem_->slots.size());
  for (const ActiveOption& option : options_) {
    ++uses[option.from];
    ++uses[option.to];
  }
  inverse_steps_.assign(prices_.size(), 0);
  for (int slot = 0; slot < problem_->slots.size(); ++slot) {
    for (const Feed& feed : problem_->slots[slot]) inverse_steps_[feed.balance] += uses[slot] * feed.trailers;
  }
  for (double& inverse : inverse_steps_) {
    inverse = std::max(1.0, inverse) / step_ratio;
    price_steps_.push_back(1 / inverse);
  }
}

void Epoch::adapt_step_ratio(Point& point) const {
  double amounts_moved = 0;
  double prices_moved = 0;
  std::size_t index = 0;
  for (const ActiveLane& lane : lanes_) {
    for (int i = 0; i < lane.size; ++i, ++index) {
      amounts_moved += squared(point.amounts[option_numbers_[index]] - options_[index].anchor) / lane.step;
    }
  }
  for (std::size_t i = 0; i < prices_.size(); ++i) {
    prices_moved += squared(point.prices[i] - price_anchors_[i]) * inverse_steps_[i];
  }
  if (amounts_moved < tolerance::zero || prices_moved < tolerance::zero) return;
  constexpr double lowest_ratio = 1e-9;
  constexpr double highest_ratio = 100;
  point.step_ratio = std::clamp(point.step_ratio * std::sqrt(std::sqrt(prices_moved / amounts_moved)),
                                lowest_ratio, highest_ratio);
}

// Size 0 stands for any.
template <bool Recorded, int Size>
void Epoch::move_lane(const ActiveLane& lane, int first, double share, Point& point) {
  std::conditional_t<Size == 0, std::span<double>, std::array<double, Size>> values{};
  if constexpr (Size == 0) {
    scratch_.resize(lane.size);
    values = scratch_;
  }
  const auto size = static_cast<int>(values.size());
  ActiveOption* const options = &options_[first];
  const double* const prices = slots_are_balances_ ? prices_.data() : slot_prices_.data();
#pragma GCC unroll 4
  for (int i = 0; i < size; ++i) {
    const ActiveOption& option = options[i];
    values[i] = option.amount - lane.step * (option.cost + prices[option.from] - prices[option.to]);
  }
  const double level = simplex_level(values, lane.loads);
#pragma GCC unroll 4
  for (int i = 0; i < size; ++i) {
    ActiveOption& option = options[i];
    const double next = positive_part(values[i] - level);
    const double reflected = 2 * next - option.amount;
    if constexpr (Recorded) {
      point.amounts[option_numbers_[first + i]] = next;
      squared_residual_ += squared(next - option.amount) / lane.step;
    }
    slot_flows_[option.from] += reflected;
    slot_flows_[option.to] -= reflected;
    option.amount = option.anchor + share * (reflected - option.anchor);
  }
}

// Leaves the balances of the reflected amounts in trial_.
template <bool Recorded>
void Epoch::move_amounts(double share, Point& point) {
  if (slots_are_balances_) {
    slot_flows_ = resting_net_;
  } else {
    price_slots(*problem_, prices_, slot_prices_);
    std::fill(slot_flows_.begin(), slot_flows_.end(), 0.0);
  }
  int first = 0;
  for (const ActiveLane& lane : lanes_) {
    if (lane.size == 2) {
      move_lane<Recorded, 2>(lane, first, share, point);
    } else if (lane.size == 3) {
      move_lane<Recorded, 3>(lane, first, share, point);
    } else if (lane.size == 4) {
      move_lane<Recorded, 4>(lane, first, share, point);
    } else {
      move_lane<Recorded, 0>(lane, first, share, point);
    }
    first += lane.size;
  }
  if (slots_are_balances_) return trial_.swap(slot_flows_);
  trial_ = resting_net_;
  for (int slot = 0; slot < problem_->slots.size(); ++slot) {
    for (const Feed& feed : problem_->slots[slot]) trial_[feed.balance] += slot_flows_[slot] * feed.trailers;
  }
}

// The level at which the trial prices, once cut off, give up exactly the limit. What they give up is convex
// and piecewise linear in the level, so Newton's method ends after few steps.
double Epoch::clamp_level(double guess) const {
  constexpr int most_steps = 50;
  constexpr double precision = 1e-6;
  if (limit_ < 0 || is_first_stage_) return penalty_;
  if (limit_ == 0) {
    double highest = 0;
    for (const double price : trial_) highest = std::max(highest, std::abs(price));
    return std::min(highest, penalty_);
  }
  double level = guess;
  for (int step = 0; step < most_steps; ++step) {
    double excess = -limit_;
    double slope = 0;
    for (std::size_t i = 0; i < trial_.size(); ++i) {
      const double above = std::abs(trial_[i]) - level;
      const double rate = (0.5 + std::copysign(0.5, above)) * inverse_steps_[i];
      excess += above * rate;
      slope += rate;
    }
    const double last =
        std::exchange(level, std::clamp(slope > 0 ? level + excess / slope : 0, 0.0, penalty_));
    if (std::abs(level - last) <= precision * level) break;
  }
  return level;
}

template <bool Recorded>
void Epoch::move_prices(double share, Point& point) {
  for (std::size_t i = 0; i < trial_.size(); ++i) trial_[i] = prices_[i] + price_steps_[i] * trial_[i];
  const double level = point.weight = clamp_level(point.weight);
  for (std::size_t i = 0; i < trial_.size(); ++i) {
    const double next = (std::abs(trial_[i] + level) - std::abs(trial_[i] - level)) / 2;  // clamped
    if constexpr (Recorded) {
      point.prices[i] = next;
      squared_residual_ += squared(next - prices_[i]) * inverse_steps_[i];
    }
    prices_[i] = price_anchors_[i] + share * (2 * next - prices_[i] - price_anchors_[i]);
  }
}

double Epoch::run(int iterations, Point& point) {
  const auto next_share = [&] {
    ++iterations_;
    return iterations_ / (iterations_ + 1);
  };
  for (int i = 1; i < iterations; ++i) {
    const double share = next_share();
    move_amounts<false>(share, point);
    move_prices<false>(share, point);
  }
  squared_residual_ = 0;
  const double share = next_share();
  move_amounts<true>(share, point);
  move_prices<true>(share, point);
  return std::sqrt(squared_residual_);
}

}  // namespace sheaf::equipment
