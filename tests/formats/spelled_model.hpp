// For comparing models.
#pragma once
#include <fmt/core.h>

#include <string>

#include "sheaf/core/model.hpp"

namespace sheaf::test {

// The whole model in one line that owes nothing to the writers: `min 0 | x 2 [0,inf] | r [1,inf] 1*0`.
inline std::string spelled(const Model& model, bool with_names = true) {
  std::string text = fmt::format("{} {}", model.sense == Sense::minimize ? "min" : "max", model.offset);
  for (int j = 0; j < model.column_count(); ++j) {
    const auto [cost, lower, upper, integer] = model.column(j);
    text += fmt::format(" | {} {} [{},{}]{}", with_names ? model.column_name(j) : "", cost + 0.0, lower + 0.0,
                        upper + 0.0, integer ? "i" : "");
  }
  for (int i = 0; i < model.row_count(); ++i) {
    const RowView row = model.row(i);
    text +=
        fmt::format(" | {} [{},{}]", with_names ? model.row_name(i) : "", row.lower + 0.0, row.upper + 0.0);
    for (const Term& term : row.terms) text += fmt::format(" {}*{}", term.coefficient, term.index);
  }
  return text;
}

inline Model with_ranges_split(const Model& model) {
  Model split;
  split.sense = model.sense;
  split.offset = model.offset;
  for (int j = 0; j < model.column_count(); ++j) split.add_column(model.column(j));
  for (int i = 0; i < model.row_count(); ++i) {
    const auto [terms, lower, upper] = model.row(i);
    const bool ranged = lower > -infinity && lower != upper && upper < infinity;
    split.add_row({{terms.begin(), terms.end()}, lower, ranged ? infinity : upper});
    if (ranged) split.add_row({{terms.begin(), terms.end()}, -infinity, upper});
  }
  return split;
}

}  // namespace sheaf::test
