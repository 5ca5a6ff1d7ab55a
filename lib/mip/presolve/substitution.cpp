// Elimination of columns by equations (Achterberg and others, 2020): by an equation of two columns, of a
// slack that has no other row, and of a column whose bounds follow from its rows, if that adds no non-zeros.
#include "sheaf/mip/presolve/reductions.hpp"

namespace sheaf::mip {
namespace {

constexpr std::size_t most_entries = 6;  // of a column that is tested for implied bounds

// An integer column must come out integral whatever the others are.
bool keeps_integrality(Draft& draft, const Draft::Line& row, const Term& pivot) {
  if (!draft.is_integer(pivot.index)) return true;
  const auto is_multiple = [&](double value) { return std::fmod(value, pivot.coefficient) == 0; };
  return is_multiple(row.upper) && std::all_of(row.terms.begin(), row.terms.end(), [&](const Term& term) {
           return draft.is_integer(term.index) && is_multiple(term.coefficient);
         });
}

class Substitution {
public:
  explicit Substitution(Draft& draft) : draft_(draft) {
    constexpr std::int64_t work_per_nonzero = 100;
    for (int i = 0; i < draft.row_count(); ++i)
      work_left_ += work_per_nonzero * std::ssize(draft.row(i).terms);
  }

  void apply() {
    for (int i = 0; i < draft_.row_count() && work_left_ > 0; ++i) {
      if (draft_.row(i).is_equation() && draft_.row(i).terms.size() > 1) use_equation(i);
    }
  }

private:
  void use_equation(int index) {
    const Draft::Line& row = draft_.row(index);
    double largest = 0;
    for (const Term& term : row.terms) largest = std::max(largest, std::abs(term.coefficient));
    // A small pivot would magnify the errors of the other columns.
    constexpr double least_pivot_share = 0.01;
    for (const Term& pivot : row.terms) {
      if (std::abs(pivot.coefficient) < least_pivot_share * largest || work_left_ <= 0) continue;
      if (const std::optional<Range> kept = range_to_keep(row, pivot))
        return draft_.substitute(pivot.index, index, *kept);
    }
  }

  // Nothing if the column is better left in the model.
  std::optional<Range> range_to_keep(const Draft::Line& row, const Term& pivot) {
    const std::vector<Term> entries = draft_.entries(pivot.index);
    const auto length = std::ssize(row.terms);
    const auto height = std::ssize(entries);
    work_left_ -= height;
    if (length > 2 && (entries.size() > most_entries || (length - 1) * (height - 1) > length + height))
      return std::nullopt;
    work_left_ -= length;
    if (!keeps_integrality(draft_, row, pivot)) return std::nullopt;
    if (length == 2 || (height == 1 && draft_.cost(pivot.index) == 0)) return draft_.range(pivot.index);
    // An integer column may be a good one to branch on.
    if (draft_.is_integer(pivot.index) && height > 1) return std::nullopt;
    return is_implied_free(pivot.index, entries) ? std::optional(Range{}) : std::nullopt;
  }

  bool is_implied_free(int column, const std::vector<Term>& entries) {
    const Range range = draft_.range(column);
    Range implied;
    for (const auto& [index, coefficient] : entries) {
      const Draft::Line& row = draft_.row(index);
      work_left_ -= std::ssize(row.terms);
      Range rest{0, 0};
      for (const auto& [other, weight] : row.terms) {
        if (other == column) continue;
        rest.lower += weight * (weight > 0 ? draft_.range(other).lower : draft_.range(other).upper);
        rest.upper += weight * (weight > 0 ? draft_.range(other).upper : draft_.range(other).lower);
      }
      const double from_lower = (row.lower - rest.upper) / coefficient;
      const double from_upper = (row.upper - rest.lower) / coefficient;
      implied.lower = std::max(implied.lower, coefficient > 0 ? from_lower : from_upper);
      implied.upper = std::min(implied.upper, coefficient > 0 ? from_upper : from_lower);
    }
    return implied.lower >= range.lower && implied.upper <= range.upper;
  }

  Draft& draft_;
  std::int64_t work_left_ = 1'000'000;
};

}  // namespace

void substitute_columns(Draft& draft) {
  Substitution(draft).apply();
}

}  // namespace sheaf::mip
