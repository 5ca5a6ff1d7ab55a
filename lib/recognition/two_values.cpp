#include "sheaf/recognition/two_values.hpp"

#include <algorithm>

namespace sheaf::recognition {
namespace {

bool has_more_values(const Range& range) {
  return range.upper - range.lower > 1;
}

// Keeps each column to the steps from its better end that the inequality can afford.
bool narrow_by_row(const Inequality& inequality, std::vector<Range>& ranges) {
  const Surplus surplus(inequality, ranges);
  const auto room = static_cast<double>(surplus.best + surplus.noise);
  if (room < 0 || room >= largest_exact_integer) return false;
  bool narrowed = false;
  for (const Term& term : inequality.terms) {
    Range& range = ranges[term.index];
    const double size = std::abs(term.coefficient);
    if (size * (range.upper - range.lower) <= room || (size <= room && !has_more_values(range))) continue;
    const double steps = ceil_within(room / size);
    const double affordable = size * steps <= room ? steps : steps - 1;
    narrowed = true;
    if (inequality.sign * term.coefficient > 0) {
      range.lower = range.upper - affordable;
    } else {
      range.upper = range.lower + affordable;
    }
  }
  return narrowed;
}

void narrow_by_cost(const Model& model, std::span<const Inequality> inequalities,
                    std::vector<Range>& ranges) {
  std::vector<bool> gains_by_more(ranges.size());
  for (const Inequality& inequality : inequalities) {
    const Surplus surplus(inequality, ranges);
    for (const Term& term : inequality.terms) {
      const double coefficient = inequality.sign * term.coefficient;
      if (coefficient > 0 && surplus.worst + coefficient < -surplus.noise) gains_by_more[term.index] = true;
    }
  }
  for (int j = 0; j < model.column_count(); ++j) {
    if (has_more_values(ranges[j]) && !gains_by_more[j] && model.sense_sign() * model.column(j).cost >= 0)
      ranges[j].upper = ranges[j].lower + 1;
  }
}

}  // namespace

std::vector<Inequality> inequalities_of(const Model& model) {
  std::vector<Inequality> inequalities;
  for (int i = 0; i < model.row_count(); ++i) {
    const RowView row = model.row(i);
    if (row.lower > -infinity) inequalities.push_back({row.terms, 1, row.lower});
    if (row.upper < infinity) inequalities.push_back({row.terms, -1, -row.upper});
  }
  return inequalities;
}

Surplus::Surplus(const Inequality& inequality, std::span<const Range> ranges) {
  // Infinite terms stay out of the sums: x87 arithmetic on them is a hundred times slower.
  long double low = -inequality.least;
  long double high = low;
  double size = std::abs(inequality.least);
  bool no_low = false;
  bool no_high = false;
  for (const Term& term : inequality.terms) {
    const double coefficient = inequality.sign * term.coefficient;
    const auto [lower, upper] = ranges[term.index];
    const bool open = upper == infinity;
    const double top = open ? lower : upper;
    (coefficient > 0 ? no_high : no_low) |= open;
    low += static_cast<long double>(coefficient) * (coefficient > 0 ? lower : top);
    high += static_cast<long double>(coefficient) * (coefficient > 0 ? top : lower);
    size += std::abs(coefficient);
  }
  worst = no_low ? -infinity : low;
  best = no_high ? infinity : high;
  // PuLP writes twelve digits.
  constexpr double last_digits = 1e-11;
  noise = std::min(tolerance::feasibility / 2, last_digits * size);
}

std::optional<std::vector<Range>> two_value_ranges(const Model& model,
                                                   std::span<const Inequality> inequalities) {
  std::vector<Range> ranges;
  for (int j = 0; j < model.column_count(); ++j) {
    const Column& column = model.column(j);
    const Range range = column.integer ? Range{std::ceil(column.lower - tolerance::zero),
                                               std::floor(column.upper + tolerance::zero)}
                                       : Range{column.lower, column.upper};
    const bool discrete = column.integer || range.lower == range.upper;
    if (!discrete || range.lower > range.upper || std::abs(range.lower) >= largest_exact_integer)
      return std::nullopt;
    ranges.push_back(range);
  }
  // A second pass lets a fixed column rule out its neighbours. More is the work of presolve.
  bool narrowed = true;
  for (int pass = 0; narrowed && pass < 2; ++pass) {
    narrowed = false;
    for (const Inequality& inequality : inequalities)
      narrowed = narrow_by_row(inequality, ranges) || narrowed;
  }
  if (std::any_of(ranges.begin(), ranges.end(), has_more_values)) narrow_by_cost(model, inequalities, ranges);
  if (std::any_of(ranges.begin(), ranges.end(), has_more_values)) return std::nullopt;
  return ranges;
}

}  // namespace sheaf::recognition
