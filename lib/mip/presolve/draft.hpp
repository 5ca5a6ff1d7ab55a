// A model while presolve works on it. Rows and columns keep their indices; removed ones are left empty.
#pragma once
#include <vector>

#include "sheaf/mip/presolve/postsolve.hpp"
#include "sheaf/search/row_side.hpp"

namespace sheaf::mip {

class Draft {
public:
  struct Line : Row {
    double noise = 0;  // the rounding error that its sides have gathered

    bool is_equation() const { return lower == upper; }
    double& side(double sign) { return sign > 0 ? upper : lower; }
    double coefficient(int column) const;
  };

  explicit Draft(const Model& model);

  int row_count() const { return static_cast<int>(rows_.size()); }
  int column_count() const { return static_cast<int>(ranges_.size()); }

  // Sides and coefficients may be edited in place, but no term added or removed.
  Line& row(int index) { return rows_[index]; }
  RowSide side_of(int row, double sign) const { return {rows_[row].view(), sign, ranges_, rows_[row].noise}; }

  bool is_removed(int column) const { return removed_[column] != 0; }
  bool is_integer(int column) const { return model_.column(column).integer; }
  const Range& range(int column) const { return ranges_[column]; }
  double cost(int column) const { return costs_[column]; }  // in the minimising sense

  // Each term is a row and the column's coefficient in it.
  std::vector<Term> entries(int column);

  void tighten(int column, Range range);
  void drop_row(int index);
  void add_row(Row row);

  // Takes the columns with a single value out of their rows.
  void remove_fixed_columns();

  // Eliminates a column by an equation that holds it. The equation then stands for `kept`, the part of the
  // column's range that does not follow from the rest of the model.
  void substitute(int column, int equation, Range kept);

  bool is_infeasible() const { return infeasible_; }
  void declare_infeasible() { infeasible_ = true; }

  // Counts every reduction, so that a round without any can be told.
  std::int64_t changes() const { return changes_; }
  void note_change() { ++changes_; }

  // The columns that are left, and the model on them.
  std::vector<int> kept_columns() const;
  Model to_model() const;
  Postsolve take_postsolve();

private:
  void add_multiple(int target, const Line& equation, double factor, int cancelled);
  Column as_column(int column) const;

  const Model& model_;
  std::vector<Line> rows_;
  std::vector<std::vector<int>> rows_of_;  // may name rows that have lost the column, and some twice
  std::vector<Range> ranges_;
  std::vector<double> costs_;
  std::vector<char> removed_;
  long double offset_;
  Postsolve postsolve_;
  std::int64_t changes_ = 0;
  bool infeasible_ = false;
};

}  // namespace sheaf::mip
