// For each column, how many rows could be broken by moving it down, and how many by moving it up.
#pragma once
#include <vector>

#include "sheaf/core/model.hpp"

namespace sheaf::mip {

struct Locks {
  int down = 0;
  int up = 0;
};

inline std::vector<Locks> count_locks(const Model& model) {
  std::vector<Locks> locks(model.column_count());
  for (int i = 0; i < model.row_count(); ++i) {
    const RowView row = model.row(i);
    for (const auto& [column, coefficient] : row.terms) {
      if (std::isfinite(row.upper)) ++(coefficient > 0 ? locks[column].up : locks[column].down);
      if (std::isfinite(row.lower)) ++(coefficient > 0 ? locks[column].down : locks[column].up);
    }
  }
  return locks;
}

}  // namespace sheaf::mip
