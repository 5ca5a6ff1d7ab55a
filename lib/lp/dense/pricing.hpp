// The choice of the variable that leaves the basis in a dual step.
//
// All basic variables stand in one array, which a kernel scans for the worst violation in each of eight
// interleaved groups. Those few are priced by steepest edge: their violation over the norm of their tableau
// row.
#pragma once
#include <array>
#include <optional>

#include "sheaf/lp/dense/row_screen.hpp"

namespace sheaf::dense {

template <class Real>
struct Violation {
  int variable = -1;
  Real sign = 1;  // 1 below its range, -1 above
  double value = 0;
  Real* row = nullptr;  // from Tableau::form_row(), in the scratch space
};

template <class Real>
class Pricing {
public:
  Pricing(const ScaledModel<Real>& model, Scratch<Real>& scratch);

  // Nothing if the tableau is primal feasible.
  std::optional<Violation<Real>> choose(const Tableau<Real>& tableau);

  // After a choice of nothing: whether the rows that ought to be tight are so at the tableau's values.
  bool tight_rows_hold(const Tableau<Real>& tableau) const;

private:
  static constexpr int groups = 8;

  struct Candidate {
    int position;
    int variable;
    Real excess;
  };

  void make_room(int positions);
  int list_columns_and_added_rows(const Tableau<Real>& tableau);
  std::span<const Candidate> nominate(const Tableau<Real>& tableau, int width, Real least_excess);
  std::optional<Violation<Real>> choose_roughly(const Tableau<Real>& tableau, int width);
  std::optional<Violation<Real>> choose_exactly(const Tableau<Real>& tableau, int width);
  Violation<Real> violation_of(const Tableau<Real>& tableau, const Candidate& candidate) const;

  const ScaledModel<Real>& model_;
  Scratch<Real>& scratch_;
  RowScreen<Real> screen_;
  // Three rows: values, and their ranges widened by the tolerance. The model's rows come first, padded, then
  // the basic columns, then the added rows.
  Slab<Real> gauges_;
  Slab<Real> worst_;
  std::array<Candidate, groups> candidates_{};
};

}  // namespace sheaf::dense
