// Rows of cells under headings, for the eye or for a spreadsheet.
#pragma once
#include <string>
#include <vector>

namespace sheaf::tools {

struct Grid {
  std::size_t text_columns = 1;                  // the first ones; the others hold numbers
  std::vector<std::vector<std::string>> rows{};  // the headings come first; an empty cell has no value

  std::string aligned() const;
  std::string csv() const;
};

// With a blank for each control character.
std::string printable(std::string text);

}  // namespace sheaf::tools
