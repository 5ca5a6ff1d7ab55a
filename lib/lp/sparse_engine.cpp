#include "sheaf/lp/sparse_engine.hpp"

#include "sheaf/lp/dual_bound.hpp"
#include "sheaf/lp/engine_base.hpp"
#include "sheaf/lp/glpk_problem.hpp"
#include "sheaf/lp/sparse/simplex.hpp"

namespace sheaf {
namespace {

struct SparseState final : LpState {
  struct Range {
    int column;
    double lower;
    double upper;
  };

  std::shared_ptr<const Relaxation> reference;
  std::vector<Range> changed;  // against its bounds
  std::vector<AddedRow> added;
  Basis basis;

  std::size_t bytes() const override {
    return sizeof(*this) + changed.size() * sizeof(Range) + added.size() * sizeof(AddedRow) +
           basis.columns.size() + basis.rows.size();
  }
};

class SparseEngine final : public EngineBase {
public:
  // `own` may be null.
  SparseEngine(const Model& model, std::unique_ptr<RelaxationSolver> own)
      : model_(model), own_(std::move(own)), glpk_(model), dual_bound_(model) {
    for (int j = 0; j < model.column_count(); ++j) {
      now_.lower.push_back(model.column(j).lower);
      now_.upper.push_back(model.column(j).upper);
      now_.basis.columns.push_back(dual_bound_.costs()[j] < 0 ? Place::at_upper : Place::at_lower);
    }
    now_.basis.rows.assign(model.row_count(), Place::basic);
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
    now_.basis.rows.push_back(Place::basic);
  }

