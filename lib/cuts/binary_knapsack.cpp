#include "sheaf/cuts/binary_knapsack.hpp"

namespace sheaf {

std::optional<BinaryKnapsack> relax_to_knapsack(const Model& model, const RowView& row, double sign,
                                                const ColumnBounds& bounds) {
  BinaryKnapsack knapsack{{}, sign > 0 ? row.upper : -row.lower};
  if (std::isinf(knapsack.capacity)) return std::nullopt;
  double size = std::abs(knapsack.capacity);
  for (const auto& [column, coefficient] : row.terms) {
    const double weight = sign * coefficient;
    const double least = weight * (weight > 0 ? bounds.lower[column] : bounds.upper[column]);
    if (std::isinf(least)) return std::nullopt;
    knapsack.capacity -= least;
    size += std::abs(least);
    if (model.column(column).integer && bounds.lower[column] == 0 && bounds.upper[column] == 1)
      knapsack.items.push_back({{column, weight < 0}, std::abs(weight)});
  }
  constexpr double relative_noise = 1e-13;
  knapsack.capacity += tolerance::feasibility + relative_noise * size;
  return knapsack;
}

}  // namespace sheaf
