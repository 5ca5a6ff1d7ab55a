// One side of a row, relaxed to a knapsack over binary columns and their complements.
#pragma once
#include <optional>
#include <span>
#include <vector>

#include "sheaf/cuts/column_bounds.hpp"

namespace sheaf {

// A binary column, or its complement 1 - x.
struct Literal {
  int column = 0;
  bool negated = false;

  static Literal from_index(int index) { return {index / 2, index % 2 == 1}; }
  int index() const { return 2 * column + (negated ? 1 : 0); }
  double value(std::span<const double> point) const { return negated ? 1 - point[column] : point[column]; }

  // Adds coefficient * literal to the left of a row that has an upper side only.
  void add_to(Row& row, double coefficient) const {
    row.terms.push_back({column, negated ? -coefficient : coefficient});
    if (negated) row.upper -= coefficient;
  }
};

// The sum of weight * literal is at most the capacity, which allows for rounding noise in the data.
struct BinaryKnapsack {
  struct Item {
    Literal literal;
    double weight = 0;  // positive
  };

  std::vector<Item> items;
  double capacity = 0;
};

// The row's upper side for a sign of 1, its lower side for -1. Other columns than binary ones are put at
// their most favourable bounds. There is no knapsack if that side or such a bound is infinite.
std::optional<BinaryKnapsack> relax_to_knapsack(const Model& model, const RowView& row, double sign,
                                                const ColumnBounds& bounds);

}  // namespace sheaf
