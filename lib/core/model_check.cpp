#include "sheaf/core/model_check.hpp"

#include <fmt/core.h>

namespace sheaf {

std::optional<std::string> find_violation(const Model& model, std::span<const double> point) {
  const auto outside = [](long double value, double lower, double upper, long double slack) {
    return !(value >= lower - slack && value <= upper + slack);
  };
  for (int j = 0; j < model.column_count(); ++j) {
    const Column& column = model.column(j);
    if (!std::isfinite(point[j]) || outside(point[j], column.lower, column.upper, tolerance::feasibility)) {
      return fmt::format("{} is {}, outside {} to {}", model.column_name(j), point[j], column.lower,
                         column.upper);
    }
    if (column.integer && point[j] != std::rint(point[j])) {
      return fmt::format("{} is {}, not an integer", model.column_name(j), point[j]);
    }
  }
  for (int i = 0; i < model.row_count(); ++i) {
    const RowView row = model.row(i);
    long double sum = 0;
    long double rounding = 0;
    for (const Term& term : row.terms) {
      if (point[term.index] == 0) continue;
      const long double product = static_cast<long double>(term.coefficient) * point[term.index];
      sum += product;
      // A continuous value carries rounding error in its last digits, and a decimal coefficient in its last.
      constexpr double last_digits = 1e-13;
      constexpr double last_digit = 5e-16;
      if (!model.column(term.index).integer) rounding += last_digits * std::abs(product);
      if (term.coefficient != std::rint(term.coefficient)) rounding += last_digit * std::abs(product);
    }
    if (outside(sum, row.lower, row.upper, tolerance::feasibility + rounding)) {
      return fmt::format("row {} is {}, outside {} to {}", model.row_name(i), static_cast<double>(sum),
                         row.lower, row.upper);
    }
  }
  return std::nullopt;
}

}  // namespace sheaf
