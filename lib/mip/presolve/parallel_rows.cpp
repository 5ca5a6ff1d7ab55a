// Rows that are multiples of each other become one, with the tighter of their sides (Tomlin and Welch, 1986).
#include <bit>
#include <unordered_map>

#include "sheaf/mip/presolve/reductions.hpp"

namespace sheaf::mip {
namespace {

// Single precision lets ratios that differ by rounding meet.
std::size_t direction_hash(const std::vector<Term>& terms) {
  constexpr std::size_t multiplier = 0x9e3779b97f4a7c15U;
  std::size_t hash = 0;
  for (const Term& term : terms) {
    const auto ratio = static_cast<float>(term.coefficient / terms[0].coefficient);
    hash = (std::rotl(hash, 17) + term.index + (std::size_t{std::bit_cast<std::uint32_t>(ratio)} << 20U)) *
           multiplier;
  }
  return hash;
}

// Gives `kept` the sides of `other` too, if they are parallel.
bool absorb(Draft::Line& kept, const Draft::Line& other) {
  const double factor = kept.terms[0].coefficient / other.terms[0].coefficient;
  const auto match = [&](const Term& a, const Term& b) {
    constexpr double last_digit = 5e-16;
    return a.index == b.index &&
           std::abs(a.coefficient - factor * b.coefficient) <= last_digit * std::abs(a.coefficient);
  };
  if (!std::equal(kept.terms.begin(), kept.terms.end(), other.terms.begin(), other.terms.end(), match))
    return false;
  for (const double sign : {1, -1}) {
    const double side = factor * (sign * factor > 0 ? other.upper : other.lower);
    if (sign * side >= sign * kept.side(sign)) continue;
    kept.side(sign) = side;
    kept.noise += std::abs(factor) * other.noise + RowSide::relative_noise * std::abs(side);
  }
  return true;
}

}  // namespace

void merge_parallel_rows(Draft& draft) {
  std::unordered_map<std::size_t, int> by_direction;
  for (int i = 0; i < draft.row_count(); ++i) {
    if (draft.row(i).terms.empty()) continue;
    const auto [entry, is_new] = by_direction.try_emplace(direction_hash(draft.row(i).terms), i);
    if (is_new) continue;
    // The larger multiple stays, since the tolerance on it is the stricter.
    const auto size = [&](int row) { return std::abs(draft.row(row).terms[0].coefficient); };
    const auto [kept, other] =
        size(i) > size(entry->second) ? std::pair{i, entry->second} : std::pair{entry->second, i};
    if (!absorb(draft.row(kept), draft.row(other))) continue;
    draft.drop_row(other);
    entry->second = kept;
  }
}

}  // namespace sheaf::mip
