#include "sheaf/lp/gradient/engine.hpp"

#include <algorithm>
#include <stdexcept>

#include "sheaf/lp/engine_base.hpp"
#include "sheaf/lp/gradient/method.hpp"

namespace sheaf::gradient {
namespace {

enum class Fixing : char { free, out, in };

struct State final : LpState {
  std::size_t bytes() const override {
    return sizeof(*this) + rest->bytes() + (point.x.size() + point.y.size()) * sizeof(float) +
           fixings.size() + simplex_bytes;
  }

  std::shared_ptr<const Remainder> rest;  // may still have columns that were fixed after its solve
  Point point;
  std::vector<Fixing> fixings;
  int stuck = 0;                           // solves in a row
  std::shared_ptr<const LpState> simplex;  // of the last node on the way here that needed it
  std::size_t simplex_bytes = 0;           // counted at that node only
};

void gather(std::vector<float>& values, std::span<const int> places) {
  for (std::size_t k = 0; k < places.size(); ++k) values[k] = values[places[k]];
  values.resize(places.size());
  values.resize(padded(places.size()), 0);
}

class Engine final : public EngineBase {
public:
  Engine(const Model& model, std::unique_ptr<LpEngine> simplex, const Kernels& kernels)
      : model_(model),
        simplex_(std::move(simplex)),
        shrinker_(model, kernels),
        method_(model, kernels),
        lower_(model.column_count(), 0),
        upper_(model.column_count(), 1) {
    now_.rest = std::make_shared<const Remainder>(model);
    now_.point.x.resize(padded(model.column_count()));
    now_.point.y.resize(padded(model.row_count()));
    now_.fixings.resize(model.column_count());
  }

  std::span<const double> lower() const override { return lower_; }
  std::span<const double> upper() const override { return upper_; }
  int row_count() const override { return model_.row_count(); }
  RowView row(int index) const override { return model_.row(index); }

  bool tighten(int column, double low, double high) override {
    const bool may_be_out = low <= 0 && high >= 0 && lower_[column] == 0;
    const bool may_be_in = low <= 1 && high >= 1 && upper_[column] == 1;
    if (may_be_out != may_be_in) {
      now_.fixings[column] = may_be_in ? Fixing::in : Fixing::out;
      lower_[column] = upper_[column] = may_be_in ? 1 : 0;
    }
    return may_be_out || may_be_in;
  }

  void add_row(std::shared_ptr<const Row> /*row*/, RowKind /*kind*/) override {
    throw std::logic_error("the gradient engine takes no further rows");
  }
  std::vector<std::shared_ptr<const Row>> drop_slack_cuts() override { return {}; }

  LpStatus solve(const LpLimits& limits) override {
    LpSolution& result = solution();
    by_simplex_ = false;
    now_.simplex_bytes = 0;
    result.bound = infinity;
    if (!shrink()) return LpStatus::infeasible;
    result.bound = -infinity;
    if (gave_up()) return solve_by_simplex(limits);

    ++attempts_;
    const Finding finding = method_.solve(*now_.rest, now_.point, limits.cutoff);
    result.bound = finding.bound;
    if (finding.ending == Ending::proven) return LpStatus::cut_off;
    constexpr int patience = 3;
    now_.stuck = finding.ending == Ending::stuck ? now_.stuck + 1 : 0;
    if (finding.ending == Ending::lost || now_.stuck >= patience) {
      ++rescues_;
      return solve_by_simplex(limits);
    }
    result.objective = std::clamp(finding.estimate, finding.bound, limits.cutoff);
    publish(limits.cutoff - finding.bound);
    return LpStatus::optimal;
  }

  Probe probe(const SetRestriction& restriction, const LpLimits& limits) override {
    const State before = now_;
    Probe result{LpStatus::infeasible, infinity};
    if (impose(restriction) && shrink()) {
      const Finding finding = method_.solve(*now_.rest, now_.point, limits.cutoff);
      result = {finding.ending == Ending::proven ? LpStatus::cut_off : LpStatus::optimal, finding.estimate};
    }
    restore(before);
    return result;
  }

  // Without a tableau: a column that covers many rows at even prices is harder to replace than one that lives
  // on a few dear rows.
  bool stiffness(std::span<const int> columns, double floor, std::span<Stiffness> result) override {
    if (by_simplex_ && gave_up() && simplex_->stiffness(columns, floor, result)) return true;
    const Remainder& rest = *now_.rest;
    row_weights_.assign(rest.row_count(), 1);
    row_weights_.resize(padded(rest.row_count()), 0);
    method_.sum_by_column(rest, row_weights_, lengths_);
    for (int place = 0; place < rest.row_count(); ++place) {
      const auto price = static_cast<float>(duals()[rest.rows[place]] / floor);
      row_weights_[place] = price * price;
    }
    method_.sum_by_column(rest, row_weights_, squared_prices_);
    auto next = rest.columns.begin();
    for (std::size_t k = 0; k < columns.size(); ++k) {
      next = std::find(next, rest.columns.end() - 1, columns[k]);
      const auto place = next - rest.columns.begin();
      const float both = std::sqrt(lengths_[place] / std::sqrt(squared_prices_[place] + 1e-6F));
      result[k] = {both, both};
    }
    return true;
  }

  std::shared_ptr<const LpState> save() override { return std::make_shared<State>(now_); }

