// What single rows imply (Brearley, Mitra and Williams, 1975): bounds on their columns, sides that can never
// be reached, and infeasibility. A row of one column becomes its bounds.
#include "sheaf/mip/presolve/reductions.hpp"

namespace sheaf::mip {
namespace {

void tighten_columns(Draft& draft, int index, double sign, bool bound_continuous_columns) {
  const RowSide side = draft.side_of(index, sign);
  if (side.is_violated()) return draft.declare_infeasible();
  if (side.implies_nothing()) return;
  const std::vector<Term>& terms = draft.row(index).terms;
  for (const Term& term : terms) {
    const Range range = draft.range(term.index);
    const bool integer = draft.is_integer(term.index);
    Range implied = side.implied(term, range, integer);
    implied = {std::min(implied.lower, range.upper), std::max(implied.upper, range.lower)};
    const bool fixes = implied.lower == range.upper || implied.upper == range.lower;
    if (fixes || terms.size() == 1 ||
        ((integer || bound_continuous_columns) && is_notably_tighter(implied, range, integer))) {
      draft.tighten(term.index, implied);
    }
  }
}

bool is_unreachable(Draft& draft, int index, double sign) {
  Draft::Line& row = draft.row(index);
  long double most = 0;
  for (const Term& term : row.terms) {
    const double weight = sign * term.coefficient;
    const double end = weight > 0 ? draft.range(term.index).upper : draft.range(term.index).lower;
    if (std::isinf(end)) return false;
    most += static_cast<long double>(weight) * end;
  }
  constexpr double negligible = 1e-11;
  return most <= static_cast<long double>(sign * row.side(sign)) + negligible;
}

void reduce_row(Draft& draft, int index, bool bound_continuous_columns) {
  Draft::Line& row = draft.row(index);
  if (row.lower > row.upper + tolerance::zero + row.noise) return draft.declare_infeasible();
  if (row.lower > row.upper) row.lower = row.upper;
  for (const double sign : {1, -1}) {
    if (std::isfinite(row.side(sign))) tighten_columns(draft, index, sign, bound_continuous_columns);
  }
  const bool needs_upper = std::isfinite(row.upper) && !is_unreachable(draft, index, 1);
  const bool needs_lower = std::isfinite(row.lower) && !is_unreachable(draft, index, -1);
  if (row.terms.size() <= 1 || (!needs_upper && !needs_lower)) return draft.drop_row(index);
  // An equation is worth more than an inequality, since it can eliminate a column.
  if (row.is_equation()) return;
  if (!needs_upper) row.upper = infinity;
  if (!needs_lower) row.lower = -infinity;
}

}  // namespace

void reduce_rows(Draft& draft, bool bound_continuous_columns) {
  for (int i = 0; i < draft.row_count() && !draft.is_infeasible(); ++i) {
    const Draft::Line& row = draft.row(i);
    const bool is_dropped = row.terms.empty() && row.lower == -infinity && row.upper == infinity;
    if (!is_dropped) reduce_row(draft, i, bound_continuous_columns);
  }
}

}  // namespace sheaf::mip
