#include "sheaf/formats/csv/table.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <span>
#include <utility>

#include "sheaf/formats/csv/number.hpp"
#include "sheaf/formats/text/input_limits.hpp"
#include "sheaf/formats/text/names.hpp"

namespace sheaf::csv {
namespace {

constexpr std::string_view delimiters = ",;\t|";

std::string value_of(std::string_view written) {
  std::string storage;
  return std::string(cell_value(written, storage));
}

bool is_empty_cell(std::string_view written) {
  std::string storage;
  return cell_value(written, storage).empty();
}

std::string heading_key(std::string_view heading) {
  std::string key = to_lower(as_seen(heading));
  std::erase_if(key, [](char letter) { return letter == ' ' || letter == '_' || letter == '-'; });
  return key;
}

std::string listed(const Record& record) {
  constexpr std::size_t most_shown = 20;
  std::string list;
  for (std::size_t i = 0; i < std::min(record.cells.size(), most_shown); ++i) {
    list += (i == 0 ? "" : ", ") + excerpt(value_of(record.cells[i]));
  }
  return record.cells.size() > most_shown ? list + ", ..." : list;
}

}  // namespace

bool same_heading(std::string_view a, std::string_view b) {
  return heading_key(a) == heading_key(b);
}

TableReader::TableReader(const Text& text, std::vector<ColumnName> columns, std::string_view advice)
    : text_(&text),
      columns_(std::move(columns)),
      records_(text.content, text.first_line, ','),
      storage_(columns_.size()) {
  find_header(advice);
  check_form(header_);
  body_ = records_;
  refuse_repeated_columns();
}

// Line by line, so that a stray quote in a title cannot swallow the header.
void TableReader::find_header(std::string_view advice) {
  const int needed = required_among(std::vector<int>(columns_.size(), 0));
  Record closest;
  std::pair<int, std::size_t> best_fit{-1, 0};  // required names, then cells
  std::string_view rest = text_->content;
  // Stray quotes may make each line the start of a record that runs on through all the others.
  std::size_t examined = 0;
  constexpr std::size_t most_examined = 32 * input_limit::table_row_bytes;
  for (int skipped = 0;
       skipped <= input_limit::table_title_lines && !rest.empty() && examined < most_examined; ++skipped) {
    for (const char delimiter : delimiters) {
      records_ = RecordReader(rest, text_->first_line + skipped, delimiter);
      records_.next(header_);
      examined += header_.written.size();
      positions_ = match(header_);
      const std::pair fit{required_among(positions_), header_.cells.size()};
      if (fit.first == needed && header_.well_quoted) return;
      if (fit > best_fit && !trim(header_.written).empty()) {
        best_fit = fit;
        closest = header_;
      }
    }
    rest.remove_prefix(std::min(rest.size(), rest.find_first_of("\r\n")));
    rest.remove_prefix(std::min<std::size_t>(rest.size(), rest.starts_with("\r\n") ? 2 : 1));
  }
  fail_for_header(closest, advice);
}

std::vector<int> TableReader::match(const Record& record) const {
  std::vector<std::string> keys;
  const std::span cells =
      std::span(record.cells).first(std::min(record.cells.size(), input_limit::table_columns));
  keys.reserve(cells.size());
  for (const std::string_view written : cells) keys.push_back(heading_key(value_of(written)));
  std::vector<int> positions;
  for (const ColumnName& column : columns_) {
    auto found = std::find(keys.begin(), keys.end(), heading_key(column.name));
    for (const std::string& alias : column.aliases) {
      if (found == keys.end()) found = std::find(keys.begin(), keys.end(), heading_key(alias));
    }
    positions.push_back(found == keys.end() ? -1 : static_cast<int>(found - keys.begin()));
  }
  return positions;
}

int TableReader::required_among(const std::vector<int>& positions) const {
  int count = 0;
  for (std::size_t i = 0; i < columns_.size(); ++i)
    count += columns_[i].required && positions[i] >= 0 ? 1 : 0;
  return count;
}

void TableReader::fail_for_header(const Record& closest, std::string_view advice) const {
  const std::vector<int> positions = match(closest);
  std::string missing;
  for (std::size_t i = 0; i < columns_.size(); ++i) {
    if (!columns_[i].required || positions[i] >= 0) continue;
    missing += (missing.empty() ? "" : ", ") + excerpt(columns_[i].name);
  }
  if (closest.cells.empty())
    text_->fail(text_->first_line, "found no data, expected a header with " + missing);
  if (missing.empty() || closest.written.size() > input_limit::table_row_bytes) check_form(closest);
  text_->fail(closest.line, fmt::format("found the columns {}, expected also {}{}{}", listed(closest),
                                        missing, advice.empty() ? "" : "; ", advice));
}

void TableReader::refuse_repeated_columns() const {
  for (const int position : positions_) {
    if (position < 0) continue;
    const std::string name = value_of(header_.cells[position]);
    const auto is_namesake = [&](std::string_view written) { return same_heading(value_of(written), name); };
    if (std::count_if(header_.cells.begin(), header_.cells.end(), is_namesake) > 1) {
      text_->fail(header_.line, fmt::format("found the column {} twice, expected it once", excerpt(name)));
    }
  }
}

std::string TableReader::heading(int column) const {
  return has(column) ? value_of(header_.cells[positions_[column]]) : columns_[column].name;
}

bool TableReader::next_row() {
  while (records_.next(row_)) {
    if (row_.written.size() <= input_limit::table_row_bytes && is_filler()) continue;
    check_row();
    return true;
  }
  return false;
}

bool TableReader::is_filler() const {
  std::string_view written = row_.written;
  if (written.starts_with(utf8_mark)) written.remove_prefix(utf8_mark.size());
  if (written == header_.written || repeats_header()) return true;
  if (row_.cells.size() == 1 && trim(written).starts_with('#')) return true;
  return std::all_of(row_.cells.begin(), row_.cells.end(), is_empty_cell) || written == "\x1A";
}

// As another export has quoted or spelt it. Few cells start like one of its names, which saves matching them.
bool TableReader::repeats_header() const {
  if (!has(0)) return false;
  const auto start_of = [](std::string_view cell) {
    if (cell.starts_with(utf8_mark)) cell.remove_prefix(utf8_mark.size());
    while (!cell.empty() && (cell.front() == '"' || cell.front() == ' ')) cell.remove_prefix(1);
    return cell.substr(0, 2);
  };
  const std::string_view start = start_of(header_.cells[positions_[0]]);
  const auto has_such_cell = [&](const Record& record) {
    return std::ranges::any_of(
        record.cells, [&](std::string_view cell) { return equals_ignoring_case(start_of(cell), start); });
  };
  if (!has_such_cell(row_)) return false;
  Record own = row_;
  if (added_position_ >= 0 && added_position_ < std::ssize(own.cells)) own.cells[added_position_] = {};
  if (!has_such_cell(own)) return false;
  const std::vector<int> positions = match(own);
  if (positions != positions_ && required_among(positions) == required_among(positions_))
    text_->fail(row_.line, "found a second header, expected its columns in the order of the first");
  return positions == positions_;
}

void TableReader::check_form(const Record& record) const {
  if (record.written.size() > input_limit::table_row_bytes)
    text_->fail(record.line, fmt::format("found a row of more than {} bytes", input_limit::table_row_bytes));
  if (record.cells.size() > input_limit::table_columns)
    text_->fail(record.line, fmt::format("found more than {} columns", input_limit::table_columns));
  if (!record.well_quoted)
    text_->fail(record.line, "found a cell that opens with a quote, expected it to end with one");
}

void TableReader::check_row() const {
  check_form(row_);
  for (std::size_t i = header_.cells.size(); i < row_.cells.size(); ++i) {
    if (is_empty_cell(row_.cells[i])) continue;
    text_->fail(row_.line, fmt::format("found {} cells, expected the header's {}; a cell that holds the "
                                       "delimiter needs quotes",
                                       row_.cells.size(), header_.cells.size()));
  }
}

std::string_view TableReader::cell(int column) {
  const int position = positions_[column];
  if (position < 0 || position >= std::ssize(row_.cells)) return {};
  return cell_value(row_.cells[position], storage_[column]);
}

std::string_view TableReader::filled(int column) {
  const std::string_view value = cell(column);
  if (value.empty()) fail_expecting(column, "a value");
  return value;
}

std::optional<Decimal> TableReader::number(int column, std::string_view expected) {
  if (cell(column).empty()) return std::nullopt;
  std::optional<WrittenNumber> written = parse_written(cell(column));
  if (!written) fail_expecting(column, expected);
  if (written->is_doubtful && !is_decimal_mark(written->decimal_mark)) {
    fail_expecting(
        column, fmt::format("{}; its {} may mark decimals or thousands, so remove it or add a fourth decimal",
                            expected, written->decimal_mark == ',' ? "comma" : "point"));
  }
  return std::move(written->value);
}

bool TableReader::is_decimal_mark(char mark) {
  if (!sure_marks_) {
    std::string& marks = sure_marks_.emplace();
    std::string storage;
    Record record;
    for (RecordReader rows = body_; rows.next(record);) {
      for (const int position : positions_) {
        if (position < 0 || position >= std::ssize(record.cells)) continue;
        const std::optional<WrittenNumber> written =
            parse_written(cell_value(record.cells[position], storage));
        if (!written || written->is_doubtful || written->decimal_mark == '\0') continue;
        if (marks.find(written->decimal_mark) == std::string::npos) marks += written->decimal_mark;
      }
    }
  }
  return sure_marks_->empty() ? mark == '.' && delimiter() == ',' : *sure_marks_ == std::string(1, mark);
}

void TableReader::fail_expecting(int column, std::string_view expected) {
  const std::string_view value = cell(column);
  text_->fail(row_.line, fmt::format("found {} in the column {}, expected {}",
                                     value.empty() ? "an empty cell" : excerpt(value),
                                     excerpt(heading(column)), expected));
}

}  // namespace sheaf::csv
