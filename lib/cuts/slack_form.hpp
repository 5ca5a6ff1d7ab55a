// The relaxation as equations: each row gets a variable that equals its left side and has its range.
// Any weighted sum of these equations holds everywhere, and is the raw material of a rounding cut.
#pragma once
#include <optional>
#include <vector>

#include "sheaf/cuts/column_bounds.hpp"
#include "sheaf/cuts/sparse_sum.hpp"

namespace sheaf {

// Variables are the columns and then the rows.
class SlackForm {
public:
  struct Variable {
    double lower = 0;
    double upper = 0;
    double value = 0;
    bool integer = false;

    double distance_to_bound() const { return std::max(0.0, std::min(value - lower, upper - value)); }
  };

  explicit SlackForm(const Model& model) : model_(model), bounds_(model) {}

  // Below the root it leaves out the added rows, which may belong to a branch.
  void load(const Node& node);

  int column_count() const { return model_.column_count(); }
  int row_count() const { return static_cast<int>(rows_.size()); }
  int size() const { return static_cast<int>(variables_.size()); }
  const Variable& operator[](int variable) const { return variables_[variable]; }
  const Variable& row_variable(int row) const { return variables_[column_count() + row]; }
  const RowView& row(int index) const { return rows_[index]; }

  // A longer cut slows every later solve by more than it is likely to gain.
  std::size_t longest_useful_cut() const { return 100 + column_count() / 7; }

  // Adds multiplier * (left side - row variable), which is zero.
  void add_equation(SparseSum& sum, int row, double multiplier) const;

  // The inequality sum <= limit in the columns alone, made safe for an LP: small coefficients are traded
  // for bounds. There is none if that is impossible. `sum` is used up.
  std::optional<Row> to_cut(SparseSum& sum, double limit) const;

private:
  const Model& model_;
  ColumnBounds bounds_;
  std::vector<RowView> rows_;
  std::vector<Variable> variables_;
};

}  // namespace sheaf
