#include "sheaf/lp/dense/engine.hpp"

#include "sheaf/lp/dense/instruction_set.hpp"
#include "sheaf/lp/dense/primal_simplex.hpp"
#include "sheaf/lp/dense/state_store.hpp"
#include "sheaf/lp/dual_bound.hpp"
#include "sheaf/lp/sparse_engine.hpp"

namespace sheaf::dense {
namespace {

template <class Real>
class Engine final : public EngineBase {
public:
  Engine(const Model& model, const Kernels<Real>& kernels, const EngineOptions& options)
      : model_(model, kernels),
        scratch_(model.column_count()),
        main_(model_, scratch_),
        probed_(main_),
        dual_(model_, scratch_),
        primal_(model_, scratch_),
        store_(options.copy_bytes),
        dual_bound_(model, model_.is_zero_one ? &model_.rows : nullptr),
        rescues_(options.rescues),
        model_is_empty_(has_empty_range()) {}

  std::span<const double> lower() const override { return now_->lower(); }
  std::span<const double> upper() const override { return now_->upper(); }
  int row_count() const override { return now_->row_count(); }
  RowView row(int index) const override { return now_->row(index); }
  bool tighten(int column, double low, double high) override { return now_->tighten(column, low, high); }
  void add_row(std::shared_ptr<const Row> added, RowKind kind) override {
    now_->add_row({std::move(added), kind});
  }

  std::vector<std::shared_ptr<const Row>> drop_slack_cuts() override {
    std::vector<std::shared_ptr<const Row>> dropped;
    std::vector<double>& row_duals = solution().duals;
    row_duals.resize(row_count());
    for (int i = row_count() - 1; i >= model_.row_count; --i) {
      const AddedRow& added = main_.added()[i - model_.row_count].added;
      if (added.kind != RowKind::cut || main_.place_of(model_.column_count + i) >= 0 || row_duals[i] != 0)
        continue;
      dropped.push_back(added.row);
      main_.remove_added_row(i - model_.row_count);
      row_duals.erase(row_duals.begin() + i);
    }
    std::ranges::reverse(dropped);
    return dropped;
  }

  LpStatus solve(const LpLimits& limits) override {
    LpSolution& result = solution();
    const LpStatus status = solve_and_prove(limits, result, Demand::optimum);
    was_rescued_ = status == LpStatus::failed;
    if (was_rescued_) return rescue(limits);
    if (status == LpStatus::optimal) {
      result.set_duals(row_count(), multipliers_);
      read_values(result.values);
    }
    return status;
  }

  Probe probe(const SetRestriction& restriction, const LpLimits& limits) override {
    probed_ = main_;
    const Detour detour(*this);
    if (!impose(restriction)) return {LpStatus::infeasible, infinity};
    const LpStatus status = solve_and_prove(limits, probe_result_, Demand::estimate);
    return {status, probe_result_.objective};
  }

  double penalty(int column, Side side) override {
    if (was_rescued_ || !main_.has_row(column)) return 0;
    const double value = main_.values()[column];
    return dual_.penalty(main_, column, std::floor(value) + (side == Side::up ? 1 : 0) - value);
  }

  bool stiffness(std::span<const int> columns, double floor, std::span<Stiffness> result) override {
    if (!was_rescued_) dual_.stiffness(main_, columns, floor, result);
    return !was_rescued_;
  }

  std::vector<Term> basis_multipliers(int column) override {
    std::vector<Term> result;
    if (!was_rescued_ && main_.has_row(column)) main_.multipliers(main_.row_of(column), 1, result);
    return result;
  }

  std::shared_ptr<const LpState> save() override { return store_.save(main_); }
  void restore(const LpState& state) override { store_.restore(state, main_); }
  std::shared_ptr<const LpState> portable(std::shared_ptr<const LpState> state) override {
    return store_.portable(std::move(state));
  }
  std::int64_t iterations() const override { return iterations_; }

private:
  // Either way, a hopeless status is proven.
  enum class Demand { optimum, estimate };

  // While it lives, the engine works on the probe's tableau.
  struct Detour {
    explicit Detour(Engine& owner) : engine(owner) { engine.now_ = &engine.probed_; }
    Detour(const Detour&) = delete;
    Detour& operator=(const Detour&) = delete;
    ~Detour() { engine.now_ = &engine.main_; }
    Engine& engine;
  };

  LpStatus solve_and_prove(const LpLimits& limits, LpSolution& result, Demand demand) {
    const auto is_empty = [](const ScaledRow& added) {
      return added.added.row->lower > added.added.row->upper;
    };
    LpStatus status = LpStatus::infeasible;
    if (!model_is_empty_ && std::ranges::none_of(now_->added(), is_empty)) {
      last_iteration_ = iterations_ + std::min(limits.iterations, LpLimits{}.iterations - iterations_);
      status = attempt(limits, result, demand);
      for (int retries = demand == Demand::optimum ? 2 : 0; status == LpStatus::failed && retries > 0;
           --retries) {
        now_->build(now_->basis());
        status = attempt(limits, result, demand);
      }
    }
    if (status == LpStatus::infeasible) result.bound = result.objective = infinity;
    if (status == LpStatus::failed) result.bound = result.objective = -infinity;
    return status;
  }

