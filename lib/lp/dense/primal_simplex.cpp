#include "sheaf/lp/dense/primal_simplex.hpp"

namespace sheaf::dense {

template <class Real>
Step PrimalSimplex<Real>::step(Tableau<Real>& tableau) {
  // Pivots keep reduced costs from going negative, as the dual method wants, so they are computed anew.
  tableau.restore_costs();
  const int place = choose_entering(tableau);
  if (place < 0) return Step::finished;
  find_movers(tableau, place);
  const Mover* const leaving = choose_leaving();
  const Range own = tableau.range(tableau.variable_at(place));
  if (leaving != nullptr && leaving->room / std::abs(leaving->rate) < own.upper - own.lower) {
    const Real sign = leaving->rate < 0 ? 1 : -1;
    tableau.form_row(leaving->variable, sign, scratch_.rows[1]);
    if (scratch_.rows[1][place] == 0) return Step::blocked;
    tableau.pivot(leaving->variable, sign, leaving->value, scratch_.rows[1], place);
  } else if (own.upper - own.lower < infinity) {
    tableau.flip(place);
  } else {
    return Step::blocked;
  }
  return Step::pivoted;
}

template <class Real>
int PrimalSimplex<Real>::choose_entering(Tableau<Real>& tableau) const {
  int best = -1;
  double steepest = Tolerance<Real>::cost;
  for (int place = 0; place < tableau.column_count(); ++place) {
    const double cost = tableau.costs()[place] * tableau.open()[place];
    const bool is_free = tableau.may_have_free_columns() && tableau.is_free_at(place);
    const double descent = is_free ? std::abs(cost) : -cost;
    if (descent > steepest) std::tie(best, steepest) = std::pair{place, descent};
  }
  if (best >= 0 && tableau.costs()[best] > 0) tableau.flip(best);
  return best;
}

template <class Real>
void PrimalSimplex<Real>::find_movers(const Tableau<Real>& tableau, int place) {
  movers_.clear();
  const auto note = [&](int variable, double value, double rate) {
    const Range range = tableau.range(variable);
    const double room = rate > 0 ? range.upper - value : value - range.lower;
    if (std::abs(rate) > Tolerance<Real>::pivot && room < infinity) {
      movers_.push_back({variable, value, rate, std::max(0.0, room)});
    }
  };
  column_rates_.assign(model_.column_count, 0);
  if (const int entering = tableau.variable_at(place); entering < model_.column_count) {
    column_rates_[entering] = tableau.direction_at(place);
  }
  for (const int j : tableau.basic_columns())
    note(j, tableau.values()[j], column_rates_[j] = tableau.row_of(j)[place]);
  tableau.activities(activities_[0]);
  for (int i = 0; i < tableau.row_count(); ++i) {
    if (tableau.place_of(model_.column_count + i) >= 0) continue;
    const double value =
        i < model_.row_count ? activities_[0][i] : tableau.activity_of_added(i - model_.row_count);
    note(model_.column_count + i, value,
         tableau.scale_of_row(i) * activity(tableau.row(i).terms, column_rates_));
  }
}

// Of those that reach their end first, within a tolerance, the fastest.
template <class Real>
auto PrimalSimplex<Real>::choose_leaving() const -> const Mover* {
  double longest = infinity;
  for (const Mover& mover : movers_) {
    longest = std::min(longest, (mover.room + Tolerance<Real>::column / 2) / std::abs(mover.rate));
  }
  const Mover* best = nullptr;
  for (const Mover& mover : movers_) {
    if (mover.room / std::abs(mover.rate) > longest) continue;
    if (best == nullptr || std::abs(mover.rate) > std::abs(best->rate)) best = &mover;
  }
  return best;
}

template class PrimalSimplex<float>;
template class PrimalSimplex<double>;

}  // namespace sheaf::dense
