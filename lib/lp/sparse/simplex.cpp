#include "sheaf/lp/sparse/simplex.hpp"

#include "sheaf/lp/sparse/dual_method.hpp"
#include "sheaf/lp/sparse/primal_method.hpp"

namespace sheaf::sparse {
namespace {

class Simplex final : public RelaxationSolver {
public:
  explicit Simplex(const Model& model) : vertex_(model), dual_(vertex_) {}

  LpStatus solve(Relaxation& relaxation, const LpLimits& limits) override {
    if (!vertex_.load(relaxation)) return LpStatus::failed;
    vertex_.set_checkpoint();
    const std::int64_t stalled = 5000 + std::int64_t{10} * vertex_.lp.size();
    const LpLimits own{limits.cutoff, vertex_.iterations + std::min(stalled, limits.iterations), limits.run};
    const LpStatus status = alternate(own);
    const bool has_stalled = vertex_.iterations >= own.iterations && stalled < limits.iterations;
    if (status == LpStatus::failed || has_stalled || !std::isfinite(vertex_.objective()))
      return LpStatus::failed;
    vertex_.store(relaxation.basis);
    return status;
  }

  double objective() const override { return vertex_.lp.unscale_objective(vertex_.objective()); }

  void read_values(std::vector<double>& values) const override {
    const ScaledLp& lp = vertex_.lp;
    values.resize(lp.column_count());
    for (int j = 0; j < lp.column_count(); ++j)
      values[j] = std::clamp(vertex_.values[j], lp.lower[j], lp.upper[j]) / lp.scales[j];
  }

  void read_multipliers(std::vector<Term>& multipliers) override {
    const ScaledLp& lp = vertex_.lp;
    duals_.resize(lp.row_count());
    for (int place = 0; place < lp.row_count(); ++place) duals_[place] = lp.costs[vertex_.head[place]];
    vertex_.lu.solve_transposed(duals_);
    for (const int k : vertex_.head) {
      if (k >= lp.column_count()) duals_[k - lp.column_count()] = 0;
    }
    unscale(duals_, 1 / lp.cost_scale, multipliers);
  }

  std::vector<Term> ray() override {
    std::vector<Term> multipliers;
    unscale(vertex_.inverse_row, 1, multipliers);
    return multipliers;
  }

  std::vector<Term> basis_multipliers(const Relaxation& relaxation, int column) override {
    if (relaxation.basis.columns[column] != Place::basic || !vertex_.load(relaxation)) return {};
    const std::vector<int>& head = vertex_.head;
    vertex_.compute_inverse_row(static_cast<int>(std::find(head.begin(), head.end(), column) - head.begin()));
    std::vector<Term> multipliers;
    unscale(vertex_.inverse_row, 1 / vertex_.lp.scales[column], multipliers);
    return multipliers;
  }

  std::int64_t iterations() const override { return vertex_.iterations; }

private:
  // Each method removes what the other's tolerances have left, until values computed afresh need neither.
  LpStatus alternate(LpLimits limits) {
    constexpr int most_turns = 6;
    for (int turn = 0; turn < most_turns; ++turn) {
      const std::int64_t before = vertex_.iterations;
      // Costs that were shifted by much say nothing about the cut-off.
      if (dual_.start() > 0) limits.cutoff = infinity;
      LpStatus status = dual_.iterate(limits);
      if (status != LpStatus::optimal) return status;
      if (!dual_.costs_are_true()) {
        vertex_.costs = vertex_.lp.costs;
        vertex_.compute_dual();
        status = run_primal_method(vertex_, limits);
      }
      if (status != LpStatus::optimal || vertex_.iterations == before) return status;
      if (dual_.costs_are_true() && vertex_.iterations - before < trusted_iterations) return status;
    }
    return LpStatus::failed;
  }

  void unscale(const std::vector<double>& scaled, double factor, std::vector<Term>& multipliers) const {
    constexpr double noise = 1e-14;
    const ScaledLp& lp = vertex_.lp;
    multipliers.clear();
    for (int i = 0; i < lp.row_count(); ++i) {
      if (std::abs(scaled[i]) > noise)
        multipliers.push_back({i, -scaled[i] * factor * lp.scales[lp.column_count() + i]});
    }
  }

  // So few updates leave the values as good as new.
  static constexpr int trusted_iterations = 30;

  Vertex vertex_;
  DualMethod dual_;
  std::vector<double> duals_;
};

}  // namespace

std::unique_ptr<RelaxationSolver> make_simplex(const Model& model) {
  return std::make_unique<Simplex>(model);
}

}  // namespace sheaf::sparse
