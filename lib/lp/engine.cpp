#include "sheaf/lp/engine.hpp"

namespace sheaf {

bool LpEngine::impose(const SetRestriction& restriction) {
  // Mirror the up side, so that both read: the sum of sign * x is at most `limit`.
  const bool down = restriction.side == Side::down;
  const double limit = down ? restriction.threshold : -(restriction.threshold + 1);
  const std::span<const double> low = lower();
  const std::span<const double> high = upper();
  double least = 0;
  double fixed_part = 0;
  int free_members = 0;
  for (const int column : restriction.columns) {
    const double smallest = down ? low[column] : -high[column];
    least += smallest;
    if (low[column] == high[column]) {
      fixed_part += smallest;
    } else {
      ++free_members;
    }
  }
  if (least > limit) return false;

  if (free_members > 1 && least < limit) {
    auto added = std::make_shared<Row>();
    for (const int column : restriction.columns) added->terms.push_back({column, 1});
    merge_terms(added->terms);
    (down ? added->upper : added->lower) = down ? limit : -limit;
    add_row(std::move(added), RowKind::permanent);
    return true;
  }
  for (const int column : restriction.columns) {
    if (lower()[column] == upper()[column]) continue;
    const double most = free_members == 1 ? limit - fixed_part : (down ? lower()[column] : -upper()[column]);
    if (!(down ? tighten(column, -infinity, most) : tighten(column, -most, infinity))) return false;
  }
  return true;
}

}  // namespace sheaf
