#include "sheaf/formats/text/collection.hpp"

#include <utility>

#include "sheaf/formats/text/scanner.hpp"

namespace sheaf {
namespace {

// The first line, unless that is the item count already. A spreadsheet pads it with empty cells.
std::string_view title_at(Scanner scanner) {
  if (scanner.accept("n")) return {};
  const std::string_view line = scanner.skip_line();
  return trim(line.substr(0, line.find_first_of(",;")));
}

void pass_closing_line(Scanner& scanner) {
  bool closed = false;
  while (!closed && scanner.next_field()) closed = scanner.skip_line().starts_with("---");
}

// Also passes the rows of empty cells that a spreadsheet makes of empty lines.
bool next_part(Scanner& scanner) {
  while (scanner.next_field() && scanner.peek().find_first_not_of(",;") == std::string_view::npos) {
    scanner.skip_line();
  }
  return scanner.next_field();
}

}  // namespace

bool is_collection(const Text& text) {
  Scanner scanner(text);
  for (int line = 0; line < 2 && scanner.next_field(); ++line) {
    const bool counted = scanner.accept("n");
    scanner.skip_line();
    if (counted) return scanner.next_field() && scanner.accept("c");
  }
  return false;
}

std::vector<Text> split_collection(Text text) {
  std::vector<Text> parts;
  if (!is_collection(text)) {
    parts.push_back(std::move(text));
    return parts;
  }
  const Text whole = text;
  text.content.clear();
  for (Scanner scanner(whole); next_part(scanner);) {
    Text& part = parts.emplace_back(text);
    part.first_line = scanner.line();
    const std::string_view title = title_at(scanner);
    if (!title.empty() && !(whole.marked && parts.size() == 1)) {
      part.name = title;
      part.marked = true;
    }
    const std::string_view rest = scanner.rest();
    pass_closing_line(scanner);
    part.content = rest.substr(0, rest.size() - scanner.rest().size());
    text.reading_seconds = 0;
  }
  return parts;
}

}  // namespace sheaf
