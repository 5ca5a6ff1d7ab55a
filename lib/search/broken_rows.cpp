#include "sheaf/search/broken_rows.hpp"

#include "sheaf/search/row_side.hpp"

namespace sheaf {

Enforcement enforce_broken_rows(Node& node) {
  const Model& model = node.model;
  std::vector<double> point;
  std::vector<Range> ranges;
  for (int j = 0; j < model.column_count(); ++j) {
    point.push_back(model.column(j).integer ? std::rint(node.values[j]) : node.values[j]);
    ranges.push_back({node.lp.lower()[j], node.lp.upper()[j]});
  }
  Enforcement result = Enforcement::nothing;
  for (int i = 0; i < model.row_count(); ++i) {
    const RowView row = model.row(i);
    if (violation(row, point) <= tolerance::feasibility) continue;
    const RowSide side(row, activity(row.terms, point) > row.upper ? 1 : -1, ranges);
    if (side.is_violated()) return Enforcement::infeasible;
    for (const Term& term : row.terms) {
      const bool integer = model.column(term.index).integer;
      const Range implied = side.implied(term, ranges[term.index], integer);
      if (is_notably_tighter(implied, ranges[term.index], integer) &&
          node.lp.tighten(term.index, implied.lower, implied.upper))
        result = Enforcement::tightened;
    }
  }
  return result;
}

}  // namespace sheaf
