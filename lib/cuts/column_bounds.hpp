// The column bounds that a cut may rest on if it is to hold in the whole tree.
#pragma once
#include <vector>

#include "sheaf/search/node.hpp"

namespace sheaf {

struct ColumnBounds {
  std::vector<double> lower;
  std::vector<double> upper;

  explicit ColumnBounds(const Model& model) {
    for (int j = 0; j < model.column_count(); ++j) {
      const Column& column = model.column(j);
      lower.push_back(column.integer ? ceil_within(column.lower) : column.lower);
      upper.push_back(column.integer ? floor_within(column.upper) : column.upper);
    }
  }

  // Takes over what the root has tightened; deeper nodes change nothing.
  void follow(const Node& node) {
    if (node.depth > 0) return;
    lower.assign(node.lp.lower().begin(), node.lp.lower().end());
    upper.assign(node.lp.upper().begin(), node.lp.upper().end());
  }
};

}  // namespace sheaf
