// Stronger rows with the same integer solutions (Savelsbergh, 1994).
//
// A row over integer columns is divided by the common divisor of its coefficients, and its sides are rounded.
// And if an inequality can be exceeded by at most d, no integer column needs a coefficient above d: one step
// from its bound satisfies the row either way. That shrinks a big M to what it must be.
#include <numeric>

#include "sheaf/mip/presolve/reductions.hpp"

namespace sheaf::mip {
namespace {

// A number of which every coefficient is a whole multiple, or 0.
double common_divisor(const std::vector<Term>& terms) {
  const auto all_multiples_of = [&](double unit, double error) {
    return std::all_of(terms.begin(), terms.end(), [&](const Term& term) {
      const double ratio = std::abs(term.coefficient / unit);
      return ratio < largest_exact_integer &&
             std::abs(ratio - std::rint(ratio)) <= std::min(error * ratio, tolerance::zero);
    });
  };
  if (all_multiples_of(1, 0)) {
    std::int64_t divisor = 0;
    for (const Term& term : terms) divisor = std::gcd(divisor, std::llrint(term.coefficient));
    return static_cast<double>(divisor);
  }
  double smallest = infinity;
  for (const Term& term : terms) smallest = std::min(smallest, std::abs(term.coefficient));
  constexpr int most_parts = 10;
  constexpr double least_divisor = 1e-3;
  for (int parts = 1; parts <= most_parts && smallest / parts >= least_divisor; ++parts) {
    if (all_multiples_of(smallest / parts, RowSide::relative_noise)) return smallest / parts;
  }
  return 0;
}

void divide_and_round(Draft& draft, Draft::Line& row) {
  if (!std::all_of(row.terms.begin(), row.terms.end(),
                   [&](const Term& term) { return draft.is_integer(term.index); }))
    return;
  const double divisor = common_divisor(row.terms);
  if (divisor == 0) return;
  for (Term& term : row.terms) term.coefficient = std::rint(term.coefficient / divisor);
  for (const double sign : {1, -1}) {
    const double limit = sign * row.side(sign);
    if (std::isinf(limit)) continue;
    constexpr double widest_margin = 0.25;
    const double noise = row.noise + RowSide::relative_noise * std::abs(limit);
    const double rounded =
        std::floor(limit / divisor + std::min(widest_margin, (tolerance::feasibility + noise) / divisor));
    if (rounded != limit) draft.note_change();
    row.side(sign) = sign * rounded + 0.0;
  }
  row.noise = 0;
}

void shrink_coefficients(Draft& draft, Draft::Line& row, double sign) {
  const auto far_end = [&](const Term& term) {
    return sign * term.coefficient > 0 ? draft.range(term.index).upper : draft.range(term.index).lower;
  };
  long double limit = sign * row.side(sign);
  long double most = 0;
  for (const Term& term : row.terms) {
    if (std::isinf(far_end(term))) return;
    most += static_cast<long double>(sign * term.coefficient) * far_end(term);
  }
  const auto excess = static_cast<double>(most - limit);
  constexpr double least_excess = 1e-3;
  if (excess < least_excess) return;
  for (Term& term : row.terms) {
    if (!draft.is_integer(term.index) || std::abs(term.coefficient) <= excess * (1 + least_excess)) continue;
    const double shrunk = std::copysign(excess, term.coefficient);
    limit -= sign * (static_cast<long double>(term.coefficient) - shrunk) * far_end(term);
    row.noise += RowSide::relative_noise * std::abs(term.coefficient * far_end(term));
    term.coefficient = shrunk;
    draft.note_change();
  }
  row.side(sign) = sign * static_cast<double>(limit);
}

}  // namespace

void strengthen_coefficients(Draft& draft) {
  for (int i = 0; i < draft.row_count(); ++i) {
    Draft::Line& row = draft.row(i);
    if (row.terms.empty()) continue;
    divide_and_round(draft, row);
    if (std::isinf(row.lower) != std::isinf(row.upper))
      shrink_coefficients(draft, row, std::isinf(row.lower) ? 1 : -1);
  }
}

}  // namespace sheaf::mip
