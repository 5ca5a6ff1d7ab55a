// Bounds on continuous columns that depend on one integer column, such as flow <= capacity * open.
#pragma once
#include <span>
#include <vector>

#include "sheaf/core/model.hpp"

namespace sheaf {

// constant + slope * column. A slope of zero makes it a simple bound.
struct VariableBound {
  int column = 0;
  double slope = 0;
  double constant = 0;
};

// Those that the model states as rows of two terms.
class VariableBounds {
public:
  explicit VariableBounds(const Model& model) : lower_(model.column_count()), upper_(model.column_count()) {
    for (int i = 0; i < model.row_count(); ++i) {
      const RowView row = model.row(i);
      if (!is_variable_bound(model, row)) continue;
      const bool first_controls = model.column(row.terms[0].index).integer;
      const Term& control = row.terms[first_controls ? 0 : 1];
      const Term& bounded = row.terms[first_controls ? 1 : 0];
      const auto add = [&](double side, bool is_upper) {
        if (std::isinf(side)) return;
        (is_upper ? upper_ : lower_)[bounded.index].push_back(
            {control.index, -control.coefficient / bounded.coefficient, side / bounded.coefficient});
      };
      add(row.upper, bounded.coefficient > 0);
      add(row.lower, bounded.coefficient < 0);
    }
  }

  static bool is_variable_bound(const Model& model, const RowView& row) {
    return row.terms.size() == 2 &&
           model.column(row.terms[0].index).integer != model.column(row.terms[1].index).integer;
  }

  std::span<const VariableBound> of(int column, bool upper) const {
    return (upper ? upper_ : lower_)[column];
  }

private:
  std::vector<std::vector<VariableBound>> lower_;
  std::vector<std::vector<VariableBound>> upper_;
};

}  // namespace sheaf