  LpStatus attempt(const LpLimits& limits, LpSolution& result, Demand demand) {
    for (bool tidied = false;; tidied = true) {
      const LpStatus status = run_dual(limits, result);
      if (demand == Demand::estimate || is_hopeless(status) || status == LpStatus::failed) return status;
      if (prove_bound(result) > limits.cutoff) return LpStatus::cut_off;
      if (status == LpStatus::limit) return status;
      if (!dual_.tight_rows_hold(*now_)) return LpStatus::failed;
      result.objective = dual_bound_.objective(now_->values());
      const bool is_close = bound_is_close(result, tidied && now_->pivots_since_build() == 0);
      if (is_close && (tidied || !now_->has_shifted_costs())) return LpStatus::optimal;
      if (tidied || !run_primal(limits)) return LpStatus::failed;
    }
  }

  LpStatus run_dual(const LpLimits& limits, LpSolution& result) {
    double check_above = limits.cutoff;
    dual_.begin();
    for (const std::int64_t give_up = iterations_ + most_steps(); iterations_ < give_up; ++iterations_) {
      result.objective = now_->objective();
      if (result.objective > check_above) {
        if (prove_bound(result) > limits.cutoff) return LpStatus::cut_off;
        check_above = result.objective + std::max(0.0, limits.cutoff - result.bound);
      }
      if (is_out_of_time(limits)) return LpStatus::limit;
      const Step step = dual_.step(*now_);
      if (step == Step::finished)
        return std::isfinite(result.objective) ? LpStatus::optimal : LpStatus::failed;
      if (step == Step::blocked) {
        dual_.infeasibility_proof(*now_, multipliers_);
        return DualBound::proves_infeasible(*this, multipliers_) ? LpStatus::infeasible : LpStatus::failed;
      }
    }
    return LpStatus::failed;
  }

  // Returns false if it could not finish. The tableau is left dual feasible.
  bool run_primal(const LpLimits& limits) {
    const std::int64_t give_up = iterations_ + most_steps();
    Step step = Step::pivoted;
    while (iterations_ < give_up && !is_out_of_time(limits) &&
           (step = primal_.step(*now_)) == Step::pivoted) {
      ++iterations_;
    }
    now_->make_dual_feasible();
    return step != Step::blocked && iterations_ < give_up;
  }

  std::int64_t most_steps() const { return 1000 + std::int64_t{20} * (row_count() + now_->column_count()); }

  bool is_out_of_time(const LpLimits& limits) const {
    constexpr int iterations_between_polls = 32;
    return iterations_ >= last_iteration_ || (iterations_ % iterations_between_polls == 0 &&
                                              limits.run != nullptr && limits.run->interrupted());
  }

  double prove_bound(LpSolution& result) {
    now_->multipliers(now_->costs(), model_.cost_unit, multipliers_);
    return result.bound = dual_bound_.evaluate(*this, multipliers_, result.reduced_costs);
  }

  // From a tableau that was just built, no better can be had.
  bool bound_is_close(const LpSolution& result, bool is_fresh) const {
    constexpr double lenience = 1000;
    const double size = std::abs(result.objective - model_.offset) + model_.cost_unit;
    const double allowed = Tolerance<Real>::duality_gap * (is_fresh ? lenience : 1) * size;
    return std::abs(result.objective - result.bound) <= allowed + 0x1p-45 * std::abs(model_.offset);
  }

  void read_values(std::vector<double>& result) const {
    result.assign(main_.values().begin(), main_.values().end());
    for (const int j : main_.basic_columns()) {
      const double whole = std::rint(result[j]) + 0.0;
      if (std::abs(result[j] - whole) <= Tolerance<Real>::snap) result[j] = whole;
    }
  }

  LpStatus rescue(const LpLimits& limits) {
    if (rescues_ != nullptr) ++*rescues_;
    const std::unique_ptr<LpEngine> glpk = make_glpk_engine(model_.model);
    for (int j = 0; j < model_.column_count; ++j) glpk->tighten(j, lower()[j], upper()[j]);
    for (const ScaledRow& added : main_.added()) glpk->add_row(added.added.row, added.added.kind);
    const LpStatus status = glpk->solve(limits);
    iterations_ += glpk->iterations();
    const auto copy = [](std::span<const double> values) {
      return std::vector(values.begin(), values.end());
    };
    solution() = {glpk->bound(), glpk->objective(), copy(glpk->values()), copy(glpk->duals()),
                  copy(glpk->reduced_costs())};
    main_.build(main_.basis());
    return status;
  }

  ScaledModel<Real> model_;
  Scratch<Real> scratch_;
  Tableau<Real> main_;
  Tableau<Real> probed_;
  Tableau<Real>* now_ = &main_;
  DualSimplex<Real> dual_;
  PrimalSimplex<Real> primal_;
  StateStore<Real> store_;
  DualBound dual_bound_;
  LpSolution probe_result_;
  std::vector<Term> multipliers_;
  std::int64_t iterations_ = 0;
  std::int64_t last_iteration_ = 0;
  std::int64_t* rescues_;
  bool was_rescued_ = false;
  bool model_is_empty_;
};

}  // namespace

std::unique_ptr<LpEngine> make_engine(const Model& model, const EngineOptions& options) {
  const KernelSet& kernels =
      options.kernels != nullptr ? *options.kernels : *available_instruction_sets().back().kernels;
  if (options.precision == Precision::single)
    return std::make_unique<Engine<float>>(model, kernels.single, options);
  return std::make_unique<Engine<double>>(model, kernels.full, options);
}

}  // namespace sheaf::dense
