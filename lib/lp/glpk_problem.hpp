// A GLPK problem object kept in step with a relaxation that lives outside it.
//
// GLPK answers an internal error by aborting, and the only way out destroys all its objects on the thread.
// So nothing is stored in GLPK alone: after an error, every GlpkProblem builds its object again.
#pragma once
#include <cstdint>
#include <memory>
#include <vector>

#include "sheaf/lp/relaxation.hpp"

struct glp_prob;

namespace sheaf {

class GlpkProblem final : public RelaxationSolver {
public:
  explicit GlpkProblem(const Model& model);
  ~GlpkProblem() override;
  GlpkProblem(const GlpkProblem&) = delete;
  GlpkProblem& operator=(const GlpkProblem&) = delete;

  LpStatus solve(Relaxation& relaxation, const LpLimits& limits) override;

  // The same in rational arithmetic, for small models only: it is slow, and cannot be interrupted.
  LpStatus solve_exactly(Relaxation& relaxation);

  double objective() const override;
  void read_values(std::vector<double>& values) const override;
  void read_multipliers(std::vector<Term>& multipliers) override;
  std::vector<Term> ray() override;
  std::vector<Term> basis_multipliers(const Relaxation& relaxation, int column) override;
  std::int64_t iterations() const override { return iterations_; }

private:
  enum class Method { dual, primal, careful_primal };

  void build();
  void load(const Relaxation& relaxation);
  void load_rows(const std::vector<AddedRow>& added);
  void append_row(const RowView& row);
  void read_basis(Basis& basis) const;
  LpStatus iterate(Method method, const LpLimits& limits);
  LpStatus finished_status() const;
  std::vector<Term> inverse_row(int variable);
  bool alive() const;

  const Model& model_;
  double cost_scale_ = 1;
  glp_prob* problem_ = nullptr;
  std::uint64_t generation_ = 0;
  Relaxation loaded_;  // the bounds and rows that problem_ has
  std::int64_t iterations_ = 0;
};

}  // namespace sheaf
