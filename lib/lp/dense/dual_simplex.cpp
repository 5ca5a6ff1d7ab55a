#include "sheaf/lp/dense/dual_simplex.hpp"

namespace sheaf::dense {

template <class Real>
Step DualSimplex<Real>::step(Tableau<Real>& tableau) {
  const std::optional<Violation<Real>> violation = pricing_.choose(tableau);
  if (!violation) return Step::finished;
  leaving_ = *violation;
  const int place = choose_entering(tableau);
  if (place < 0) return Step::blocked;
  const bool degenerate = tableau.costs()[place] <= Tolerance<Real>::cost;
  tableau.pivot(leaving_.variable, leaving_.sign, leaving_.value, leaving_.row, place);
  constexpr int patience = 20;
  stalled_ = degenerate ? stalled_ + 1 : 0;
  if (stalled_ >= patience) perturb(tableau);
  return Step::pivoted;
}

template <class Real>
int DualSimplex<Real>::choose_entering(Tableau<Real>& tableau) {
  if (tableau.may_have_free_columns()) {
    for (int place = 0; place < tableau.column_count(); ++place) {
      if (leaving_.row[place] >= 0 || !tableau.is_free_at(place)) continue;
      tableau.flip(place);
      leaving_.row[place] = -leaving_.row[place];
    }
  }
  const Kernels<Real>& kernels = model_.kernels;
  const Real ratio = kernels.least_ratio(leaving_.row, tableau.costs(), tableau.open(), tableau.width(),
                                         Tolerance<Real>::pivot, Tolerance<Real>::cost);
  if (!std::isfinite(ratio)) return -1;
  // The slack vanishes beside a large cost, and the column that set the ratio must still pass.
  const Real widened = ratio + 4 * std::numeric_limits<Real>::epsilon() * std::abs(ratio);
  return kernels.largest_within(leaving_.row, tableau.costs(), tableau.open(), tableau.width(), widened);
}

template <class Real>
void DualSimplex<Real>::perturb(Tableau<Real>& tableau) {
  stalled_ = 0;
  for (int place = 0; place < tableau.column_count(); ++place) {
    if (tableau.costs()[place] > Tolerance<Real>::perturbation || tableau.open()[place] == 0) continue;
    if (tableau.may_have_free_columns() && tableau.is_free_at(place)) continue;
    tableau.raise_cost(place, static_cast<Real>(Tolerance<Real>::perturbation * (1 + random_.unit())));
  }
}

template <class Real>
void DualSimplex<Real>::infeasibility_proof(const Tableau<Real>& tableau,
                                            std::vector<Term>& multipliers) const {
  tableau.multipliers(leaving_.row, -1, multipliers);
  const int row = leaving_.variable - model_.column_count;
  if (row >= 0) multipliers.push_back({row, leaving_.sign * tableau.scale_of_row(row)});
}

template <class Real>
double DualSimplex<Real>::penalty(const Tableau<Real>& tableau, int column, double change) {
  Real* const row = scratch_.rows[1];
  tableau.form_row(column, change > 0 ? 1 : -1, row);
  const double ratio = model_.kernels.least_ratio(row, tableau.costs(), tableau.open(), tableau.width(),
                                                  Tolerance<Real>::pivot, 0);
  return std::max(0.0, model_.cost_unit * ratio * std::abs(change));
}

template <class Real>
void DualSimplex<Real>::stiffness(const Tableau<Real>& tableau, std::span<const int> columns, double floor,
                                  std::span<Stiffness> result) {
  Real* const weights = scratch_.rows[1];
  const auto scaled_floor =
      static_cast<Real>(std::max(floor / model_.cost_unit, Tolerance<Real>::perturbation));
  model_.kernels.reciprocals(weights, tableau.costs(), tableau.open(), tableau.width(), scaled_floor);
  for (std::size_t k = 0; k < columns.size(); ++k) {
    std::array<Real, 2> sums{};
    if (tableau.has_row(columns[k]))
      model_.kernels.split_norm(tableau.row_of(columns[k]), weights, tableau.width(), sums.data());
    result[k] = {model_.cost_unit / std::sqrt(sums[0]), model_.cost_unit / std::sqrt(sums[1])};
  }
}

template class DualSimplex<float>;
template class DualSimplex<double>;

}  // namespace sheaf::dense
