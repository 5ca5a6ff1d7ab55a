// Delimited text as records of cells (RFC 4180, with the liberties that spreadsheets take).
//
// Every record and cell keeps its place in the text, so that a table can be handed back byte for byte.
// libcsv and fast-cpp-csv-parser yield only unquoted values, which is why neither is used.
#pragma once
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "sheaf/formats/text/text.hpp"

namespace sheaf::csv {

struct Record {
  std::string_view written{};             // without its line end
  std::string_view line_end{};            // empty at the end of the text
  std::vector<std::string_view> cells{};  // as written, with their quotes and blanks
  std::int64_t line = 0;                  // where it starts
  bool well_quoted = true;                // false if a quote is left open, or text follows a closing one
};

// A position in the text, which must outlive it.
class RecordReader {
public:
  RecordReader(std::string_view text, std::int64_t first_line, char delimiter)
      : rest_(text), line_(first_line), delimiter_(delimiter) {}

  // False at the end of the text. A record beyond the limit on rows is cut off just after that.
  bool next(Record& record);

  char delimiter() const { return delimiter_; }

private:
  std::size_t end_of_cell(std::size_t start, Record& record);
  std::size_t after_blanks(std::size_t position) const;

  std::string_view rest_;
  std::string_view window_;  // as much of it as a record may take
  std::int64_t line_;
  char delimiter_;
};

// What a cell says: without its quotes, and without the spaces around it, no-break spaces included.
// The result points into the cell or, if quotes had to be undoubled, into `storage`.
std::string_view cell_value(std::string_view written, std::string& storage);

// A value as a cell of our own. It is quoted where it must be, and an apostrophe goes before one that a
// spreadsheet would take for a formula.
std::string safe_cell(std::string_view value, char delimiter);

// The value that safe_cell() was given, from the value that its cell has.
std::string_view without_formula_guard(std::string_view value);

}  // namespace sheaf::csv
