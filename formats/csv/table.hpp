// A table as people export it, read by the names of its columns.
//
//     csv::TableReader table(text, {{"from"}, {"to"}, {.name = "cost", .required = false}});
//     while (table.next_row()) add_arc(table.filled(0), table.filled(1), table.number(2, "a cost"));
//
// The header is the first line that holds every required name under one of the delimiters comma, semicolon,
// tab and bar; whatever precedes it is a title. Names match in any order and letter case. Blank rows,
// comment lines (`#` and no delimiter) and repetitions of the header are no rows. Faults throw InputError.
#pragma once
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "sheaf/core/decimal.hpp"
#include "sheaf/formats/csv/records.hpp"

namespace sheaf::csv {

struct ColumnName {
  std::string name;
  bool required = true;
  std::vector<std::string> aliases{};  // tried in order if `name` is absent
};

// Whether two headings are the same but for letter case and for spaces, underscores and hyphens.
bool same_heading(std::string_view a, std::string_view b);

// Columns are numbered as in the list given to the constructor. The text must outlive the reader.
class TableReader {
public:
  // `advice` ends the message about a missing column.
  TableReader(const Text& text, std::vector<ColumnName> columns, std::string_view advice = {});
  TableReader(const Text&& text, std::vector<ColumnName> columns, std::string_view advice = {}) = delete;

  const Record& header() const { return header_; }
  char delimiter() const { return records_.delimiter(); }
  bool has(int column) const { return positions_[column] >= 0; }
  // Where the column stands among a record's cells; -1 if the table lacks it.
  int position(int column) const { return positions_[column]; }
  std::string heading(int column) const;

  // For a column that was added to the user's: whatever it holds, no row passes for a header because of it.
  void mark_as_added(int position) { added_position_ = position; }

  // False after the last row. A row may be shorter than the header, and longer by empty cells.
  bool next_row();
  const Record& row() const { return row_; }
  std::int64_t line() const { return row_.line; }

  // The value in this row, until the next; empty if the table or the row lacks the column.
  std::string_view cell(int column);

  // The same, for a cell that must not be empty.
  std::string_view filled(int column);

  // Nothing for an empty cell. The mark of 1,250 or 1.250 is a decimal one only if the table's other numbers
  // say so, or for a point if commas delimit the cells. Else the cell is refused.
  std::optional<Decimal> number(int column, std::string_view expected);

  // "found 'x' in the column 'count', expected ..."
  [[noreturn]] void fail_expecting(int column, std::string_view expected);

private:
  void find_header(std::string_view advice);
  std::vector<int> match(const Record& record) const;
  int required_among(const std::vector<int>& positions) const;
  [[noreturn]] void fail_for_header(const Record& closest, std::string_view advice) const;
  void refuse_repeated_columns() const;
  bool is_filler() const;
  bool repeats_header() const;
  void check_form(const Record& record) const;
  void check_row() const;
  bool is_decimal_mark(char mark);

  const Text* text_;
  std::vector<ColumnName> columns_;
  RecordReader records_;
  RecordReader body_ = records_;  // at the first row
  Record header_;
  Record row_;
  std::vector<int> positions_;
  int added_position_ = -1;
  std::optional<std::string> sure_marks_;  // the decimal marks that leave no doubt, once they are needed
  std::vector<std::string> storage_;       // one for each column, so that their values can be held together
};

}  // namespace sheaf::csv
