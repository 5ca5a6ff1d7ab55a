// The dual simplex method on a Tableau.
//
// The ratio test is that of Harris (1973). When the objective stalls, the costs are perturbed.
#pragma once
#include "sheaf/core/random.hpp"
#include "sheaf/lp/dense/pricing.hpp"

namespace sheaf::dense {

// What a step finds. These are claims about the tableau, which the engine checks against the model.
enum class Step { pivoted, finished, blocked };

template <class Real>
class DualSimplex {
public:
  DualSimplex(const ScaledModel<Real>& model, Scratch<Real>& scratch)
      : model_(model), scratch_(scratch), pricing_(model, scratch) {}

  // Starts the count of stalled steps anew.
  void begin() { stalled_ = 0; }

  // `finished`: no basic variable is violated. `blocked`: one is, and no column can help it.
  Step step(Tableau<Real>& tableau);

  // After `blocked`: multipliers on the rows that should prove infeasibility.
  void infeasibility_proof(const Tableau<Real>& tableau, std::vector<Term>& multipliers) const;

  // After `finished`: whether the rows that ought to be tight are so at the tableau's values.
  bool tight_rows_hold(const Tableau<Real>& tableau) const { return pricing_.tight_rows_hold(tableau); }

  // By how much one pivot would raise the objective if a basic column had to move by `change`.
  double penalty(const Tableau<Real>& tableau, int column, double change);

  void stiffness(const Tableau<Real>& tableau, std::span<const int> columns, double floor,
                 std::span<Stiffness> result);

private:
  int choose_entering(Tableau<Real>& tableau);
  void perturb(Tableau<Real>& tableau);

  const ScaledModel<Real>& model_;
  Scratch<Real>& scratch_;
  Pricing<Real> pricing_;
  Violation<Real> leaving_;
  Random random_{0};
  int stalled_ = 0;
};

}  // namespace sheaf::dense
