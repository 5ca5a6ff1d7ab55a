#include "sheaf/search/domain.hpp"

namespace sheaf {

Domain::Domain(const Model& model) : model_(model), columns_(model.terms_by_column()) {
  for (int j = 0; j < model.column_count(); ++j)
    ranges_.push_back({model.column(j).lower, model.column(j).upper});
  for (int i = 0; i < model.row_count(); ++i) {
    blocked_.push_back(std::isinf(model.row(i).upper) ? 1 : 0);
    blocked_.push_back(std::isinf(model.row(i).lower) ? 1 : 0);
  }
  for (int side = 0; side < std::ssize(blocked_); ++side) wake(side);
}

void Domain::load(const LpEngine& lp) {
  if (!trail_.empty()) undo(0);
  const std::span<const double> lower = lp.lower();
  const std::span<const double> upper = lp.upper();
  for (int j = 0; j < std::ssize(ranges_); ++j) {
    Range& range = ranges_[j];
    if (range.lower == lower[j] && range.upper == upper[j]) continue;
    wake_rows(j, lower[j] > range.lower, upper[j] < range.upper);
    range = {lower[j], upper[j]};
  }
}

bool Domain::tighten(int column, Range range) {
  Range& current = ranges_[column];
  range = {std::max(range.lower, current.lower), std::min(range.upper, current.upper)};
  if (range.lower > range.upper) return false;
  if (range.lower == current.lower && range.upper == current.upper) return true;
  trail_.push_back({column, current});
  wake_rows(column, range.lower > current.lower, range.upper < current.upper);
  current = range;
  return true;
}

bool Domain::propagate() {
  // General integers can chase each other for long; stopping early only leaves the ranges wider.
  const std::int64_t end = work_ + 10'000 + 10 * static_cast<std::int64_t>(model_.nonzero_count());
  bool feasible = true;
  std::size_t next = 0;
  for (; feasible && next < queue_.size() && work_ < end; ++next) {
    blocked_[queue_[next]] = 0;
    feasible = propagate_side(queue_[next]);
  }
  clear_queue();
  return feasible;
}

void Domain::undo(std::size_t mark) {
  for (; trail_.size() > mark; trail_.pop_back()) ranges_[trail_.back().column] = trail_.back().before;
  clear_queue();
}

bool Domain::store_since(std::size_t mark, LpEngine& lp) const {
  const std::span<const Change> changes = changes_since(mark);
  return std::all_of(changes.begin(), changes.end(), [&](const Change& change) {
    const Range& range = ranges_[change.column];
    if (!model_.column(change.column).integer && range.lower < range.upper) return true;
    return lp.tighten(change.column, range.lower, range.upper);
  });
}

void Domain::wake_rows(int column, bool lower_moved, bool upper_moved) {
  if (!lower_moved && !upper_moved) return;
  for (const auto& [row, coefficient] : columns_[column]) {
    if (lower_moved) wake(2 * row + (coefficient > 0 ? 0 : 1));
    if (upper_moved) wake(2 * row + (coefficient > 0 ? 1 : 0));
  }
  work_ += std::ssize(columns_[column]);
}

void Domain::wake(int side) {
  if (blocked_[side] != 0) return;
  blocked_[side] = 1;
  queue_.push_back(side);
}

void Domain::clear_queue() {
  for (const int side : queue_) blocked_[side] = 0;
  queue_.clear();
}

bool Domain::propagate_side(int side) {
  const RowView row = model_.row(side / 2);
  const RowSide activity(row, side % 2 == 0 ? 1 : -1, ranges_);
  work_ += std::ssize(row.terms) + 1;
  if (activity.is_violated()) return false;
  if (activity.implies_nothing()) return true;
  for (const Term& term : row.terms) {
    const Range& range = ranges_[term.index];
    if (range.lower == range.upper) continue;
    const bool integer = model_.column(term.index).integer;
    Range implied = activity.implied(term, range, integer);
    if (!is_notably_tighter(implied, range, integer)) continue;
    // The row is not violated, so a bound that passes the opposite one does so by rounding only.
    implied = {std::min(implied.lower, range.upper), std::max(implied.upper, range.lower)};
    tighten(term.index, implied);
  }
  return true;
}

}  // namespace sheaf
