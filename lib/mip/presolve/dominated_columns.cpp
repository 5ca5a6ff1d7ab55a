// Dual fixing: a column goes to its bound if neither a row nor the objective minds.
// If that bound is infinite it stays, and the LP tells whether the model is unbounded.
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

}  // namespace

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
