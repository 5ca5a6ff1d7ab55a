#include "sheaf/lp/dense/dual_simplex.hpp"

namespace sheaf::dense {

template <class Real>
Step DualSimplex<Real>::step(Tableau<Real>& tableau) {
  find_violations(tableau);
  if (candidates_[0].variable < 0) return Step::finished;
  choose_leaving(tableau);
  const int place = choose_entering(tableau);
  if (place < 0) return Step::blocked;
  const bool degenerate = tableau.costs()[place] <= Tolerance<Real>::cost;
  tableau.pivot(leaving_.variable, leaving_.sign, leaving_.value, leaving_row_, place);
  constexpr int patience = 20;
  stalled_ = degenerate ? stalled_ + 1 : 0;
  if (stalled_ >= patience) perturb(tableau);
  return Step::pivoted;
}

template <class Real>
void DualSimplex<Real>::find_violations(const Tableau<Real>& tableau) {
  candidates_.fill({});
  const auto examine = [&](int variable, double value, Range range, double tolerance) {
    const double amount = std::max(range.lower - value, value - range.upper);
    if (amount > std::max(tolerance, candidates_.back().amount)) {
      note({amount, value, variable, value < range.lower ? Real{1} : Real{-1}});
    }
  };

  tableau.activities(screen_[0]);
  model_.kernels.worst_excess(screen_[0], model_.loose_ranges[0], model_.loose_ranges[1],
                              model_.loose_ranges.width(), screen_[1], screen_[2]);
  for (int lane = 0; lane < lanes<Real>; ++lane) {
    if (screen_[1][lane] <= candidates_.back().amount) continue;
    const int row = static_cast<int>(screen_[2][lane]) * lanes<Real> + lane;
    const int variable = model_.column_count + row;
    if (tableau.place_of(variable) < 0) examine(variable, screen_[0][row], tableau.range(variable), 0);
  }
  const std::span<const double> values = tableau.values();
  for (const int j : tableau.basic_columns()) {
    examine(j, values[j], {tableau.lower()[j], tableau.upper()[j]}, Tolerance<Real>::column);
  }
  for (int index = 0; index < std::ssize(tableau.added()); ++index) {
    const int variable = model_.column_count + model_.row_count + index;
    if (tableau.place_of(variable) >= 0) continue;
    const double value = tableau.activity_of_added(index);
    examine(variable, value, tableau.range(variable),
            row_tolerance<Real>(tableau.added()[index].scale, value));
  }
}

template <class Real>
void DualSimplex<Real>::note(const Violation& violation) {
  std::size_t rank = candidates_.size() - 1;
  for (; rank > 0 && candidates_[rank - 1].amount < violation.amount; --rank)
    candidates_[rank] = candidates_[rank - 1];
  candidates_[rank] = violation;
}

template <class Real>
void DualSimplex<Real>::choose_leaving(const Tableau<Real>& tableau) {
  leaving_row_ = scratch_.rows[1];
  Real* spare = scratch_.rows[2];
  double best_score = -1;
  for (const Violation& candidate : candidates_) {
    if (candidate.variable < 0) break;
    tableau.form_row(candidate.variable, candidate.sign, spare);
    const double norm = model_.kernels.norm(spare, tableau.open(), tableau.width());
    const double score = candidate.amount * candidate.amount / (norm + Tolerance<Real>::pivot);
    if (score <= best_score) continue;
    best_score = score;
    leaving_ = candidate;
    std::swap(leaving_row_, spare);
  }
}

template <class Real>
int DualSimplex<Real>::choose_entering(Tableau<Real>& tableau) {
  if (tableau.may_have_free_columns()) {
    for (int place = 0; place < tableau.column_count(); ++place) {
      if (leaving_row_[place] >= 0 || !tableau.is_free_at(place)) continue;
      tableau.flip(place);
      leaving_row_[place] = -leaving_row_[place];
    }
  }
  const Kernels<Real>& kernels = model_.kernels;
  const Real ratio = kernels.least_ratio(leaving_row_, tableau.costs(), tableau.open(), tableau.width(),
                                         Tolerance<Real>::pivot, Tolerance<Real>::cost);
  if (!std::isfinite(ratio)) return -1;
  // The slack vanishes beside a large cost, and the column that set the ratio must still pass.
  const Real widened = ratio + 4 * std::numeric_limits<Real>::epsilon() * std::abs(ratio);
  return kernels.largest_within(leaving_row_, tableau.costs(), tableau.open(), tableau.width(), widened);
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
  tableau.multipliers(leaving_row_, -1, multipliers);
  const int row = leaving_.variable - model_.column_count;
  if (row >= 0) multipliers.push_back({row, leaving_.sign * tableau.scale_of_row(row)});
}

template <class Real>
bool DualSimplex<Real>::tight_rows_hold(const Tableau<Real>& tableau) const {
  constexpr double allowance = 20;  // times the tolerance
  for (int place = 0; place < tableau.column_count(); ++place) {
    const int row = tableau.variable_at(place) - model_.column_count;
    if (row < 0) continue;
    const double value =
        row < model_.row_count ? screen_[0][row] : tableau.activity_of_added(row - model_.row_count);
    const Range range = tableau.range(tableau.variable_at(place));
    const double end = tableau.direction_at(place) > 0 ? range.lower : range.upper;
    if (!(std::abs(value - end) <= allowance * row_tolerance<Real>(tableau.scale_of_row(row), end)))
      return false;
  }
  return true;
}

template <class Real>
double DualSimplex<Real>::penalty(const Tableau<Real>& tableau, int column, double change) {
  Real* const row = scratch_.rows[1];
  tableau.form_row(column, change > 0 ? 1 : -1, row);
  const double ratio = model_.kernels.least_ratio(row, tableau.costs(), tableau.open(), tableau.width(),
                                                  Tolerance<Real>::pivot, 0);
  return std::max(0.0, model_.cost_unit * ratio * std::abs(change));
}

template class DualSimplex<float>;
template class DualSimplex<double>;

}  // namespace sheaf::dense
