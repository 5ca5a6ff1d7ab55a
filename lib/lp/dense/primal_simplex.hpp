// The primal simplex method on a Tableau. It only tidies up after the dual has worked with changed costs.
#pragma once
#include "sheaf/lp/dense/dual_simplex.hpp"

namespace sheaf::dense {

template <class Real>
class PrimalSimplex {
public:
  PrimalSimplex(const ScaledModel<Real>& model, Scratch<Real>& scratch)
      : model_(model), scratch_(scratch), activities_(1, model.padded_row_count()) {}

  // `finished`: no reduced cost is negative. `blocked`: the objective seems to fall without end.
  Step step(Tableau<Real>& tableau);

private:
  // A basic variable that the entering one drives towards an end of its range.
  struct Mover {
    int variable;
    double value;
    double rate;
    double room;
  };

  int choose_entering(Tableau<Real>& tableau) const;
  void find_movers(const Tableau<Real>& tableau, int place);
  const Mover* choose_leaving() const;

  const ScaledModel<Real>& model_;
  Scratch<Real>& scratch_;
  Slab<Real> activities_;
  std::vector<double> column_rates_;
  std::vector<Mover> movers_;
};

}  // namespace sheaf::dense