  std::vector<std::shared_ptr<const Row>> drop_slack_cuts() override {
    std::vector<std::shared_ptr<const Row>> dropped;
    std::vector<double>& row_duals = solution().duals;
    row_duals.resize(row_count());
    const std::size_t first = model_.row_count();
    std::size_t kept = 0;
    for (std::size_t i = 0; i < now_.added.size(); ++i) {
      if (now_.added[i].kind == RowKind::cut && now_.basis.rows[first + i] == Place::basic) {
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
      last_->read_values(result.values);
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
    return own_ ? own_->basis_multipliers(now_, column) : glpk_.basis_multipliers(now_, column);
  }

  std::shared_ptr<const LpState> save() override {
    // The first state saved is the root's, whose many fixings the others need not repeat.
    if (!reference_) reference_ = std::make_shared<const Relaxation>(now_);
    auto state = std::make_shared<SparseState>();
    state->reference = reference_;
    for (int j = 0; j < model_.column_count(); ++j) {
      if (now_.lower[j] != reference_->lower[j] || now_.upper[j] != reference_->upper[j]) {
        state->changed.push_back({j, now_.lower[j], now_.upper[j]});
      }
    }
    state->added = now_.added;
    state->basis = now_.basis;
    return state;
  }

  void restore(const LpState& saved) override {
    const auto& state = static_cast<const SparseState&>(saved);
    if (!reference_) reference_ = state.reference;
    now_.lower = state.reference->lower;
    now_.upper = state.reference->upper;
    for (const auto& [column, low, high] : state.changed) {
      now_.lower[column] = low;
      now_.upper[column] = high;
    }
    now_.added = state.added;
    now_.basis = state.basis;
  }

  std::int64_t iterations() const override { return glpk_.iterations() + (own_ ? own_->iterations() : 0); }

private:
  // Sets the bound, the reduced costs and the solver's objective. An answer that its multipliers do not bear
  // out goes to the next solver: from our own to GLPK, and from there, if the LP is small, to rational
  // arithmetic.
  LpStatus solve_and_prove(const LpLimits& limits, LpSolution& result) {
    if (has_empty_range()) return record(glpk_, LpStatus::infeasible, limits, result);
    if (own_) {
      const LpStatus status = solve_with(*own_, limits, result);
      if (is_borne_out(status, result)) return status;
    }
    const LpStatus status = solve_with(glpk_, limits, result);
    if (is_borne_out(status, result)) return status;
    if (!own_ && status == LpStatus::infeasible) {
      if (!second_opinion_) second_opinion_ = sparse::make_simplex(model_);
      const LpStatus second = solve_with(*second_opinion_, limits, result);
      if (is_borne_out(second, result)) return second;
    }
    // Without a proof an infeasible LP would prune on trust, so it is worth more rational arithmetic.
    const bool infeasible = status == LpStatus::infeasible;
    const int most_exact_rows = infeasible ? 200 : 60;
    const std::size_t most_exact_nonzeros = infeasible ? 3000 : 1000;
    if (row_count() > most_exact_rows || model_.nonzero_count() > most_exact_nonzeros) {
      return infeasible ? record(glpk_, LpStatus::failed, limits, result) : status;
    }
    const LpStatus exact = glpk_.solve_exactly(now_);
    // Data that are rounded may be infeasible in exact terms only.
    const bool refutes_a_point =
        exact == LpStatus::infeasible && (status == LpStatus::optimal || status == LpStatus::unbounded);
    if ((exact == LpStatus::failed && !infeasible) || refutes_a_point)
      return solve_with(glpk_, limits, result);
    return record(glpk_, exact, limits, result);
  }

  // A cut-off stands only if the bound confirms it.
  LpStatus solve_with(RelaxationSolver& solver, const LpLimits& limits, LpSolution& result) {
    const LpStatus status = record(solver, solver.solve(now_, limits), limits, result);
    if (status != LpStatus::cut_off || result.bound > limits.cutoff) return status;
    return record(solver, solver.solve(now_, {infinity, limits.iterations, limits.run}), limits, result);
  }

  LpStatus record(RelaxationSolver& solver, LpStatus status, const LpLimits& limits, LpSolution& result) {
    last_ = &solver;
    if (status == LpStatus::infeasible || status == LpStatus::unbounded || status == LpStatus::failed) {
      result.bound = result.objective = status == LpStatus::infeasible ? infinity : -infinity;
      return status;
    }
    solver.read_multipliers(multipliers_);
    result.bound = dual_bound_.evaluate(*this, multipliers_, result.reduced_costs);
    result.objective = solver.objective();
    return result.bound > limits.cutoff ? LpStatus::cut_off : status;
  }

  bool is_borne_out(LpStatus status, const LpSolution& result) {
    if (status == LpStatus::optimal) {
      const double size = std::abs(result.objective - dual_bound_.offset()) + dual_bound_.cost_unit();
      return result.objective - result.bound <= tolerance::feasibility * size;
    }
    if (status != LpStatus::infeasible) return status == LpStatus::cut_off || status == LpStatus::limit;
    std::vector<Term> ray = last_->ray();
    if (DualBound::proves_infeasible(*this, ray)) return true;
    for (Term& term : ray) term.coefficient = -term.coefficient;
    return DualBound::proves_infeasible(*this, ray);
  }

  const Model& model_;
  std::unique_ptr<RelaxationSolver> own_;
  GlpkProblem glpk_;
  std::unique_ptr<RelaxationSolver>
      second_opinion_;                // on GLPK's claims of infeasibility, if there is no own_
  RelaxationSolver* last_ = nullptr;  // the one that gave the last answer
  DualBound dual_bound_;
  Relaxation now_;
  std::shared_ptr<const Relaxation> reference_;
  Relaxation before_probe_;
  LpSolution probed_;
  std::vector<Term> multipliers_;
};

}  // namespace

std::unique_ptr<LpEngine> make_glpk_engine(const Model& model) {
  return std::make_unique<SparseEngine>(model, nullptr);
}

std::unique_ptr<LpEngine> make_sparse_engine(const Model& model) {
  return std::make_unique<SparseEngine>(model, sparse::make_simplex(model));
}

}  // namespace sheaf
