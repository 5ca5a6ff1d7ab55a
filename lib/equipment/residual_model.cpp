#include "sheaf/equipment/residual_model.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace sheaf::equipment {
namespace {

Count units_within(__int128_t slack, Count unit_cost, Count otherwise) {
  if (unit_cost == 0) return otherwise;
  return static_cast<Count>(std::min<__int128_t>(std::max<__int128_t>(slack, 0) / unit_cost, otherwise));
}

std::vector<bool> affordable_options(const Problem& problem, const Prices& prices, __int128_t slack) {
  std::vector<bool> open(problem.options.size());
  for (int option = 0; option < problem.option_count(); ++option) {
    open[option] = units_within(slack, prices.reduced_cost(option), 1) > 0;
  }
  return open;
}

}  // namespace

ResidualModel::ResidualModel(const Problem& problem, const Prices& prices, Score target)
    : slack_(prices.slack(target)),
      restriction_(problem, Amounts(problem.options.size()), affordable_options(problem, prices, slack_)),
      balances_(restriction_.problem().fixed_net.size()),
      net_(restriction_.problem().fixed_net),
      changes_(restriction_.problem().settled.changes),
      is_empty_(slack_ < 0) {
  for (int lane = 0; lane < restriction_.problem().lane_count(); ++lane) add_lane(lane, prices);
  add_balances(prices, target.imbalance);
  if (prices.stage() == Stage::imbalance) return;
  model_.offset = static_cast<double>(changes_);
  for (const Term& term : change_terms_.terms) model_.column(term.index).cost = term.coefficient;
  change_terms_.upper = static_cast<double>(target.changes - changes_);
  add_row(std::move(change_terms_));
}

void ResidualModel::add_lane(int lane, const Prices& prices) {
  const Problem& rest = restriction_.problem();
  const auto reduced_cost = [&](int option) {
    return prices.reduced_cost(restriction_.rest().options[option]);
  };
  const int usual = std::ranges::min(rest.options_of(lane), {}, reduced_cost);
  const Count loads = rest.counts[lane];
  rest.haul(usual, loads, net_);
  changes_ += loads * rest.options[usual].changes;
  Row others{.terms = {}, .upper = static_cast<double>(loads)};
  for (const int option : rest.options_of(lane)) {
    columns_.push_back(-1);
    if (option == usual) continue;
    const auto most = static_cast<double>(units_within(slack_, reduced_cost(option), loads));
    const int column = columns_.back() = model_.add_column({0, 0, most, true});
    const auto enter = [&](const Option& entered, double sign) {
      for (const Feed& feed : rest.slots[entered.from])
        balances_[feed.balance].terms.push_back({column, sign * feed.trailers});
      for (const Feed& feed : rest.slots[entered.to])
        balances_[feed.balance].terms.push_back({column, -sign * feed.trailers});
    };
    enter(rest.options[option], 1);
    enter(rest.options[usual], -1);
    change_terms_.terms.push_back(
        {column, 1.0 * (rest.options[option].changes - rest.options[usual].changes)});
    others.terms.push_back({column, 1});
  }
  if (others.terms.size() > 1) add_row(std::move(others));
}

// The balances add up to the same in every plan, and |x| is x plus twice its negative part.
void ResidualModel::add_balances(const Prices& prices, Count most_imbalance) {
  const Count constant = std::accumulate(net_.begin(), net_.end(), restriction_.problem().settled.imbalance);
  is_empty_ = is_empty_ || constant > most_imbalance;
  const Count most_negative = std::max<Count>(0, most_imbalance - constant) / 2;
  const double cost = prices.stage() == Stage::imbalance ? 2 : 0;
  model_.offset = static_cast<double>(constant);
  Row negative_parts{.terms = {}, .upper = static_cast<double>(most_negative)};
  for (std::size_t i = 0; i < net_.size(); ++i) {
    const int original = restriction_.rest().balances[i];
    const Count below = units_within(slack_, prices.balance_cost(original, -1), most_negative);
    const Count above = units_within(slack_, prices.balance_cost(original, 1), most_imbalance);
    if (below > 0) {
      const int column = model_.add_column({cost, 0, static_cast<double>(below), true});
      balances_[i].terms.push_back({column, 1});
      negative_parts.terms.push_back({column, 1});
    }
    balances_[i].lower = static_cast<double>(-net_[i]);
    if (above < most_imbalance) balances_[i].upper = static_cast<double>(above - net_[i]);
    add_row(std::move(balances_[i]));
  }
  add_row(std::move(negative_parts));
}

void ResidualModel::add_row(Row row) {
  merge_terms(row.terms);
  if (row.terms.empty()) {
    is_empty_ = is_empty_ || row.lower > 0 || row.upper < 0;
  } else {
    model_.add_row(std::move(row));
  }
}

Amounts ResidualModel::amounts(std::span<const double> solution) const {
  const Problem& rest = restriction_.problem();
  Amounts own(rest.options.size());
  for (int lane = 0; lane < rest.lane_count(); ++lane) {
    Count left = rest.counts[lane];
    for (const int option : rest.options_of(lane)) {
      if (columns_[option] >= 0) left -= own[option] = std::llround(solution[columns_[option]]);
    }
    for (const int option : rest.options_of(lane)) {
      if (columns_[option] < 0) own[option] = left;
    }
  }
  return restriction_.lift(own);
}

}  // namespace sheaf::equipment