  void restore(const LpState& state) override {
    now_ = static_cast<const State&>(state);
    for (std::size_t j = 0; j < lower_.size(); ++j) {
      lower_[j] = static_cast<int>(now_.fixings[j] == Fixing::in);
      upper_[j] = static_cast<int>(now_.fixings[j] != Fixing::out);
    }
  }

  std::shared_ptr<const LpState> portable(std::shared_ptr<const LpState> state) override {
    auto copy = std::make_shared<State>(static_cast<const State&>(*state));
    copy->simplex.reset();
    copy->simplex_bytes = 0;
    return copy;
  }

  std::int64_t iterations() const override { return method_.work() + simplex_->iterations(); }

private:
  // A rescue starts from a far basis, and costs what the steps save at dozens of nodes.
  bool gave_up() const { return rescues_ > 40 + attempts_ / 30; }

  // Returns false if a row can no longer be covered.
  bool shrink() {
    if (std::optional<Remainder> smaller = shrinker_.shrink(*now_.rest, lower_, upper_)) {
      now_.rest = std::make_shared<const Remainder>(std::move(*smaller));
      gather(now_.point.x, shrinker_.column_places());
      gather(now_.point.y, shrinker_.row_places());
    }
    return !now_.rest->has_empty_row();
  }

  // `room` is what the bound leaves to the cut-off. A column that is about to be fixed gets its final value.
  void publish(double room) {
    const Remainder& rest = *now_.rest;
    LpSolution& result = solution();
    result.values = lower_;
    result.reduced_costs.assign(lower_.size(), 0);
    result.duals.assign(row_count(), 0);
    for (int place = 0; place < rest.row_count(); ++place)
      result.duals[rest.rows[place]] = method_.multiplier(place);
    bool fractional = false;
    for (int place = 0; place < rest.column_count(); ++place) {
      const int j = rest.columns[place];
      const double reduced = result.reduced_costs[j] = method_.reduced_costs()[place];
      double value = method_.values()[place];
      if (std::abs(reduced) > room) value = reduced > 0 ? 0 : 1;
      constexpr double noise = 0.02;
      const bool between = value >= noise && value <= 1 - noise;
      result.values[j] = between ? value : static_cast<int>(value > noise);
      fractional |= between;
    }
    if (!fractional) mark_uncovered_row();
  }

  // An integral point must be a cover. If it is not, a column of an uncovered row gets a half.
  void mark_uncovered_row() {
    std::vector<double>& point = solution().values;
    for (const int i : now_.rest->rows) {
      const std::span<const Term> terms = model_.row(i).terms;
      if (activity(terms, point) > 0) continue;
      point[std::ranges::find(terms, 1, [&](const Term& term) { return upper_[term.index]; })->index] = 0.5;
      return;
    }
  }

  LpStatus solve_by_simplex(const LpLimits& limits) {
    if (!simplex_root_) {
      simplex_->solve({.run = limits.run});
      simplex_root_ = simplex_->save();
    }
    simplex_->restore(now_.simplex ? *now_.simplex : *simplex_root_);
    for (int j = 0; j < model_.column_count(); ++j) {
      if (lower_[j] == upper_[j]) simplex_->tighten(j, lower_[j], upper_[j]);
    }
    const LpStatus status = simplex_->solve(limits);
    LpSolution& result = solution();
    if (status != LpStatus::optimal) {
      result.bound = std::max(result.bound, simplex_->bound());
      return status;
    }
    by_simplex_ = true;
    now_.simplex = simplex_->save();
    now_.simplex_bytes = now_.simplex->bytes();
    result.bound = simplex_->bound();
    result.objective = simplex_->objective();
    result.values.assign(simplex_->values().begin(), simplex_->values().end());
    result.duals.assign(simplex_->duals().begin(), simplex_->duals().end());
    result.reduced_costs.assign(simplex_->reduced_costs().begin(), simplex_->reduced_costs().end());
    start_from(result);
    return status;
  }

  void start_from(const LpSolution& optimum) {
    const Remainder& rest = *now_.rest;
    const auto pick = [](const std::vector<double>& all) {
      return [&all](int k) { return static_cast<float>(std::max(0.0, all[k])); };
    };
    std::ranges::transform(rest.columns, now_.point.x.begin(), pick(optimum.values));
    std::ranges::transform(rest.rows, now_.point.y.begin(), pick(optimum.duals));
    if (rest.row_count() == 0) return;
    if (now_.point.unit_cost > 0) now_.point.pace *= 0.9F;
    now_.point.calibrate(optimum.objective - rest.taken_cost);
    now_.stuck = 0;
  }

  const Model& model_;
  std::unique_ptr<LpEngine> simplex_;  // outlives the states below
  std::shared_ptr<const LpState> simplex_root_;
  Shrinker shrinker_;
  Method method_;
  State now_;
  std::vector<double> lower_;
  std::vector<double> upper_;
  bool by_simplex_ = false;  // the last solve
  std::int64_t attempts_ = 0;
  std::int64_t rescues_ = 0;
  std::vector<float> row_weights_;
  std::vector<float> lengths_;
  std::vector<float> squared_prices_;
};

}  // namespace

const Kernels& best_kernels() {
#ifdef __x86_64__
  if (__builtin_cpu_supports("avx2")) return avx2_kernels();
#endif
  return baseline_kernels();
}

std::unique_ptr<LpEngine> make_engine(const Model& model, std::unique_ptr<LpEngine> simplex,
                                      const Kernels& kernels) {
  return std::make_unique<Engine>(model, std::move(simplex), kernels);
}

}  // namespace sheaf::gradient
