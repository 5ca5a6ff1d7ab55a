// Dual fixing: a column goes to its bound if neither a row nor the objective minds.
// If that bound is infinite it stays, and the LP tells whether the model is unbounded.
//
// Likewise, a column need go no further against its cost than to where it alone satisfies every row that it
// helps (Achterberg and others, 2020). That takes away bounds such as 1e12, which stand for "none".
#include "sheaf/mip/presolve/reductions.hpp"

namespace sheaf::mip {
namespace {

void rule_out_blocked_moves(Draft& draft, std::vector<char>& may_rise, std::vector<char>& may_fall) {
  for (int i = 0; i < draft.row_count(); ++i) {
    const Draft::Line& row = draft.row(i);
    for (const auto& [column, coefficient] : row.terms) {
      if (std::isfinite(row.upper)) (coefficient > 0 ? may_rise : may_fall)[column] = 0;
      if (std::isfinite(row.lower)) (coefficient > 0 ? may_fall : may_rise)[column] = 0;
    }
  }
}

// How far in a direction the column must go to satisfy the row's side that this helps, whatever the others
// do.
double farthest_need(Draft& draft, int column, const Term& entry, double direction) {
  const Draft::Line& row = draft.row(entry.index);
  const double sign = direction * entry.coefficient > 0 ? 1 : -1;
  long double lacking = sign > 0 ? row.lower : -row.upper;
  for (const auto& [other, coefficient] : row.terms) {
    if (other == column) continue;
    const double end = sign * coefficient > 0 ? draft.range(other).lower : draft.range(other).upper;
    if (std::isinf(end)) return infinity;
    lacking -= static_cast<long double>(sign * coefficient) * end;
  }
  return static_cast<double>(lacking) / std::abs(entry.coefficient);
}

// Returns the work done.
std::size_t cut_off_needless_end(Draft& draft, int column, double direction) {
  const Range range = draft.range(column);
  const double near = direction > 0 ? range.lower : -range.upper;
  const double far = direction > 0 ? range.upper : -range.lower;
  constexpr double least_shrinking = 100;
  constexpr double farthest = 1e8;
  if (direction * draft.cost(column) < 0 || std::isinf(near) || far - near < least_shrinking) return 0;
  const double worthwhile = std::min(farthest, near + (far - near) / least_shrinking);
  double need = near;
  std::size_t work = 0;
  for (const Term& entry : draft.entries(column)) {
    const Draft::Line& row = draft.row(entry.index);
    if (std::isinf(direction * entry.coefficient > 0 ? row.lower : row.upper)) continue;
    work += row.terms.size();
    need = std::max(need, farthest_need(draft, column, entry, direction));
    if (need > worthwhile) return work;
  }
  // A whole number is clear of rounding errors, and not so tight as to make the LP degenerate.
  need = std::floor(need) + 1;
  draft.tighten(column, direction > 0 ? Range{-infinity, need} : Range{-need, infinity});
  return work;
}

}  // namespace

void cut_off_needless_ends(Draft& draft) {
  constexpr std::size_t most_work = 10'000'000;
  std::size_t work = 0;
  for (int j = 0; j < draft.column_count() && work < most_work; ++j) {
    if (draft.is_removed(j)) continue;
    for (const double direction : {1, -1}) work += cut_off_needless_end(draft, j, direction);
  }
}

void fix_dominated_columns(Draft& draft) {
  std::vector<char> may_rise(draft.column_count(), 1);
  std::vector<char> may_fall(draft.column_count(), 1);
  rule_out_blocked_moves(draft, may_rise, may_fall);
  for (int j = 0; j < draft.column_count(); ++j) {
    if (draft.is_removed(j)) continue;
    const Range range = draft.range(j);
    const bool falls = may_fall[j] != 0 && draft.cost(j) >= 0;
    const bool rises = may_rise[j] != 0 && draft.cost(j) <= 0;
    double value = falls ? range.lower : range.upper;
    if (falls && rises) value = std::clamp(0.0, range.lower, range.upper);
    if ((falls || rises) && std::isfinite(value)) draft.tighten(j, {value, value});
  }
}

}  // namespace sheaf::mip
