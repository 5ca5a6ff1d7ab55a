// A packing as the solvers see it: the columns that are still open, with positive integer weights.
#pragma once
#include <cstdint>
#include <vector>

#include "sheaf/core/model.hpp"
#include "sheaf/core/set_system.hpp"

namespace sheaf::pack {

using Weight = std::int64_t;

struct Problem {
  // A weight is a scaled cost over `unit`. Their sum is exact in a double; costs too long for that are
  // rounded up, so that a bound on weights is always one on costs.
  std::vector<Weight> weights;
  mpz_class unit = 1;
  bool rounded = false;

  Jagged<int> rows;           // each with two columns or more
  Jagged<int> columns;        // each one's rows
  std::vector<int> original;  // each column's index in the instance
  std::vector<int> taken;     // columns of the instance that go with every solution

  int column_count() const { return static_cast<int>(weights.size()); }

  // Leaves only the columns with a non-zero in `keep`.
  void restrict_to(const std::vector<char>& keep);
};

// The columns of positive cost.
Problem make_problem(const SetSystem& instance);

void add_packing_rows(const Jagged<int>& rows, Model& model);

// A bound on every packing: each column spreads its weight over its rows, and each row keeps the most it got.
Weight spread_bound(const Problem& problem);

}  // namespace sheaf::pack
