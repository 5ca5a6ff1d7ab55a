#include "sheaf/network/lagrangian/dual.hpp"

#include <numeric>

#include "sheaf/network/cuts/separators.hpp"
#include "sheaf/network/share_out.hpp"

namespace sheaf::network {
namespace {

constexpr double least_priced_violation = 0.05;
constexpr double least_price = 1e-5;  // in the scale of its row

// Flushing what has faded keeps subnormal numbers out.
template <class Real>
Real faded(Real value, Real factor) {
  return value * (std::abs(value) < static_cast<Real>(1e-9) ? 0 : factor);
}

class RowCollector final : public CutSink {
public:
  RowCollector(Point point, std::vector<PricedRow>& rows) : point_(point), rows_(rows) {}

  bool add(Row cut) override {
    if (violation(cut.view(), point_) < least_priced_violation) return false;
    if (cut.upper < infinity) {
      for (Term& term : cut.terms) term.coefficient = -term.coefficient;
      cut.lower = -std::exchange(cut.upper, infinity);
    }
    const auto same = [&](const PricedRow& known) { return known.row.terms == cut.terms; };
    if (std::ranges::none_of(rows_, same)) rows_.push_back({std::move(cut)});
    return true;
  }

private:
  Point point_;
  std::vector<PricedRow>& rows_;
};

}  // namespace

Dual::Dual(const Variables& variables, Selection<CutClass> priced, Lockstep& team, const Run& run)
    : variables_(variables),
      priced_(priced),
      team_(team),
      relaxation_(variables, team),
      best_{relaxation_.first_tolls(run)},
      bound_(relaxation_.evaluate(best_.tolls, best_.rows, run)) {
  if (run.interrupted()) return;
  for (int a = 0; a < network().arc_count(); ++a) mean_cost_ += network().arc(a).cost / network().arc_count();
  come_to_rest();
  average_.resize(variables.count());
  absorb(1);
}

template <class Work>
void Dual::for_pairs(Work work) const {
  const Routes& routes = variables_.routes();
  share_out(team_, network().arc_count(), [&](int /*member*/, int first, int end) {
    work(routes.first_pair(first),
         end < network().arc_count() ? routes.first_pair(end) : routes.pair_count());
  });
}

double Dual::mean_toll() const {
  const auto paths = std::span(average_).subspan(network().arc_count());
  return std::inner_product(paths.begin(), paths.end(), best_.tolls.begin(), 0.0) /
         std::accumulate(paths.begin(), paths.end(), 0.0);
}

double Dual::squared_norm() const {
  const Routes& routes = variables_.routes();
  std::vector<double> parts(network().arc_count());
  share_out(team_, network().arc_count(), [&](int /*member*/, int first, int end) {
    for (int a = first; a < end; ++a) {
      const auto slopes = std::span(direction_).subspan(routes.first_pair(a), routes.users(a).size());
      parts[a] =
          network().arc(a).cost * std::transform_reduce(slopes.begin(), slopes.end(), slopes.begin(), 0.0F);
    }
  });
  double sum = std::accumulate(parts.begin(), parts.end(), 0.0);
  for (const auto& [row, price] : best_.rows) {
    const double slope = shortfall(row);
    if (price > 0 || slope > 0) sum += price_scale(row) * slope * slope;
  }
  return std::max(sum, 1e-9 * mean_cost_);
}

double Dual::explore(const Prices& from, double length, double weight, const Run& run) {
  ++iterations_;
  for_pairs([&, factor = static_cast<float>(length)](int first, int end) {
    for (int pair = first; pair < end; ++pair) {
      trial_.tolls[pair] = std::max(0.0F, from.tolls[pair] + factor * direction_[pair]);
    }
  });
  for (std::size_t i = 0; i < from.rows.size(); ++i) {
    const auto& [row, price] = from.rows[i];
    trial_.rows[i].price = std::max(0.0, price + length * price_scale(row) * shortfall(row));
  }
  const double bound = relaxation_.evaluate(trial_.tolls, trial_.rows, run);
  if (std::isfinite(bound)) absorb(weight);
  return bound;
}

void Dual::absorb(double weight) {
  const auto paths = std::span(average_).subspan(network().arc_count());
  for_pairs([&, kept = 1 - weight](int first, int end) {
    for (int pair = first; pair < end; ++pair)
      direction_[pair] = faded(direction_[pair], static_cast<float>(kept));
    for (int pair = first; pair < end; ++pair) paths[pair] = faded(paths[pair], kept);
  });
  for (int a = 0; a < network().arc_count(); ++a) {
    average_[Variables::n(a)] = faded(trucks(a), 1 - weight) + weight * relaxation_.trucks(a);
    for (const int pair : relaxation_.accepted(a)) direction_[pair] -= static_cast<float>(weight);
  }
  for (int k = 0; k < network().commodity_count(); ++k) {
    for (const int a : relaxation_.travelled(k)) {
      const int pair = variables_.routes().pair(a, k);
      direction_[pair] += static_cast<float>(weight);
      paths[pair] += weight;
    }
  }
}

void Dual::keep_trial(double bound) {
  bound_ = bound;
  std::swap(best_, trial_);
}

void Dual::blend_into(Prices& mean, double share) const {
  for_pairs([&, part = static_cast<float>(share)](int first, int end) {
    for (int pair = first; pair < end; ++pair) {
      mean.tolls[pair] = faded(mean.tolls[pair], 1 - part) + part * trial_.tolls[pair];
    }
  });
  for (std::size_t i = 0; i < mean.rows.size(); ++i) {
    auto& [row, price] = mean.rows[i];
    price = (price < least_price * price_scale(row) ? 0 : (1 - share) * price) + share * trial_.rows[i].price;
  }
}

void Dual::offer(Prices& prices, const Run& run) {
  const double bound = relaxation_.evaluate(prices.tolls, prices.rows, run);
  if (bound <= bound_) return;
  bound_ = bound;
  best_ = prices;
}

void Dual::renew_rows(Run& run) {
  std::erase_if(best_.rows, [](const PricedRow& known) { return known.price == 0; });
  RowCollector collector(average_, best_.rows);
  for (const CutClass kind : {CutClass::cutset, CutClass::one_exit}) {
    if (priced_.has(kind) && !run.interrupted()) separate(kind, {variables_, average_, collector, run});
  }
  trial_.rows = best_.rows;
}

void Dual::come_to_rest() {
  trial_ = best_;
  direction_.assign(best_.tolls.size(), 0);
}

void Dual::confine(const Prices& prices, std::span<const TruckRange> ranges, const Run& run) {
  relaxation_.confine(ranges);
  best_ = prices;
  trial_.rows = prices.rows;
  bound_ = relaxation_.evaluate(best_.tolls, best_.rows, run);
}

std::optional<Routes> Dual::routes_within(double cutoff, const Run& run) {
  const double bound = relaxation_.evaluate(best_.tolls, best_.rows, run);
  const std::vector<double> penalties = relaxation_.penalties(best_.tolls, run);
  return Routes::reachable(network(), run, [&](int a, int k) {
    const int pair = variables_.routes().pair(a, k);
    return pair != none && !(bound + penalties[pair] > cutoff);
  });
}

}  // namespace sheaf::network
