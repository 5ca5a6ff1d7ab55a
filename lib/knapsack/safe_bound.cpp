#include "sheaf/knapsack/safe_bound.hpp"

namespace sheaf::knapsack {

double SafeBound::lagrangian(std::span<const double> multipliers, double profit_share) {
  const SmallLp<double>& lp = lp_.simplex().lp;
  const RoundedItems& items = lp_.items();
  double value = profit_share * lp_.outer_profit() + multipliers[0] * lp.room;
  // No partial sum is larger than twice this.
  double scale = profit_share * items.total_profit() + multipliers[0] * items.total_weight();
  for (int row = 1; row < lp.row_count(); ++row) {
    const SmallLp<double>::SetRow& set = lp.sets[row - 1];
    value += multipliers[row] * set.limit;
    scale += multipliers[row] * (std::abs(set.limit) + set.end - set.begin);
  }
  lp.combine_rows(multipliers, charges_);
  for (int j = 0; j < lp.column_count(); ++j) {
    const SmallLp<double>::Column& column = lp.columns[j];
    const double reduced = profit_share * column.profit - charges_[j];
    if (column.fixed ? column.at_one : reduced > 0) value += reduced;
  }
  // The 16 pays for rounding the data, and for the noise that the window's edges are allowed.
  const double roundings =
      16 + lp.column_count() + 2 * lp.row_count() + (totals_are_exact_ ? 0 : 2 * items.size());
  const double bound = value + roundings * std::numeric_limits<double>::epsilon() * scale;
  return std::isfinite(bound) ? bound : infinity;
}

}  // namespace sheaf::knapsack
