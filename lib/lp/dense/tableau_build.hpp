// The members of Tableau that compute it from the model. Only tableau.cpp includes this.
#pragma once
#include <numeric>

#include "sheaf/lp/dense/tableau.hpp"

namespace sheaf::dense {

template <class Real>
Tableau<Real>::Tableau(const ScaledModel<Real>& model, Scratch<Real>& scratch)
    : model_(&model), scratch_(&scratch) {
  Basis slack;
  for (int j = 0; j < model.column_count; ++j) {
    slack.lower.push_back(model.model.column(j).lower);
    slack.upper.push_back(model.model.column(j).upper);
    slack.rests.push_back(model.costs[j] < 0 ? Rest::at_upper : Rest::at_lower);
  }
  slack.rests.resize(model.column_count + model.row_count, Rest::basic);
  build(std::move(slack));
}

template <class Real>
Basis Tableau<Real>::basis() const {
  Basis result{lower_, upper_, added_, std::vector(places_.size(), Rest::basic)};
  for (int j = 0; j < model_->column_count; ++j) {
    if (places_[j] == nowhere) result.rests[j] = Rest::at_lower;
  }
  for (int place = 0; place < column_count(); ++place) {
    result.rests[nonbasic_[place]] = directions_[place] > 0 ? Rest::at_lower : Rest::at_upper;
  }
  return result;
}

template <class Real>
void Tableau<Real>::build(Basis basis) {
  // Assigning in place keeps the spans from lower() and upper() valid.
  lower_ = basis.lower;
  upper_ = basis.upper;
  added_ = std::move(basis.added);
  start_from_activities(basis.rests);
  for (int i = 0; i < row_count(); ++i) {
    const Rest rest = basis.rests[model_->column_count + i];
    if (rest != Rest::basic) make_tight(i, rest, basis.rests);
  }
  for (int j = 0; j < model_->column_count; ++j) {
    if (places_[j] >= 0 && lower_[j] == upper_[j]) delete_column(places_[j]);
  }
  restore_costs();
  make_dual_feasible();
  pivots_since_build_ = 0;
}

template <class Real>
void Tableau<Real>::start_from_activities(std::span<const Rest> rests) {
  places_.assign(rests.size(), nowhere);
  values_.resize(model_->column_count);
  resting_.reset(1, model_->padded_row_count());
  basic_.clear();
  nonbasic_.clear();
  directions_.clear();
  may_have_free_columns_ = false;
  for (int j = 0; j < model_->column_count; ++j) {
    const bool from_above = std::isfinite(upper_[j]) && (rests[j] == Rest::at_upper || std::isinf(lower_[j]));
    const bool is_free = !from_above && std::isinf(lower_[j]);
    may_have_free_columns_ |= is_free;
    values_[j] = from_above ? upper_[j] : lower_[j];
    if (is_free) values_[j] = 0;
    add_to_resting(j, values_[j]);
    if (lower_[j] == upper_[j] && rests[j] != Rest::basic) continue;
    places_[j] = static_cast<int>(nonbasic_.size());
    nonbasic_.push_back(j);
    directions_.push_back(from_above ? -1 : 1);
  }
  table_.reset(first_row, static_cast<int>(nonbasic_.size()));
  std::fill_n(table_[open_row], nonbasic_.size(), 1);
}

// One step of Gauss-Jordan elimination, with the row's largest entry among the columns that are to be basic.
template <class Real>
void Tableau<Real>::make_tight(int index, Rest rest, std::span<const Rest> rests) {
  const int variable = model_->column_count + index;
  const Real sign = rest == Rest::at_lower ? 1 : -1;
  Real* const entries = scratch_->rows[1];
  form_row(variable, sign, entries);
  int best = -1;
  auto largest = static_cast<Real>(Tolerance<Real>::pivot);
  for (int place = 0; place < column_count(); ++place) {
    if (std::abs(entries[place]) <= largest || rests[nonbasic_[place]] != Rest::basic) continue;
    largest = std::abs(entries[place]);
    best = place;
  }
  if (best >= 0)
    pivot(variable, sign, scale_of_row(index) * activity(row(index).terms, values_), entries, best);
}

template <class Real>
void Tableau<Real>::restore_costs() {
  const int count = static_cast<int>(basic_.size());
  for (int slot = 0; slot < count; ++slot) {
    scratch_->slots[slot] = slot;
    scratch_->weights[slot] = static_cast<Real>(model_->costs[basic_[slot]]);
  }
  Real* const reduced = table_[cost_row];
  model_->kernels.combine(reduced, std::as_const(table_).from(first_row), scratch_->slots.data(),
                          scratch_->weights.data(), count);
  for (int place = 0; place < column_count(); ++place) {
    const int variable = nonbasic_[place];
    if (variable < model_->column_count)
      reduced[place] += static_cast<Real>(model_->costs[variable]) * directions_[place];
  }
  objective_ = std::inner_product(values_.begin(), values_.end(), model_->costs.begin(), 0.0);
  has_shifted_costs_ = false;
}

template <class Real>
void Tableau<Real>::make_dual_feasible() {
  for (int place = 0; place < column_count(); ++place) {
    Real& cost = table_[cost_row][place];
    const double excess = may_have_free_columns_ && is_free_at(place) ? std::abs(cost) : -cost;
    if (excess <= 0 || open()[place] == 0) continue;
    const auto [low, high] = range(nonbasic_[place]);
    // A very distant end would swamp the digits of every value.
    constexpr double farthest = 1e7;
    if (excess > Tolerance<Real>::cost && high - low <= farthest) {
      flip(place);
    } else {
      has_shifted_costs_ |= excess > Tolerance<Real>::cost;
      cost = 0;
    }
  }
}

}  // namespace sheaf::dense
