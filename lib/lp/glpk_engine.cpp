#include "sheaf/lp/glpk_engine.hpp"

#include <glpk.h>

#include "sheaf/lp/dual_bound.hpp"
#include "sheaf/lp/engine_base.hpp"
#include "sheaf/lp/glpk_problem.hpp"

namespace sheaf {
namespace {

struct GlpkState final : LpState {
  struct Range {
    int column;
    double lower;
    double upper;
  };

  std::vector<Range> changed;  // against the engine's reference bounds
  std::vector<AddedRow> added;
  GlpkBasis basis;

  std::size_t bytes() const override {
    return sizeof(*this) + changed.size() * sizeof(Range) + added.size() * sizeof(AddedRow) +
           basis.columns.size() + basis.rows.size();
  }
};

class GlpkEngine final : public EngineBase {
public:
  explicit GlpkEngine(const Model& model) : model_(model), problem_(model), dual_bound_(model) {
    for (int j = 0; j < model.column_count(); ++j) {
      now_.lower.push_back(model.column(j).lower);
      now_.upper.push_back(model.column(j).upper);
      now_.basis.columns.push_back(dual_bound_.costs()[j] < 0 ? GLP_NU : GLP_NL);
    }
    now_.basis.rows.assign(model.row_count(), GLP_BS);
  }

  std::span<const double> lower() const override { return now_.lower; }
  std::span<const double> upper() const override { return now_.upper; }
  int row_count() const override { return static_cast<int>(now_.basis.rows.size()); }

  RowView row(int index) const override {
    return index < model_.row_count() ? model_.row(index)
                                      : now_.added[index - model_.row_count()].row->view();
  }

  bool tighten(int column, double low, double high) override {
    low = std::max(low, now_.lower[column]);
    high = std::min(high, now_.upper[column]);
    if (low > high) return false;
    now_.lower[column] = low;
    now_.upper[column] = high;
    return true;
  }

  void add_row(std::shared_ptr<const Row> added, RowKind kind) override {
    now_.added.push_back({std::move(added), kind});
    now_.basis.rows.push_back(GLP_BS);
  }

  std::vector<std::shared_ptr<const Row>> drop_slack_cuts() override {
    std::vector<std::shared_ptr<const Row>> dropped;
    std::vector<double>& row_duals = solution().duals;
    row_duals.resize(row_count());
    const std::size_t first = model_.row_count();
    std::size_t kept = 0;
    for (std::size_t i = 0; i < now_.added.size(); ++i) {
      if (now_.added[i].kind == RowKind::cut && now_.basis.rows[first + i] == GLP_BS) {
        dropped.push_back(now_.added[i].row);
        continue;
      }
      now_.added[kept] = now_.added[i];
      now_.basis.rows[first + kept] = now_.basis.rows[first + i];
      row_duals[first + kept++] = row_duals[first + i];
    }
    now_.added.resize(kept);
    now_.basis.rows.resize(first + kept);
    row_duals.resize(first + kept);
    return dropped;
  }

  LpStatus solve(const LpLimits& limits) override {
    LpSolution& result = solution();
    const LpStatus status = solve_and_prove(limits, result);
    if (status == LpStatus::optimal) {
      problem_.read_values(result.values);
      result.objective = dual_bound_.objective(result.values);
      result.set_duals(row_count(), multipliers_);
    }
    return status;
  }

  Probe probe(const SetRestriction& restriction, const LpLimits& limits) override {
    // Assigning in place keeps the spans from lower() and upper() valid.
    before_probe_ = now_;
    Probe result{LpStatus::infeasible, infinity};
    if (impose(restriction)) result = {solve_and_prove(limits, probed_), probed_.objective};
    now_ = before_probe_;
    return result;
  }

  std::vector<Term> basis_multipliers(int column) override {
    return problem_.basis_multipliers(now_, column);
  }

  std::shared_ptr<const LpState> save() override {
    // The first state saved is the root's, whose many fixings the others need not repeat.
    if (reference_.lower.empty()) reference_ = now_;
    auto state = std::make_shared<GlpkState>();
    for (int j = 0; j < model_.column_count(); ++j) {
      if (now_.lower[j] != reference_.lower[j] || now_.upper[j] != reference_.upper[j]) {
        state->changed.push_back({j, now_.lower[j], now_.upper[j]});
      }
    }
    state->added = now_.added;
    state->basis = now_.basis;
    return state;
  }

  void restore(const LpState& saved) override {
    const auto& state = static_cast<const GlpkState&>(saved);
    now_.lower = reference_.lower;
    now_.upper = reference_.upper;
    for (const auto& [column, low, high] : state.changed) {
      now_.lower[column] = low;
      now_.upper[column] = high;
    }
    now_.added = state.added;
    now_.basis = state.basis;
  }

  std::int64_t iterations() const override { return problem_.iterations(); }

private:
  // Sets the bound, the reduced costs and GLPK's objective. A cut-off stands only if the bound confirms it.
  LpStatus solve_and_prove(const LpLimits& limits, LpSolution& result) {
    const LpStatus status = has_empty_range() ? LpStatus::infeasible : problem_.solve(now_, limits);
    if (status == LpStatus::infeasible || status == LpStatus::unbounded || status == LpStatus::failed) {
      result.bound = result.objective = status == LpStatus::infeasible ? infinity : -infinity;
      return status;
    }
    problem_.read_multipliers(multipliers_);
    result.bound = dual_bound_.evaluate(*this, multipliers_, result.reduced_costs);
    result.objective = problem_.objective();
    if (result.bound > limits.cutoff) return LpStatus::cut_off;
    if (status != LpStatus::cut_off) return status;
    return solve_and_prove({infinity, limits.iterations, limits.run}, result);
  }

  const Model& model_;
  GlpkProblem problem_;
  DualBound dual_bound_;
  GlpkRelaxation now_;
  GlpkRelaxation reference_;
  GlpkRelaxation before_probe_;
  LpSolution probed_;
  std::vector<Term> multipliers_;
};

}  // namespace

std::unique_ptr<LpEngine> make_glpk_engine(const Model& model) {
  return std::make_unique<GlpkEngine>(model);
}

}  // namespace sheaf
