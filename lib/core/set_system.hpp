// A 0-1 matrix with a cost for each column: the data of a covering or a packing problem.
#pragma once
#include "sheaf/core/decimal.hpp"
#include "sheaf/core/jagged.hpp"

namespace sheaf {

struct SetSystem {
  DecimalVector costs;
  Jagged<int> rows;  // each row's columns, counted from 0, ascending and distinct

  int row_count() const { return rows.size(); }
  int column_count() const { return costs.size(); }
};

}  // namespace sheaf
