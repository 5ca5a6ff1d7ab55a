#include "sheaf/equipment/prices.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace sheaf::equipment {
namespace {

Count nonnegative_ceiling(__int128_t dividend, Count divisor) {
  if (dividend <= 0 || divisor == 0) return 0;
  constexpr Count beyond_any_plan = Count{1} << 60;
  return static_cast<Count>(std::min<__int128_t>((dividend + divisor - 1) / divisor, beyond_any_plan));
}

Count on_grid(double price) {
  constexpr double largest_price = 1e8;  // keeps the price of an option within 64 bits
  if (std::isnan(price)) return 0;
  return std::llround(std::clamp(price, -largest_price, largest_price) * BoundLine::one);
}

}  // namespace

Count BoundLine::least_imbalance() const {
  return nonnegative_ceiling(value, weight);
}

Count BoundLine::fewest_changes(Count imbalance) const {
  return nonnegative_ceiling(value - __int128_t{weight} * imbalance, one);
}

Prices::Prices(const Problem& problem, Stage stage, std::span<const double> prices)
    : change_cost_(stage == Stage::changes ? BoundLine::one : 0), reduced_costs_(problem.options.size()) {
  for (int balance = 0; balance < problem.balance_count(); ++balance) {
    prices_.push_back(on_grid(prices[balance]));
    line_.weight = std::max(line_.weight, std::abs(prices_.back()));
    line_.value += __int128_t{prices_.back()} * problem.fixed_net[balance];
  }
  line_.value += __int128_t{line_.weight} * problem.settled.imbalance;
  line_.value += __int128_t{change_cost_} * problem.settled.changes;
  std::vector<Count> slot_prices(problem.slots.size());
  for (int slot = 0; slot < problem.slots.size(); ++slot) {
    for (const Feed& feed : problem.slots[slot]) slot_prices[slot] += prices_[feed.balance] * feed.trailers;
  }
  for (int lane = 0; lane < problem.lane_count(); ++lane) {
    Count cheapest = std::numeric_limits<Count>::max();
    for (const int index : problem.options_of(lane)) {
      const Option& option = problem.options[index];
      reduced_costs_[index] =
          change_cost_ * option.changes + slot_prices[option.from] - slot_prices[option.to];
      cheapest = std::min(cheapest, reduced_costs_[index]);
    }
    for (const int index : problem.options_of(lane)) reduced_costs_[index] -= cheapest;
    line_.value += __int128_t{cheapest} * problem.counts[lane];
  }
}

__int128_t Prices::slack(Score score) const {
  return __int128_t{change_cost_} * score.changes + __int128_t{line_.weight} * score.imbalance - line_.value;
}

}  // namespace sheaf::equipment
