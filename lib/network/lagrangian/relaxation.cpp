#include "sheaf/network/lagrangian/relaxation.hpp"

namespace sheaf::network {
namespace {

constexpr int subproblems_between_polls = 64;

bool must_stop(int subproblem, const Run& run) {
  return subproblem % subproblems_between_polls == 0 && run.interrupted();
}

}  // namespace

Relaxation::Relaxation(const Variables& variables)
    : network_(variables.network()), routes_(variables.routes()), ahead_(network_), behind_(network_) {
  for (int k = 0; k < network_.commodity_count(); ++k) {
    quantities_.push_back(static_cast<double>(network_.commodity(k).quantity));
  }
  price_rows({});
}

double Relaxation::length(std::span<const float> tolls, int arc, int commodity) const {
  const int pair = routes_.pair(arc, commodity);
  if (pair == none) return infinity;
  return truck_costs_[arc] * tolls[pair] + (surcharges_.empty() ? 0 : surcharges_[pair]);
}

template <class Length, class Visit>
void Relaxation::for_each_detour(int commodity, Length length_of, Visit visit) {
  ahead_.from(network_.commodity(commodity).origin, length_of);
  behind_.toward(network_.destination(commodity), length_of);
  const double cheapest = ahead_.distance(network_.destination(commodity));
  for (int a = 0; a < network_.arc_count(); ++a) {
    if (!routes_.allows(a, commodity)) continue;
    const Arc& arc = network_.arc(a);
    visit(routes_.pair(a, commodity), ahead_.distance(arc.from) + length_of(a) + behind_.distance(arc.to),
          cheapest);
  }
}

std::vector<float> Relaxation::first_tolls(const Run& run) {
  std::vector<float> tolls;
  tolls.reserve(routes_.pair_count());
  for (int a = 0; a < network_.arc_count(); ++a) {
    const auto capacity = static_cast<double>(network_.arc(a).capacity);
    for (const int k : routes_.users(a)) tolls.push_back(static_cast<float>(quantities_[k] / capacity));
  }
  spread(tolls, run);
  return tolls;
}

void Relaxation::spread(std::span<float> tolls, const Run& run) {
  for (int k = 0; k < network_.commodity_count() && !must_stop(k, run); ++k) {
    for_each_detour(
        k, [&](int a) { return length(tolls, a, k); },
        [&](int pair, double through, double cheapest) {
          if (through > cheapest) tolls[pair] *= static_cast<float>(cheapest / through);
        });
  }
}

double Relaxation::evaluate(std::span<const float> tolls, std::span<PricedRow> rows, const Run& run) {
  const double constant = price_rows(rows);
  travelled_.clear();
  accepted_.clear();
  trucks_.assign(network_.arc_count(), 0);
  double paid = 0;
  for (int k = 0; k < network_.commodity_count(); ++k) {
    if (must_stop(k, run)) return -infinity;
    paid += route(tolls, k);
  }
  double gained = 0;
  for (int a = 0; a < network_.arc_count(); ++a) {
    if (must_stop(a, run)) return -infinity;
    gained += truck_costs_[a] * pack(tolls, a);
  }
  constexpr double rounding_error = 1e-12;
  return constant + paid - gained - rounding_error * (std::abs(constant) + paid + gained);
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

double Relaxation::route(std::span<const float> tolls, int commodity) {
  const int destination = network_.destination(commodity);
  ahead_.from(
      network_.commodity(commodity).origin, [&](int a) { return length(tolls, a, commodity); }, destination);
  for (int a = ahead_.arc_at(destination); a != none; a = ahead_.arc_at(network_.arc(a).from)) {
    travelled_.push_back(routes_.pair(a, commodity));
    trucks_[a] += tolls[travelled_.back()];
  }
  return ahead_.distance(destination);
}

// An item whose toll falls short of its share by a whole truck, or is nothing, is never worth taking.
void Relaxation::list_items(std::span<const float> tolls, int arc) {
  items_.clear();
  const std::span<const int> users = routes_.users(arc);
  if (users.empty()) return;
  const auto capacity = static_cast<double>(network_.arc(arc).capacity);
  int pair = routes_.pair(arc, users.front());
  for (const int k : users) {
    const double share = quantities_[k] / capacity;
    if (tolls[pair] > std::max(0.0, share - 1)) {
      items_.push_back({pair, network_.commodity(k).quantity, share, tolls[pair]});
    }
    ++pair;
  }
}

double Relaxation::pack(std::span<const float> tolls, int arc) {
  list_items(tolls, arc);
  table_.reset(network_.arc(arc).capacity, 1);
  const double gain = table_.solve(items_, 0, chosen_);
  accepted_.insert(accepted_.end(), chosen_.begin(), chosen_.end());
  trucks_[arc] -= gain;
  return gain;
}

// A plan has the commodity aboard on every arc of its path, so each adds what the arc loses by accepting it.
std::vector<double> Relaxation::penalties(std::span<const float> tolls, const Run& run) {
  std::vector<double> losses(routes_.pair_count());
  for (int a = 0; a < network_.arc_count() && !run.interrupted(); ++a) {
    list_items(tolls, a);
    table_.reset(network_.arc(a).capacity, 1);
    const double gain = table_.solve(items_, 0, chosen_);
    table_.reset(network_.arc(a).capacity, 1);
    for (const PackingItem& item : items_) table_.offer(item);
    for (const int k : routes_.users(a)) {
      const int pair = routes_.pair(a, k);
      const double with = tolls[pair] + table_.best(network_.commodity(k).quantity);
      losses[pair] = truck_costs_[a] * std::max(0.0, gain - with);
    }
  }
  std::vector<double> result(routes_.pair_count());
  for (int k = 0; k < network_.commodity_count() && !must_stop(k, run); ++k) {
    const auto plain = [&](int a) { return length(tolls, a, k); };
    behind_.toward(network_.destination(k), plain);
    const double paid = behind_.distance(network_.commodity(k).origin);
    for_each_detour(
        k, [&](int a) { return routes_.allows(a, k) ? plain(a) + losses[routes_.pair(a, k)] : infinity; },
        [&](int pair, double through, double /*cheapest*/) { result[pair] = through - paid; });
  }
  return result;
}

}  // namespace sheaf::network
