#include "sheaf/formats/sets/write.hpp"

namespace sheaf {

std::string write_orlib(const SetSystem& system) {
  std::string text = std::to_string(system.row_count()) + ' ' + std::to_string(system.column_count()) + '\n';
  for (int j = 0; j < system.column_count(); ++j) {
    text += system.costs[j].to_string();
    text += j + 1 < system.column_count() ? ' ' : '\n';
  }
  for (int i = 0; i < system.row_count(); ++i) {
    text += std::to_string(system.rows[i].size());
    for (const int column : system.rows[i]) text.append(1, ' ').append(std::to_string(column + 1));
    text += '\n';
  }
  return text;
}

}  // namespace sheaf
