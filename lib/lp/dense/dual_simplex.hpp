// The dual simplex method on a Tableau.
//
// The few most violated basic variables have their rows formed and are priced by exact steepest edge. The
// ratio test is that of Harris (1973). When the objective stalls, the costs are perturbed.
#pragma once
#include <array>

#include "sheaf/core/random.hpp"
#include "sheaf/lp/dense/tableau.hpp"

namespace sheaf::dense {

// What a step finds. These are claims about the tableau, which the engine checks against the model.
enum class Step { pivoted, finished, blocked };

template <class Real>
class DualSimplex {
public:
  DualSimplex(const ScaledModel<Real>& model, Scratch<Real>& scratch)
      : model_(model), scratch_(scratch), screen_(3, std::max(model.row_count, 1)) {}

  // Starts the count of stalled steps anew.
  void begin() { stalled_ = 0; }

  // `finished`: no basic variable is violated. `blocked`: one is, and no column can help it.
  Step step(Tableau<Real>& tableau);

  // After `blocked`: multipliers on the rows that should prove infeasibility.
  void infeasibility_proof(const Tableau<Real>& tableau, std::vector<Term>& multipliers) const;

  // After `finished`: whether the rows that ought to be tight are so at the tableau's values.
  bool tight_rows_hold(const Tableau<Real>& tableau) const;

  // By how much one pivot would raise the objective if a basic column had to move by `change`.
  double penalty(const Tableau<Real>& tableau, int column, double change);

private:
  struct Violation {
    double amount = 0;
    double value = 0;
    int variable = -1;
    Real sign = 1;  // 1 below its range, -1 above
  };

  static constexpr int priced_candidates = 6;

  void find_violations(const Tableau<Real>& tableau);
  void note(const Violation& violation);
  void choose_leaving(const Tableau<Real>& tableau);
  int choose_entering(Tableau<Real>& tableau);
  void perturb(Tableau<Real>& tableau);

  const ScaledModel<Real>& model_;
  Scratch<Real>& scratch_;
  Slab<Real> screen_;  // three rows: the activities, and the kernel's excesses and blocks
  std::array<Violation, priced_candidates> candidates_{};  // the worst first
  Violation leaving_;
  Real* leaving_row_ = nullptr;
  Random random_{0};
  int stalled_ = 0;
};

}  // namespace sheaf::dense
