#include "sheaf/network/lagrangian/relaxation.hpp"

#include "sheaf/network/share_out.hpp"

namespace sheaf::network {

Relaxation::Relaxation(const Variables& variables, Lockstep& team)
    : network_(variables.network()),
      routes_(variables.routes()),
      team_(team),
      desks_(team.size(), {ShortestPaths(network_), ShortestPaths(network_)}),
      ranges_(network_.arc_count()),
      paid_(network_.commodity_count()),
      gains_(network_.arc_count()),
      trucks_(network_.arc_count()),
      travelled_(network_.commodity_count()),
      accepted_(network_.arc_count()) {
  for (int k = 0; k < network_.commodity_count(); ++k) {
    quantities_.push_back(static_cast<double>(network_.commodity(k).quantity));
  }
  price_rows({});
}

inline double Relaxation::length(std::span<const float> tolls, int arc, int commodity) const {
  const int pair = routes_.pair(arc, commodity);
  if (pair == none || ranges_[arc].most == 0) return infinity;
  return truck_costs_[arc] * tolls[pair] + (surcharges_.empty() ? 0 : surcharges_[pair]);
}

template <class Work>
void Relaxation::for_each(int count, const Run& run, Work work) {
  share_out(team_, count, [&](int member, int first, int end) {
    if (run.interrupted()) return;
    for (int index = first; index < end; ++index) work(desks_[member], index);
  });
}

template <class Length, class Visit>
void Relaxation::for_each_detour(Desk& desk, int commodity, Length length_of, Visit visit) const {
  desk.ahead.from(network_.commodity(commodity).origin, length_of);
  desk.behind.toward(network_.destination(commodity), length_of);
  const double cheapest = desk.ahead.distance(network_.destination(commodity));
  for (int a = 0; a < network_.arc_count(); ++a) {
    if (!routes_.allows(a, commodity)) continue;
    const Arc& arc = network_.arc(a);
    visit(routes_.pair(a, commodity),
          desk.ahead.distance(arc.from) + length_of(a) + desk.behind.distance(arc.to), cheapest);
  }
}

std::vector<float> Relaxation::first_tolls(const Run& run) {
  std::vector<float> tolls;
  tolls.reserve(routes_.pair_count());
  for (int a = 0; a < network_.arc_count(); ++a) {
    const auto capacity = static_cast<double>(network_.arc(a).capacity);
    for (const int k : routes_.users(a)) tolls.push_back(static_cast<float>(quantities_[k] / capacity));
  }
  for_each(network_.commodity_count(), run, [&](Desk& desk, int k) {
    for_each_detour(
        desk, k, [&](int a) { return length(tolls, a, k); },
        [&](int pair, double through, double cheapest) {
          if (through > cheapest) tolls[pair] *= static_cast<float>(cheapest / through);
        });
  });
  return tolls;
}

double Relaxation::evaluate(std::span<const float> tolls, std::span<PricedRow> rows, const Run& run) {
  const double constant = price_rows(rows);
  for_each(network_.commodity_count(), run, [&](Desk& desk, int k) { paid_[k] = route(desk, tolls, k); });
  for_each(network_.arc_count(), run, [&](Desk& desk, int a) { gains_[a] = pack(desk, tolls, a); });
  if (run.interrupted()) return -infinity;
  double bound = constant;
  double size = std::abs(constant);
  for (int a = 0; a < network_.arc_count(); ++a) {
    trucks_[a] = -gains_[a];
    bound -= truck_costs_[a] * gains_[a];
    size += truck_costs_[a] * (std::abs(gains_[a]) + static_cast<double>(ranges_[a].least));
  }
  for (int k = 0; k < network_.commodity_count(); ++k) {
    if (paid_[k] == infinity) return infinity;
    for (const int a : travelled_[k]) trucks_[a] += tolls[routes_.pair(a, k)];
    bound += paid_[k];
    size += paid_[k];
  }
  constexpr double rounding_error = 1e-12;
  return bound - rounding_error * size;
}

double Relaxation::price_rows(std::span<PricedRow> rows) {
  truck_costs_.clear();
  for (int a = 0; a < network_.arc_count(); ++a) truck_costs_.push_back(network_.arc(a).cost);
  for (const int pair : std::exchange(surcharged_, {})) surcharges_[pair] = 0;
  double constant = 0;
  for (auto& [row, price] : rows) {
    for (const auto& [column, coefficient] : row.terms) {
      if (coefficient > 0) price = std::min(price, truck_costs_[column] / coefficient);
    }
    if (price == 0) continue;
    constant += price * row.lower;
    for (const auto& [column, coefficient] : row.terms) {
      if (coefficient > 0) {
        truck_costs_[column] = std::max(0.0, truck_costs_[column] - price * coefficient);
        continue;
      }
      surcharges_.resize(routes_.pair_count());
      surcharged_.push_back(column - network_.arc_count());
      surcharges_[surcharged_.back()] -= price * coefficient;
    }
  }
  return constant;
}

double Relaxation::route(Desk& desk, std::span<const float> tolls, int commodity) {
  const int destination = network_.destination(commodity);
  desk.ahead.from(
      network_.commodity(commodity).origin, [&](int a) { return length(tolls, a, commodity); }, destination);
  travelled_[commodity].clear();
  for (int a = desk.ahead.arc_at(destination); a != none; a = desk.ahead.arc_at(network_.arc(a).from)) {
    travelled_[commodity].push_back(a);
  }
  return desk.ahead.distance(destination);
}

// An item is never worth taking if its toll is nothing or, unless the arc has to run trucks anyway, falls
// short of its share by a whole truck.
void Relaxation::list_items(Desk& desk, std::span<const float> tolls, int arc) const {
  desk.items.clear();
  if (ranges_[arc].most == 0) return;
  const auto capacity = static_cast<double>(network_.arc(arc).capacity);
  const double most_shortfall = ranges_[arc].least > 0 ? infinity : 1;
  int pair = routes_.first_pair(arc);
  for (const int k : routes_.users(arc)) {
    if (tolls[pair] > 0) {
      const double share = quantities_[k] / capacity;
      if (tolls[pair] > share - most_shortfall) {
        desk.items.push_back({pair, network_.commodity(k).quantity, share, tolls[pair]});
      }
    }
    ++pair;
  }
}

// The gain without a range is never too low, so it stands in where the knapsacks give up.
double Relaxation::pack(Desk& desk, std::span<const float> tolls, int arc) {
  list_items(desk, tolls, arc);
  double profit = 0;
  double load = 0;
  for (const PackingItem& item : desk.items) {
    profit += item.profit;
    load += item.share;
  }
  accepted_[arc].clear();
  if (profit <= 1 && ranges_[arc].least == 0) return 0;
  constexpr double small_share = 0.2;
  const Quantity capacity = network_.arc(arc).capacity;
  if (ranges_[arc] != TruckRange{} || load < small_share * static_cast<double>(desk.items.size())) {
    const double gain = desk.ranged.solve(desk.items, capacity, ranges_[arc], accepted_[arc]);
    if (gain < infinity) return gain;
  }
  desk.table.reset(capacity, 1);
  return desk.table.solve(desk.items, 0, accepted_[arc]);
}

// A plan has the commodity aboard on every arc of its path, so each adds what the arc loses by accepting it.
std::vector<double> Relaxation::penalties(std::span<const float> tolls, const Run& run) {
  std::vector<double> losses(routes_.pair_count());
  for_each(network_.arc_count(), run, [&](Desk& desk, int a) {
    list_items(desk, tolls, a);
    desk.table.reset(network_.arc(a).capacity, 1);
    for (const PackingItem& item : desk.items) desk.table.offer(item);
    for (const int k : routes_.users(a)) {
      const int pair = routes_.pair(a, k);
      const double with = tolls[pair] + desk.table.best(network_.commodity(k).quantity);
      losses[pair] = truck_costs_[a] * std::max(0.0, gains_[a] - with);
    }
  });
  std::vector<double> result(routes_.pair_count());
  for_each(network_.commodity_count(), run, [&](Desk& desk, int k) {
    const auto with_loss = [&](int a) {
      return routes_.allows(a, k) ? length(tolls, a, k) + losses[routes_.pair(a, k)] : infinity;
    };
    for_each_detour(desk, k, with_loss, [&](int pair, double through, double /*cheapest*/) {
      result[pair] = through - paid_[k];
    });
  });
  return result;
}

}  // namespace sheaf::network
