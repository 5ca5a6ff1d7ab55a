// Bounds on continuous columns that depend on one integer column, such as flow <= capacity * open.
#pragma once
#include <span>
#include <vector>

#include "sheaf/cuts/slack_form.hpp"

namespace sheaf {

// constant + slope * column. A slope of zero makes it a simple bound.
struct VariableBound {
  int column = 0;
  double slope = 0;
  double constant = 0;
};

// Those that rows of two terms state, cuts included.
class VariableBounds {
public:
  explicit VariableBounds(const Model& model)
      : model_(model), lower_(model.column_count()), upper_(model.column_count()) {}

  void load(const SlackForm& form) {
    for (auto* lists : {&lower_, &upper_}) {
      for (std::vector<VariableBound>& list : *lists) list.clear();
    }
    for (int i = 0; i < form.row_count(); ++i) take(form.row(i));
  }

  static bool is_variable_bound(const Model& model, const RowView& row) {
    return row.terms.size() == 2 &&
           model.column(row.terms[0].index).integer != model.column(row.terms[1].index).integer;
  }

  std::span<const VariableBound> of(int column, bool upper) const {
    return (upper ? upper_ : lower_)[column];
  }

private:
  // Any other row is passed over.
  void take(const RowView& row) {
    if (!is_variable_bound(model_, row)) return;
    const bool first_controls = model_.column(row.terms[0].index).integer;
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

  const Model& model_;
  std::vector<std::vector<VariableBound>> lower_;
  std::vector<std::vector<VariableBound>> upper_;
};

}  // namespace sheaf
