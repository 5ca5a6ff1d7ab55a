#include "sheaf/core/set_check.hpp"

#include <fmt/core.h>

namespace sheaf {

std::string_view to_string(SetProblem problem) {
  return problem == SetProblem::cover ? "cover" : "pack";
}

std::optional<std::string> find_violation(const SetSystem& system, SetProblem problem,
                                          std::span<const int> columns) {
  std::vector<char> chosen(system.column_count(), 0);
  for (const int column : columns) {
    if (column < 0 || column >= system.column_count()) return fmt::format("there is no x{}", column + 1);
    if (chosen[column] != 0) return fmt::format("x{} is chosen twice", column + 1);
    chosen[column] = 1;
  }
  for (int i = 0; i < system.row_count(); ++i) {
    int hits = 0;
    for (const int column : system.rows[i]) hits += chosen[column];
    if (problem == SetProblem::cover && hits == 0) return fmt::format("row {} is not covered", i + 1);
    if (problem == SetProblem::pack && hits > 1) return fmt::format("row {} is used {} times", i + 1, hits);
  }
  return std::nullopt;
}

Decimal total_cost(const SetSystem& system, std::span<const int> columns) {
  mpz_class sum;
  for (const int column : columns) sum += system.costs.scaled(column);
  return Decimal(sum, system.costs.places());
}

}  // namespace sheaf
