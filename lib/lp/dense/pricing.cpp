#include "sheaf/lp/dense/pricing.hpp"

#include <utility>

namespace sheaf::dense {
namespace {

constexpr int value_row = 0;
constexpr int lower_row = 1;
constexpr int upper_row = 2;

template <class Real>
Real steepness(Real excess, Real squared_norm) {
  return excess * excess / (squared_norm + static_cast<Real>(Tolerance<Real>::pivot));
}

}  // namespace

template <class Real>
Pricing<Real>::Pricing(const ScaledModel<Real>& model, Scratch<Real>& scratch)
    : model_(model), scratch_(scratch), screen_(model), worst_(2, lanes<Real>) {
  make_room(model.padded_row_count());
}

template <class Real>
void Pricing<Real>::make_room(int positions) {
  gauges_.reset(3, 2 * positions);
  for (int i = 0; i < model_.row_count; ++i) {
    const double scale = model_.row_scales[i];
    const auto [low, high] = model_.row_ranges[i];
    gauges_[lower_row][i] = static_cast<Real>(low - row_tolerance<Real>(scale, low));
    gauges_[upper_row][i] = static_cast<Real>(high + row_tolerance<Real>(scale, high));
  }
}

template <class Real>
std::optional<Violation<Real>> Pricing<Real>::choose(const Tableau<Real>& tableau) {
  const int width = list_columns_and_added_rows(tableau);
  if (screen_.is_usable()) {
    if (const auto found = choose_roughly(tableau, width)) return found;
  }
  return choose_exactly(tableau, width);
}

// Returns the width of the array in use.
template <class Real>
int Pricing<Real>::list_columns_and_added_rows(const Tableau<Real>& tableau) {
  int position = model_.padded_row_count();
  const int end = position + static_cast<int>(tableau.basic_columns().size() + tableau.added().size());
  if (end > gauges_.width()) make_room(end);
  Real* const values = gauges_[value_row];
  Real* const lower = gauges_[lower_row];
  Real* const upper = gauges_[upper_row];
  const auto list = [&](double value, Range range, double tolerance) {
    values[position] = static_cast<Real>(value);
    lower[position] = static_cast<Real>(range.lower - tolerance);
    upper[position++] = static_cast<Real>(range.upper + tolerance);
  };
  const double* const column_values = tableau.values().data();
  const double* const column_lower = tableau.lower().data();
  const double* const column_upper = tableau.upper().data();
  for (const int j : tableau.basic_columns())
    list(column_values[j], {column_lower[j], column_upper[j]}, Tolerance<Real>::column);
  for (int index = 0; index < std::ssize(tableau.added()); ++index) {
    const int variable = model_.column_count + model_.row_count + index;
    if (tableau.place_of(variable) >= 0) {
      list(0, {}, 0);
    } else {
      const double value = tableau.activity_of_added(index);
      list(value, tableau.range(variable), row_tolerance<Real>(tableau.added()[index].scale, value));
    }
  }
  for (int padding = (lanes<Real> - end % lanes<Real>) % lanes<Real>; padding > 0; --padding) list(0, {}, 0);
  return position;
}

template <class Real>
auto Pricing<Real>::nominate(const Tableau<Real>& tableau, int width, Real least_excess)
    -> std::span<const Candidate> {
  const Real* const excess = worst_[0];
  model_.kernels.worst_excess(gauges_[value_row], gauges_[lower_row], gauges_[upper_row], width, worst_[0],
                              worst_[1]);
  const std::span<const int> basic = tableau.basic_columns();
  std::size_t count = 0;
  for (int group = 0; group < groups; ++group) {
    const int other = lanes<Real> - 1 - group;
    const int lane = excess[other] > excess[group] ? other : group;
    const int position = static_cast<int>(worst_[1][lane]) * lanes<Real> + lane;
    int variable = model_.column_count + position;
    if (const int slot = position - model_.padded_row_count(); slot >= 0) {
      variable = slot < std::ssize(basic)
                     ? basic[slot]
                     : model_.column_count + model_.row_count + slot - static_cast<int>(basic.size());
    }
    if (excess[lane] > least_excess && tableau.place_of(variable) < 0)
      candidates_[count++] = {position, variable, excess[lane]};
  }
  return std::span(candidates_).first(count);
}

template <class Real>
Violation<Real> Pricing<Real>::violation_of(const Tableau<Real>& tableau, const Candidate& candidate) const {
  const Real value = gauges_[value_row][candidate.position];
  return {candidate.variable, value < gauges_[lower_row][candidate.position] ? Real{1} : Real{-1},
          candidate.variable < model_.column_count ? tableau.values()[candidate.variable] : value,
          scratch_.rows[1]};
}

// Norms are estimated too: from the basic columns' rows alone, and from a sample of the tableau's columns.
template <class Real>
std::optional<Violation<Real>> Pricing<Real>::choose_roughly(const Tableau<Real>& tableau, int width) {
  constexpr Real least_excess = 0.004F;  // above the screen's noise
  constexpr int sampled_columns = 64;
  screen_.estimate(tableau, gauges_[value_row] + model_.padded_row_count(), gauges_[value_row]);
  Rows<const Real> sample = tableau.basic_rows();
  sample.width = std::min(sample.width, sampled_columns);
  int* const slots = scratch_.slots.data();
  const Candidate* best = nullptr;
  Real best_score = -1;
  for (const Candidate& candidate : nominate(tableau, width, least_excess)) {
    Real norm = 0;
    if (candidate.position < model_.row_count) {
      norm = model_.kernels.norm_of_sum(sample, slots, screen_.basic_slots(candidate.position, slots));
    } else {
      tableau.form_row(candidate.variable, 1, scratch_.rows[1]);
      norm = model_.kernels.norm(scratch_.rows[1], tableau.open(), sample.width);
    }
    const Real score = steepness(candidate.excess, norm);
    best = score > best_score ? &candidate : best;
    best_score = std::max(score, best_score);
  }
  if (best == nullptr) return std::nullopt;

  Violation<Real> chosen = violation_of(tableau, *best);
  if (best->position < model_.row_count) {
    const double estimate = std::exchange(chosen.value, tableau.resting_activities()[best->position]);
    for (const int slot : std::span(slots, screen_.basic_slots(best->position, slots))) {
      chosen.value += tableau.values()[tableau.basic_columns()[slot]];
    }
    if (chosen.sign * (chosen.value - estimate) > best->excess / 2) return std::nullopt;
  }
  tableau.form_row(chosen.variable, chosen.sign, chosen.row);
  return chosen;
}

template <class Real>
std::optional<Violation<Real>> Pricing<Real>::choose_exactly(const Tableau<Real>& tableau, int width) {
  tableau.activities(gauges_[value_row]);
  std::optional<Violation<Real>> best;
  Real best_score = -1;
  for (const Candidate& candidate : nominate(tableau, width, 0)) {
    Violation<Real> violation = violation_of(tableau, candidate);
    if (best && best->row == violation.row) violation.row = scratch_.rows[2];
    tableau.form_row(violation.variable, violation.sign, violation.row);
    const Real score =
        steepness(candidate.excess, model_.kernels.norm(violation.row, tableau.open(), tableau.width()));
    if (best && !(score > best_score)) continue;
    best = violation;
    best_score = score;
  }
  return best;
}

template <class Real>
bool Pricing<Real>::tight_rows_hold(const Tableau<Real>& tableau) const {
  constexpr double allowance = 20;  // times the tolerance
  for (int place = 0; place < tableau.column_count(); ++place) {
    const int row = tableau.variable_at(place) - model_.column_count;
    if (row < 0) continue;
    const double value =
        row < model_.row_count ? gauges_[value_row][row] : tableau.activity_of_added(row - model_.row_count);
    const Range range = tableau.range(tableau.variable_at(place));
    const double end = tableau.direction_at(place) > 0 ? range.lower : range.upper;
    if (!(std::abs(value - end) <= allowance * row_tolerance<Real>(tableau.scale_of_row(row), end)))
      return false;
  }
  return true;
}

template class Pricing<float>;
template class Pricing<double>;

}  // namespace sheaf::dense
