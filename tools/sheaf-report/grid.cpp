#include "grid.hpp"

#include <algorithm>

#include "sheaf/formats/csv/records.hpp"

namespace sheaf::tools {

std::string Grid::aligned() const {
  constexpr std::size_t widest = 200;  // a longer cell juts out
  std::vector<std::size_t> widths(rows.front().size(), 1);
  for (const std::vector<std::string>& row : rows) {
    for (std::size_t j = 0; j < row.size(); ++j)
      widths[j] = std::clamp(count_characters(row[j]), widths[j], widest);
  }
  std::string lines;
  for (const std::vector<std::string>& row : rows) {
    for (std::size_t j = 0; j < row.size(); ++j) {
      const std::string cell = row[j].empty() ? "-" : printable(row[j]);
      const std::string padding(widths[j] - std::min(widths[j], count_characters(cell)), ' ');
      lines += (j == 0 ? "" : "  ") + (j < text_columns ? cell + padding : padding + cell);
    }
    lines.erase(lines.find_last_not_of(' ') + 1) += '\n';
  }
  return lines;
}

std::string Grid::csv() const {
  std::string lines;
  for (const std::vector<std::string>& row : rows) {
    for (std::size_t j = 0; j < row.size(); ++j) {
      lines += j < text_columns ? csv::safe_cell(row[j], ',') : row[j];
      lines += j + 1 < row.size() ? ',' : '\n';
    }
  }
  return lines;
}

std::string printable(std::string text) {
  std::ranges::replace_if(
      text, [](unsigned char letter) { return letter < ' ' || letter == 0x7F; }, ' ');
  return text;
}

}  // namespace sheaf::tools
