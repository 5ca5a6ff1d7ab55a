#include "sheaf/lp/dense/tableau.hpp"

#include <utility>

#include "sheaf/lp/dense/tableau_build.hpp"

namespace sheaf::dense {

template <class Real>
RowView Tableau<Real>::row(int index) const {
  return index < model_->row_count ? model_->model.row(index)
                                   : added_[index - model_->row_count].added.row->view();
}

template <class Real>
double Tableau<Real>::scale_of_row(int index) const {
  return index < model_->row_count ? model_->row_scales[index] : added_[index - model_->row_count].scale;
}

template <class Real>
Range Tableau<Real>::range(int variable) const {
  const int index = variable - model_->column_count;
  if (index < 0) return {lower_[variable], upper_[variable]};
  if (index < model_->row_count) return model_->row_ranges[index];
  const RowView view = row(index);
  return {scale_of_row(index) * view.lower, scale_of_row(index) * view.upper};
}

template <class Real>
bool Tableau<Real>::is_free_at(int place) const {
  const auto [low, high] = range(nonbasic_[place]);
  return low == -infinity && high == infinity;
}

template <class Real>
std::size_t Tableau<Real>::bytes() const {
  return table_.bytes() + resting_.bytes() + 3 * values_.size() * sizeof(double) +
         3 * places_.size() * sizeof(int);
}

template <class Real>
bool Tableau<Real>::tighten(int column, double low, double high) {
  low = std::max(low, lower_[column]);
  high = std::min(high, upper_[column]);
  if (low > high) return false;
  const int place = places_[column];
  // A free column turns towards the first bound that it gets.
  if (place >= 0 && std::isinf(directions_[place] > 0 ? low : high) && is_free_at(place)) flip(place);
  lower_[column] = low;
  upper_[column] = high;
  if (place < 0) return true;
  const double end = directions_[place] > 0 ? low : high;
  if (end != values_[column] && std::isfinite(end)) {
    advance(place, directions_[place] * (end - values_[column]));
    values_[column] = end;
  }
  if (low == high) delete_column(place);
  return true;
}

template <class Real>
void Tableau<Real>::add_row(AddedRow row) {
  const double scale = row_scale(row.row->terms);
  added_.push_back({std::move(row), scale});
  places_.push_back(nowhere);
}

template <class Real>
void Tableau<Real>::remove_added_row(int index) {
  const int variable = model_->column_count + model_->row_count + index;
  added_.erase(added_.begin() + index);
  places_.erase(places_.begin() + variable);
  for (int later = variable; later < std::ssize(places_); ++later) {
    if (places_[later] >= 0) nonbasic_[places_[later]] = later;
  }
}

template <class Real>
void Tableau<Real>::activities(Real* result) const {
  std::copy_n(resting_[0], resting_.width(), result);
  for (const int column : basic_) {
    const auto value = static_cast<Real>(values_[column]);
    model_->visit_column(column, [=](int row, Real coefficient) { result[row] += coefficient * value; });
  }
}

template <class Real>
double Tableau<Real>::activity_of_added(int index) const {
  return added_[index].scale * activity(added_[index].added.row->terms, values_);
}

template <class Real>
void Tableau<Real>::form_row(int variable, Real sign, Real* result) const {
  const int index = variable - model_->column_count;
  if (index < 0) return model_->kernels.scale(result, row_of(variable), sign, width());

  // Sorts the terms into basic and nonbasic ones without a branch, which would be a coin toss.
  int* const slots = scratch_->slots.data();
  int* const places = scratch_->places.data();
  Real* const weights = scratch_->weights.data();
  Real* const entries = scratch_->entries.data();
  const int* const place_of_column = places_.data();
  int basic = 0;
  int nonbasic = 0;
  const auto sort = [&](int column, Real coefficient) {
    const int place = place_of_column[column];
    slots[basic] = -2 - place;
    places[nonbasic] = place;
    weights[basic] = entries[nonbasic] = coefficient;
    basic += place < nowhere ? 1 : 0;
    nonbasic += place > nowhere ? 1 : 0;
  };
  if (index < model_->row_count) {
    model_->visit_row(index, [&](int column, Real coefficient) { sort(column, sign * coefficient); });
  } else {
    const double factor = sign * scale_of_row(index);
    for (const Term& term : row(index).terms) sort(term.index, static_cast<Real>(factor * term.coefficient));
  }
  model_->kernels.combine(result, table_.from(first_row), slots, weights, basic);
  for (int k = 0; k < nonbasic; ++k) result[places[k]] += entries[k] * directions_[places[k]];
}

template <class Real>
void Tableau<Real>::pivot(int leaving, Real sign, double value, const Real* row, int place) {
  const Kernels<Real>& kernels = model_->kernels;
  const auto [low, high] = range(leaving);
  const double end = sign > 0 ? low : high;
  const double distance = sign * (end - value) / row[place];

  // The entering variable's distance, in terms of the new nonbasic variables.
  Real* const pivot_row = scratch_->rows[0];
  const Real inverse = 1 / row[place];
  kernels.scale(pivot_row, row, -inverse, width());
  pivot_row[place] = inverse;

  const Real cost = std::exchange(table_[cost_row][place], 0);
  objective_ += cost * distance;
  kernels.reprice(table_[cost_row], pivot_row, open(), width(), cost);
  table_[cost_row][place] = cost * inverse;
  Real* const factors = scratch_->weights.data();
  kernels.eliminate(table_.from(first_row), static_cast<int>(basic_.size()), pivot_row, place, factors);
  for (std::size_t slot = 0; slot < basic_.size(); ++slot) values_[basic_[slot]] += factors[slot] * distance;

  const int entering = nonbasic_[place];
  const bool column_leaves = leaving < model_->column_count;
  const int slot = column_leaves ? slot_of(leaving) : static_cast<int>(basic_.size());
  if (entering < model_->column_count) {
    add_to_resting(entering, -values_[entering]);
    values_[entering] += directions_[place] * distance;
    store_entering_row(entering, slot, directions_[place], pivot_row);
  } else {
    places_[entering] = nowhere;
    if (column_leaves) delete_row(slot);
  }
  nonbasic_[place] = leaving;
  places_[leaving] = place;
  directions_[place] = sign;
  table_[open_row][place] = low < high ? 1 : 0;
  ++pivots_since_build_;
  if (!column_leaves) return;
  add_to_resting(leaving, values_[leaving] = end);
  if (low == high) delete_column(place);
}

template <class Real>
void Tableau<Real>::store_entering_row(int entering, int slot, Real direction, const Real* pivot_row) {
  if (slot == std::ssize(basic_)) {
    table_.add_row();
    basic_.push_back(entering);
  }
  basic_[slot] = entering;
  places_[entering] = -2 - slot;
  model_->kernels.scale(table_[first_row + slot], pivot_row, direction, width());
}

template <class Real>
void Tableau<Real>::flip(int place) {
  const int variable = nonbasic_[place];
  const auto [low, high] = range(variable);
  if (!is_free_at(place)) {
    advance(place, high - low);
    if (variable < model_->column_count) values_[variable] = directions_[place] > 0 ? high : low;
  }
  directions_[place] = -directions_[place];
  table_[cost_row][place] = -table_[cost_row][place];
  for (int r = first_row; r < table_.rows(); ++r) table_[r][place] = -table_[r][place];
}

// Leaves the variable's own value to the caller, who knows it exactly.
template <class Real>
void Tableau<Real>::advance(int place, double distance) {
  objective_ += costs()[place] * distance;
  for (int slot = 0; slot < std::ssize(basic_); ++slot) {
    values_[basic_[slot]] += table_[first_row + slot][place] * distance;
  }
  if (nonbasic_[place] < model_->column_count)
    add_to_resting(nonbasic_[place], directions_[place] * distance);
}

template <class Real>
void Tableau<Real>::add_to_resting(int column, double amount) {
  if (amount == 0) return;
  Real* const resting = resting_[0];
  model_->visit_column(
      column, [=](int row, Real coefficient) { resting[row] += static_cast<Real>(coefficient * amount); });
}

template <class Real>
void Tableau<Real>::delete_column(int place) {
  const int variable = nonbasic_[place];
  table_.delete_column(place);
  places_[nonbasic_[place] = nonbasic_.back()] = place;
  directions_[place] = directions_.back();
  places_[variable] = nowhere;
  nonbasic_.pop_back();
  directions_.pop_back();
}

// The caller gives the slot's column its new place.
template <class Real>
void Tableau<Real>::delete_row(int slot) {
  table_.delete_row(first_row + slot);
  places_[basic_[slot] = basic_.back()] = -2 - slot;
  basic_.pop_back();
}

template <class Real>
void Tableau<Real>::multipliers(const Real* row, double factor, std::vector<Term>& result) const {
  result.resize(nonbasic_.size() + 1);
  std::size_t count = 0;
  for (std::size_t place = 0; place < nonbasic_.size(); ++place) {
    const int index = nonbasic_[place] - model_->column_count;
    result[count] = {index, factor * row[place] * directions_[place]};
    count += static_cast<std::size_t>(index >= 0) & static_cast<std::size_t>(row[place] != 0);
  }
  result.resize(count);
  for (Term& term : result) term.coefficient *= scale_of_row(term.index);
}

template class Tableau<float>;
template class Tableau<double>;

}  // namespace sheaf::dense
