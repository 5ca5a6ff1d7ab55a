// Recognises a model that is a covering, a packing or a knapsack, however its rows are ordered, signed and
// scaled, and whether a column stands for a choice or for its opposite.
//
// Over yes-or-no columns, each side of a row is a sum of positive weights on literals that must reach a
// demand or, turned round, stay within a capacity. It is a covering row if any one weight meets the demand,
// and a packing row if any one fits and no two do. Each column must have the same literal in all rows.
#pragma once
#include <optional>
#include <vector>

#include "sheaf/core/model.hpp"
#include "sheaf/core/set_system.hpp"

namespace sheaf::recognition {

enum class Problem { cover, pack, knapsack };

// An item of the structure: choosing it moves the model's `column` from its base value by `step`, 1 or -1.
struct Item {
  int column = 0;
  double step = 1;
};

struct Structure {
  Problem problem = Problem::cover;
  SetSystem system{};       // a knapsack has its profits here, and no rows
  DecimalVector weights{};  // of a knapsack
  Decimal capacity{};

  std::vector<Item> items{};
  std::vector<double> base{};  // the model's point when nothing is chosen
  Decimal base_objective{};
  int sign = 1;  // of the structure's objective within the model's

  std::vector<double> point_of(std::span<const int> chosen) const;
  std::vector<int> chosen_at(std::span<const double> point) const;
  Decimal objective_of(const Decimal& own) const {
    return sign > 0 ? base_objective + own : base_objective - own;
  }
};

// Each double is taken as its shortest decimal, and a row forgives rounding to twelve digits. A model
// whose bounds alone rule out a row has no structure.
std::optional<Structure> recognize(const Model& model);

}  // namespace sheaf::recognition
