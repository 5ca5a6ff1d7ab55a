#include "sheaf/formats/csv/records.hpp"

#include <algorithm>
#include <array>

#include "sheaf/formats/text/input_limits.hpp"
#include "sheaf/formats/text/scanner.hpp"

namespace sheaf::csv {
namespace {

std::string_view without_spaces(std::string_view text) {
  constexpr std::string_view no_break_space = "\u00A0";
  for (;;) {
    while (!text.empty() && is_separator(text.front())) text.remove_prefix(1);
    while (!text.empty() && is_separator(text.back())) text.remove_suffix(1);
    if (text.starts_with(no_break_space)) {
      text.remove_prefix(no_break_space.size());
    } else if (text.starts_with(utf8_mark)) {  // of a joined file
      text.remove_prefix(utf8_mark.size());
    } else if (text.ends_with(no_break_space)) {
      text.remove_suffix(no_break_space.size());
    } else {
      return text;
    }
  }
}

// Spreadsheets in East Asian locales also take the full-width signs. A value that looks guarded already
// needs a guard of its own to be read back.
bool opens_formula(std::string_view value) {
  while (value.starts_with('\'')) value.remove_prefix(1);
  constexpr std::array<std::string_view, 10> signs{"=",  "+",      "-",      "@",      "\t",
                                                   "\r", "\uFF1D", "\uFF0B", "\uFF0D", "\uFF20"};
  return std::any_of(signs.begin(), signs.end(), [&](std::string_view sign) {
    return value.starts_with(sign) || without_spaces(value).starts_with(sign);
  });
}

}  // namespace

bool RecordReader::next(Record& record) {
  if (rest_.empty()) return false;
  window_ = rest_.substr(0, input_limit::table_row_bytes + 1);
  record.cells.clear();
  record.line = line_;
  record.well_quoted = true;
  std::size_t end = 0;
  for (std::size_t start = 0;; start = end + 1) {
    end = end_of_cell(start, record);
    record.cells.emplace_back(rest_.data() + start, end - start);
    if (end == window_.size() || window_[end] != delimiter_) break;
  }
  record.written = rest_.substr(0, end);
  record.line_end = rest_.substr(end, rest_.substr(end).starts_with("\r\n") ? 2 : 1);
  rest_.remove_prefix(end + record.line_end.size());
  ++line_;
  return true;
}

std::size_t RecordReader::after_blanks(std::size_t position) const {
  while (position < window_.size() && window_[position] == ' ') ++position;
  return position;
}

// A quote is special only where it opens the cell: 53" trailer is plain text.
std::size_t RecordReader::end_of_cell(std::size_t start, Record& record) {
  std::size_t position = after_blanks(start);
  const auto at_end = [&] {
    return position == window_.size() || window_[position] == delimiter_ || is_line_end(window_[position]);
  };
  if (position < window_.size() && window_[position] == '"') {
    std::size_t closing = window_.find('"', position + 1);
    while (closing < window_.size() - 1 && window_[closing + 1] == '"')
      closing = window_.find('"', closing + 2);
    if (closing == std::string_view::npos) {
      record.well_quoted = false;
    } else {
      line_ += count_line_ends(window_.substr(position, closing - position));
      position = after_blanks(closing + 1);
      if (!at_end()) record.well_quoted = false;
    }
  }
  while (!at_end()) ++position;
  return position;
}

std::string_view cell_value(std::string_view written, std::string& storage) {
  const std::string_view bare = without_spaces(written);
  if (bare.size() < 2 || bare.front() != '"' || bare.back() != '"') return bare;
  const std::string_view inside = without_spaces(bare.substr(1, bare.size() - 2));
  if (inside.find('"') == std::string_view::npos) return inside;
  storage.clear();
  for (std::size_t i = 0; i < inside.size(); i += inside[i] == '"' ? 2 : 1) storage += inside[i];
  return storage;
}

// A spreadsheet may split at another delimiter than ours, so any of them asks for quotes.
std::string safe_cell(std::string_view value, char delimiter) {
  std::string guarded = (opens_formula(value) ? "'" : "") + std::string(value);
  if (guarded.find_first_of(std::string("\"\r\n,;\t") + delimiter) == std::string::npos) return guarded;
  std::string cell = "\"";
  for (const char letter : guarded) cell.append(letter == '"' ? 2 : 1, letter);
  return cell + '"';
}

std::string_view without_formula_guard(std::string_view value) {
  return value.starts_with('\'') && opens_formula(value.substr(1)) ? value.substr(1) : value;
}

}  // namespace sheaf::csv
