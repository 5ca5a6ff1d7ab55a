#include "sheaf/mip/presolve/draft.hpp"

namespace sheaf::mip {
namespace {

// Zero where the parts cancel up to their rounding errors.
double clean_sum(double a, double b) {
  constexpr double cancellation = 1e-15;
  return std::abs(a + b) <= cancellation * std::abs(a) && std::isfinite(a) ? 0 : a + b;
}

}  // namespace

double Draft::Line::coefficient(int column) const {
  const auto found =
      std::partition_point(terms.begin(), terms.end(), [&](const Term& term) { return term.index < column; });
  return found != terms.end() && found->index == column ? found->coefficient : 0;
}

Draft::Draft(const Model& model)
    : model_(model),
      rows_of_(model.column_count()),
      ranges_(model.column_count()),
      removed_(model.column_count(), 0),
      offset_(model.sense_sign() * model.offset),
      postsolve_(model.column_count()) {
  for (int j = 0; j < model.column_count(); ++j) {
    const Column& column = model.column(j);
    costs_.push_back(model.sense_sign() * column.cost);
    tighten(j, {column.lower, column.upper});
  }
  for (int i = 0; i < model.row_count(); ++i) {
    const RowView row = model.row(i);
    add_row({{row.terms.begin(), row.terms.end()}, row.lower, row.upper});
  }
}

std::vector<Term> Draft::entries(int column) {
  std::vector<int>& rows = rows_of_[column];
  if (!std::is_sorted(rows.begin(), rows.end())) std::sort(rows.begin(), rows.end());
  rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
  std::vector<Term> found;
  found.reserve(rows.size());
  std::erase_if(rows, [&](int row) {
    const double coefficient = rows_[row].coefficient(column);
    if (coefficient != 0) found.push_back({row, coefficient});
    return coefficient == 0;
  });
  return found;
}

void Draft::tighten(int column, Range range) {
  Range& current = ranges_[column];
  if (is_integer(column))
    range = {std::ceil(range.lower - tolerance::zero) + 0.0, std::floor(range.upper + tolerance::zero)};
  range = {std::max(range.lower, current.lower), std::min(range.upper, current.upper)};
  if (range.lower > range.upper + tolerance::zero || range.lower == infinity || range.upper == -infinity) {
    infeasible_ = true;
    return;
  }
  if (range.lower > range.upper) range.lower = range.upper = std::max(range.upper, current.lower);
  if (range.lower != current.lower || range.upper != current.upper) ++changes_;
  current = range;
}

void Draft::drop_row(int index) {
  rows_[index] = {};
  ++changes_;
}

void Draft::add_row(Row row) {
  if (row.lower == infinity || row.upper == -infinity) infeasible_ = true;
  for (const Term& term : row.terms) rows_of_[term.index].push_back(row_count());
  rows_.push_back({std::move(row)});
  ++changes_;
}

void Draft::remove_fixed_columns() {
  const std::int64_t before = changes_;
  for (int j = 0; j < column_count(); ++j) {
    if (is_removed(j) || ranges_[j].lower < ranges_[j].upper) continue;
    postsolve_.eliminate({j, 1}, {}, ranges_[j].lower, as_column(j));
    offset_ += static_cast<long double>(costs_[j]) * ranges_[j].lower;
    removed_[j] = 1;
    ++changes_;
  }
  if (changes_ == before) return;
  for (Line& row : rows_) {
    long double fixed = 0;
    std::erase_if(row.terms, [&](const Term& term) {
      if (!is_removed(term.index)) return false;
      const long double part = static_cast<long double>(term.coefficient) * ranges_[term.index].lower;
      fixed += part;
      row.noise += RowSide::relative_noise * static_cast<double>(std::abs(part));
      return true;
    });
    if (fixed == 0) continue;
    row.lower = clean_sum(row.lower, static_cast<double>(-fixed));
    row.upper = clean_sum(row.upper, static_cast<double>(-fixed));
  }
}

void Draft::substitute(int column, int equation, Range kept) {
  Line& row = rows_[equation];
  const double pivot = row.coefficient(column);
  const double side = row.upper;
  for (const auto& [target, coefficient] : entries(column)) {
    if (target != equation) add_multiple(target, row, -coefficient / pivot, column);
  }
  std::erase_if(row.terms, [&](const Term& term) { return term.index == column; });
  postsolve_.eliminate({column, pivot}, row.terms, side, as_column(column));
  const double price = costs_[column] / pivot;
  for (const Term& term : row.terms)
    costs_[term.index] = clean_sum(costs_[term.index], -price * term.coefficient);
  offset_ += static_cast<long double>(price) * side;
  row.lower = clean_sum(side, -pivot * (pivot > 0 ? kept.upper : kept.lower));
  row.upper = clean_sum(side, -pivot * (pivot > 0 ? kept.lower : kept.upper));
  row.noise += RowSide::relative_noise * std::abs(side);
  removed_[column] = 1;
  ++changes_;
}

void Draft::add_multiple(int target, const Line& equation, double factor, int cancelled) {
  Line& row = rows_[target];
  for (const auto& [column, coefficient] : equation.terms) {
    const auto place =
        std::partition_point(row.terms.begin(), row.terms.end(),
                             [column = column](const Term& term) { return term.index < column; });
    if (place == row.terms.end() || place->index != column) {
      row.terms.insert(place, {column, factor * coefficient});
      rows_of_[column].push_back(target);
      continue;
    }
    place->coefficient = clean_sum(place->coefficient, factor * coefficient);
    if (place->coefficient == 0 || column == cancelled) row.terms.erase(place);
  }
  const double shift = factor * equation.upper;
  row.lower = clean_sum(row.lower, shift);
  row.upper = clean_sum(row.upper, shift);
  row.noise += std::abs(factor) * equation.noise + RowSide::relative_noise * std::abs(shift);
}

Column Draft::as_column(int column) const {
  return {model_.sense_sign() * costs_[column], ranges_[column].lower, ranges_[column].upper,
          is_integer(column)};
}

std::vector<int> Draft::kept_columns() const {
  std::vector<int> kept;
  for (int j = 0; j < column_count(); ++j) {
    if (!is_removed(j)) kept.push_back(j);
  }
  return kept;
}

Model Draft::to_model() const {
  Model model;
  model.sense = model_.sense;
  model.offset = model_.sense_sign() * static_cast<double>(offset_);
  std::vector<int> renumbered(column_count());
  for (const int j : kept_columns()) renumbered[j] = model.add_column(as_column(j));
  for (const Line& line : rows_) {
    if (line.terms.empty()) continue;
    Row row{line.terms, line.lower, line.upper};
    for (Term& term : row.terms) term.index = renumbered[term.index];
    model.add_row(std::move(row));
  }
  return model;
}

Postsolve Draft::take_postsolve() {
  postsolve_.set_kept(kept_columns());
  return std::move(postsolve_);
}

}  // namespace sheaf::mip
