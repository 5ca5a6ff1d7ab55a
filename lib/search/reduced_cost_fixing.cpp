#include "sheaf/search/reduced_cost_fixing.hpp"

namespace sheaf {

void fix_by_reduced_costs(LpEngine& lp, std::span<const int> integer_columns, double cutoff) {
  const double room = (cutoff - lp.bound()) * (1 + tolerance::objective);
  if (!(room >= 0 && room < infinity)) return;
  const std::span<const double> reduced = lp.reduced_costs();
  const std::span<const double> lower = lp.lower();
  const std::span<const double> upper = lp.upper();
  for (const int j : integer_columns) {
    if (!(std::abs(reduced[j]) * (upper[j] - lower[j]) > room)) continue;
    const double reach = std::floor(room / std::abs(reduced[j]));
    // A far bound on an unbounded column would only harm the numerics.
    constexpr double farthest = 1e6;
    if (reach > farthest) continue;
    if (reduced[j] > 0) {
      lp.tighten(j, -infinity, lower[j] + reach);
    } else {
      lp.tighten(j, upper[j] - reach, infinity);
    }
  }
}

}  // namespace sheaf
