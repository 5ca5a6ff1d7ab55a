// What is left of a covering instance once some columns are taken and others ruled out.
#pragma once
#include <optional>

#include "sheaf/core/model.hpp"
#include "sheaf/core/set_system.hpp"
#include "sheaf/cover/cost_scale.hpp"

namespace sheaf::cover {

enum class Fate : char { keep, drop, take };

// Every row has a column, every column has a row, and every exact cost is positive.
struct Subproblem {
  const SetSystem* instance = nullptr;
  std::vector<int> taken;          // columns of the instance
  std::vector<int> column_origin;  // ascending, as is row_origin
  std::vector<int> row_origin;
  Jagged<int> rows;
  Jagged<int> columns;
  CostScale scale;
  std::vector<double> cost;

  int row_count() const { return rows.size(); }
  int column_count() const { return columns.size(); }

  // The columns here that stand for any of the given ones of the instance.
  std::vector<int> local_columns(std::span<const int> instance_columns) const;

  // Of one value for each row of `parent`, those of the rows that are left here.
  std::vector<double> inherit(const Subproblem& parent, std::span<const double> row_values) const;
};

// The instance with the columns that cost nothing or less taken. Each of its rows must have a column.
Subproblem whole_problem(const SetSystem& instance);

// Nothing if a row would lose its last column. `implied_rows`, unless empty, marks more rows to leave out.
std::optional<Subproblem> restricted(const Subproblem& parent, std::span<const Fate> fates,
                                     std::span<const char> implied_rows = {});

Model to_model(const Jagged<int>& rows, std::span<const double> costs);

}  // namespace sheaf::cover
