// A GLPK problem object kept in step with a relaxation that lives outside it.
//
// GLPK answers an internal error by aborting, and the only way out destroys all its objects on the thread.
// So nothing is stored in GLPK alone: after an error, every GlpkProblem builds its object again.
#pragma once
#include <cstdint>
#include <memory>
#include <vector>

#include "sheaf/lp/engine_base.hpp"

struct glp_prob;

namespace sheaf {

// GLPK's status codes for the columns and for all rows.
struct GlpkBasis {
  std::vector<std::uint8_t> columns;
  std::vector<std::uint8_t> rows;
};

struct GlpkRelaxation {
  std::vector<double> lower;
  std::vector<double> upper;
  std::vector<AddedRow> added;
  GlpkBasis basis;
};

class GlpkProblem {
public:
  explicit GlpkProblem(const Model& model);
  ~GlpkProblem();
  GlpkProblem(const GlpkProblem&) = delete;
  GlpkProblem& operator=(const GlpkProblem&) = delete;

  // Solves from the relaxation's basis and leaves the last one there. `cut_off` is only GLPK's belief.
  LpStatus solve(GlpkRelaxation& relaxation, const LpLimits& limits);

  // After a solve that did not fail.
  double objective() const;
  void read_values(std::vector<double>& values) const;
  void read_multipliers(std::vector<Term>& multipliers) const;

  std::vector<Term> basis_multipliers(const GlpkRelaxation& relaxation, int column);

  std::int64_t iterations() const { return iterations_; }

private:
  enum class Method { dual, primal, careful_primal };

  void build();
  void load(const GlpkRelaxation& relaxation);
  void load_rows(const std::vector<AddedRow>& added);
  void append_row(const RowView& row);
  void read_basis(GlpkBasis& basis) const;
  LpStatus iterate(Method method, const LpLimits& limits);
  LpStatus finished_status() const;
  bool alive() const;

  const Model& model_;
  double cost_scale_ = 1;
  glp_prob* problem_ = nullptr;
  std::uint64_t generation_ = 0;
  GlpkRelaxation loaded_;  // the bounds and rows that problem_ has
  std::int64_t iterations_ = 0;
};

}  // namespace sheaf
