#include "sheaf/network/lagrangian/volume.hpp"

#include "sheaf/network/cuts/separators.hpp"

namespace sheaf::network {
namespace {

constexpr double first_step_factor = 0.02;
constexpr double largest_step_factor = 2;
constexpr double least_step_factor = 1e-4;
constexpr int patience = 10;
constexpr double first_weight = 0.1;
constexpr double least_weight = 0.01;
constexpr double weight_decay = 0.9;
constexpr int iterations_between_rounds = 50;
constexpr double least_priced_violation = 0.05;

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

Volume::Volume(const Variables& variables, Selection<CutClass> priced, const Run& run)
    : variables_(variables),
      priced_(priced),
      relaxation_(variables),
      best_tolls_(relaxation_.first_tolls(run)),
      tolls_(best_tolls_),
      direction_(tolls_.size()),
      average_(variables.count()),
      step_factor_(first_step_factor),
      weight_(first_weight) {
  bound_ = relaxation_.evaluate(tolls_, rows_, run);
  absorb(1);
}

bool Volume::has_converged() const {
  return step_factor_ < least_step_factor;
}

void Volume::ascend(std::int64_t iterations, Record& record, Run& run) {
  record.raise_bound(bound_);
  for (; iterations > 0 && !has_converged() && !record.is_final(); --iterations) {
    if (++iterations_ % iterations_between_rounds == 0) renew_rows(run);
    step(record.cost() - bound_);
    const double bound = relaxation_.evaluate(tolls_, rows_, run);
    if (bound == -infinity) return;
    const bool improved = bound > bound_;
    absorb(weight_);
    adapt_step(improved);
    if (!improved) continue;
    bound_ = bound;
    best_tolls_.swap(tolls_);
    for (std::size_t i = 0; i < rows_.size(); ++i) best_rows_[i].price = rows_[i].price;
    record.raise_bound(bound_);
  }
}

// Polyak's rule, in a norm that weighs each toll by the cost of its arc's trucks.
void Volume::step(double gap) {
  const Network& network = variables_.network();
  double squared_norm = 0;
  double mean_cost = 0;
  std::size_t pair = 0;
  for (int a = 0; a < network.arc_count(); ++a) {
    float sum = 0;
    for (const std::size_t end = pair + variables_.routes().users(a).size(); pair < end; ++pair) {
      sum += direction_[pair] * direction_[pair];
    }
    squared_norm += network.arc(a).cost * sum;
    mean_cost += network.arc(a).cost / network.arc_count();
  }
  std::vector<double> slopes;
  for (const auto& [row, price] : best_rows_) {
    const double slope = row.lower - activity(row.terms, average_);
    const double scale = mean_cost / static_cast<double>(row.terms.size());
    slopes.push_back(price > 0 || slope > 0 ? scale * slope : 0);
    squared_norm += slopes.back() * slope;
  }
  const double length = std::min(1.0, step_factor_ * gap / std::max(squared_norm, 1e-9 * mean_cost));
  for (pair = 0; pair < tolls_.size(); ++pair) {
    tolls_[pair] = std::max(0.0F, best_tolls_[pair] + static_cast<float>(length) * direction_[pair]);
  }
  for (std::size_t i = 0; i < rows_.size(); ++i) {
    rows_[i].price = std::max(0.0, best_rows_[i].price + length * slopes[i]);
  }
}

void Volume::absorb(double weight) {
  const int arcs = variables_.network().arc_count();
  // Flushing what has faded keeps subnormal numbers out.
  for (float& slope : direction_)
    slope = std::abs(slope) < 1e-9F ? 0 : slope * static_cast<float>(1 - weight);
  for (double& value : average_) value = std::abs(value) < 1e-9 ? 0 : value * (1 - weight);
  for (int a = 0; a < arcs; ++a) average_[Variables::n(a)] += weight * relaxation_.trucks()[a];
  for (const int pair : relaxation_.travelled()) {
    direction_[pair] += static_cast<float>(weight);
    average_[arcs + pair] += weight;
  }
  for (const int pair : relaxation_.accepted()) direction_[pair] -= static_cast<float>(weight);
}

void Volume::adapt_step(bool improved) {
  if (improved) {
    failures_ = 0;
    step_factor_ = std::min(largest_step_factor, step_factor_ * 1.1);
  } else if (++failures_ == patience) {
    failures_ = 0;
    step_factor_ *= 0.66;
    weight_ = std::max(least_weight, weight_ * weight_decay);
  }
}

void Volume::renew_rows(Run& run) {
  std::erase_if(best_rows_, [](const PricedRow& known) { return known.price == 0; });
  RowCollector collector(average_, best_rows_);
  for (const CutClass kind : {CutClass::cutset, CutClass::one_exit}) {
    if (priced_.has(kind)) separate(kind, {variables_, average_, collector, run});
  }
  rows_ = best_rows_;
}

Routes Volume::routes_within(double cutoff, const Run& run) {
  const double bound = relaxation_.evaluate(best_tolls_, best_rows_, run);
  const std::vector<double> penalties = relaxation_.penalties(best_tolls_, run);
  return Routes::reachable(variables_.network(), [&](int a, int k) {
    const int pair = variables_.routes().pair(a, k);
    return pair != none && !(bound + penalties[pair] > cutoff);
  });
}

}  // namespace sheaf::network
