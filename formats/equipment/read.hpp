// Tables of loads, as sheaf-loads(5) describes them.
#pragma once
#include <cstdint>
#include <string>
#include <vector>

#include "sheaf/equipment/instance.hpp"
#include "sheaf/formats/csv/table.hpp"
#include "sheaf/formats/equipment/rules.hpp"

namespace sheaf::equipment {

// The positions in TableOptions::columns.
enum LoadColumn : int {
  origin_column,
  destination_column,
  equipment_column,
  allowed_column,
  locked_column,
  count_column
};

struct TableOptions {
  std::vector<csv::ColumnName> columns{{"origin"},         {"destination"},   {"equipment"},
                                       {"allowed", false}, {"locked", false}, {"count", false}};
  bool skip_incomplete = false;  // rows that lack a facility, a type or a count
  Rules rules{};
};

struct LoadRow {
  static constexpr int skipped = -1;

  int lane = skipped;
  Count count = 0;
  std::int64_t line = 0;
};

struct LoadTable {
  Instance instance;  // with identical loads merged into lanes
  std::vector<LoadRow> rows;
};

// Throws InputError.
LoadTable read_loads(const Text& text, const TableOptions& options);

// The count of the reader's row: 1 if the table has no such column.
Count read_count(csv::TableReader& reader);

}  // namespace sheaf::equipment
