// A relaxation as the equations s - A x = 0, scaled by powers of two. Variables are the columns x, then the
// rows' left sides s.
#pragma once
#include <vector>

#include "sheaf/lp/relaxation.hpp"

namespace sheaf::sparse {

class ScaledLp {
public:
  explicit ScaledLp(const Model& model);

  // Returns whether the rows have changed.
  bool load(const Relaxation& relaxation);

  int column_count() const { return model_.column_count(); }
  int row_count() const { return rows.size(); }
  int size() const { return column_count() + row_count(); }

  // The model's objective in the minimising sense, from that of the scaled costs, and back.
  double unscale_objective(double value) const { return value / cost_scale + offset_; }
  double scale_objective(double value) const { return (value - offset_) * cost_scale; }

  // Adds factor times a variable's column.
  void add_column(int variable, double factor, std::span<double> sum) const {
    if (variable >= column_count()) {
      sum[variable - column_count()] += factor;
      return;
    }
    for (const Term& term : columns[variable]) sum[term.index] += factor * term.coefficient;
  }

  Jagged<Term> rows;           // of -A
  Jagged<Term> columns;        // from the first load() on, so that a large model's set-up comes in two parts
  std::vector<double> scales;  // a scaled variable is the original times this
  std::vector<double> lower;
  std::vector<double> upper;
  std::vector<double> tolerances;  // on the bounds
  std::vector<double> costs;
  double cost_scale = 1;

private:
  void choose_column_scales();
  void append_row(const RowView& row);

  const Model& model_;
  std::vector<AddedRow> added_;
  double offset_;
};

}  // namespace sheaf::sparse
