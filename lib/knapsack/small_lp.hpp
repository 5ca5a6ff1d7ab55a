// The linear programme that the simplex method sees: a few columns within 0 and 1, the capacity row, and
// rows on sets of columns. It maximises, and every row reads `<=`. Number is double or mpq_class.
#pragma once
#include <gmpxx.h>

#include <cmath>
#include <span>
#include <vector>

namespace sheaf::knapsack {

template <class Number>
inline constexpr bool is_exact = std::is_same_v<Number, mpq_class>;

// Whether the value is positive by more than rounding noise, of which exact numbers have none.
inline bool exceeds(double value, double noise) {
  return value > noise;
}

inline bool exceeds(const mpq_class& value, double /*noise*/) {
  return sgn(value) > 0;
}

template <class Number>
Number absolute(const Number& value) {
  using std::abs;
  return abs(value);
}

template <class Number>
struct SmallLp {
  struct Column {
    Number profit;
    Number weight;
    int index = 0;  // in the whole problem
    bool fixed = false;
    bool at_one = false;  // its value while it is not basic
    int slot = -1;        // its place in the basis, if it has one
  };

  // sign * (the sum of the members) <= limit
  struct SetRow {
    int begin = 0;
    int end = 0;
    int sign = 1;
    int limit = 0;
  };

  std::vector<Column> columns;
  Number room{};             // the right side of row 0
  std::vector<SetRow> sets;  // rows 1 and up
  std::vector<int> members;

  int column_count() const { return static_cast<int>(columns.size()); }
  int row_count() const { return 1 + static_cast<int>(sets.size()); }

  // Calls visit(column, coefficient) for each non-zero of a row.
  template <class Visit>
  void for_each_term(int row, Visit visit) const {
    if (row == 0) {
      for (int j = 0; j < column_count(); ++j) visit(j, columns[j].weight);
    } else {
      const SetRow& set = sets[row - 1];
      for (int at = set.begin; at < set.end; ++at) visit(members[at], set.sign);
    }
  }

  Number right_side(int row) const { return row == 0 ? room : Number(sets[row - 1].limit); }

  // The rows times the multipliers, column by column.
  void combine_rows(std::span<const Number> multipliers, std::vector<Number>& sums) const {
    sums.resize(columns.size());
    for (int j = 0; j < column_count(); ++j) sums[j] = multipliers[0] * columns[j].weight;
    for (int row = 1; row < row_count(); ++row) {
      if (multipliers[row] == 0) continue;
      const Number step = multipliers[row] * sets[row - 1].sign;
      for_each_term(row, [&](int j, const auto& /*sign*/) { sums[j] += step; });
    }
  }
};

}  // namespace sheaf::knapsack
