#include "sheaf/formats/equipment/returned_table.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "sheaf/formats/result/solution.hpp"

namespace sheaf::equipment {
namespace {

constexpr std::string_view usual_heading = "assigned";

std::string free_heading(const csv::Record& header) {
  std::string heading(usual_heading);
  std::string storage;
  const auto is_taken = [&](std::string_view cell) {
    return csv::same_heading(csv::cell_value(cell, storage), heading);
  };
  for (int number = 2; std::ranges::any_of(header.cells, is_taken); ++number)
    heading = fmt::format("{}_{}", usual_heading, number);
  return heading;
}

class TableWriter {
public:
  TableWriter(const Text& input, const csv::TableReader& reader)
      : reader_(reader), copied_(input.content.data()), end_(copied_ + input.content.size()) {
    output_.reserve(input.content.size() + input.content.size() / 2);
  }

  // Copies what has come since the last record, too: titles, blank rows and line ends.
  void write(const csv::Record& record, std::string_view added_cell,
             std::optional<Count> count = std::nullopt) {
    if (record.written.data() < copied_) {
      output_ += record.line_end.empty() ? reader_.header().line_end : record.line_end;
      copied_ = record.written.data();
    }
    if (count) {
      const std::string_view cell = record.cells[reader_.position(count_column)];
      copy_to(cell.data());
      output_ += fmt::format("{0}{1}{0}", cell.starts_with('"') ? "\"" : "", *count);
      copied_ += cell.size();
    }
    const std::size_t width = reader_.header().cells.size();
    const std::size_t present = std::min(width, record.cells.size());
    copy_to(record.cells[present - 1].end());
    output_.append(width - present + 1, reader_.delimiter()).append(added_cell);
    copy_to(record.written.end());
  }

  std::string finish() {
    copy_to(end_);
    return std::move(output_);
  }

private:
  void copy_to(const char* position) {
    output_.append(copied_, position);
    copied_ = position;
  }

  const csv::TableReader& reader_;
  const char* copied_;
  const char* end_;
  std::string output_;
};

std::vector<csv::ColumnName> with_column(std::vector<csv::ColumnName> columns, std::string heading) {
  columns.push_back({std::move(heading)});
  return columns;
}

std::string_view value_at(const csv::Record& record, std::size_t position, std::string& storage) {
  return position < record.cells.size() ? csv::cell_value(record.cells[position], storage)
                                        : std::string_view();
}

void require_same_row(const csv::TableReader& input, csv::TableReader& returned) {
  const csv::Record& row = input.row();
  if (!returned.next_row()) throw SolutionError(fmt::format("the row on line {} is missing", row.line));
  std::string first_storage;
  std::string second_storage;
  for (int position = 0; position < std::ssize(input.header().cells); ++position) {
    if (position == input.position(count_column)) continue;
    if (value_at(row, position, first_storage) == value_at(returned.row(), position, second_storage))
      continue;
    throw SolutionError(
        fmt::format("the row on line {} is missing, or its cell {} has changed", row.line, position + 1));
  }
}

}  // namespace

std::string write_table(const Text& input, const TableOptions& options, const Instance& instance,
                        const Assignment& assignment) {
  csv::TableReader reader(input, options.columns);
  std::vector<std::string> cells;
  cells.reserve(instance.types.size());
  for (const Type& type : instance.types) cells.push_back(csv::safe_cell(type.name, reader.delimiter()));
  const std::string heading = free_heading(reader.header());
  if (heading != usual_heading) {
    input.warn(reader.header().line,
               fmt::format("the table has a column '{}', so the plan is in '{}'", usual_heading, heading));
  }
  TableWriter writer(input, reader);
  writer.write(reader.header(), heading);
  for (int row = 0; reader.next_row(); ++row) {
    const std::span<const Share> shares = assignment[row];
    if (shares.empty()) writer.write(reader.row(), "");
    for (const Share& share : shares) {
      writer.write(reader.row(), cells[share.type],
                   shares.size() > 1 ? std::optional(share.loads) : std::nullopt);
    }
  }
  return writer.finish();
}

bool is_returned_table(const Text& text, const TableOptions& options) {
  try {
    return csv::TableReader(text, with_column(options.columns, std::string(usual_heading)))
        .has(origin_column);
  } catch (const InputError&) {
    return false;
  }
}

Value read_returned_table(const Text& input, const TableOptions& options, const LoadTable& table,
                          const Text& returned) {
  csv::TableReader before(input, options.columns);
  // A repeated header has come back without the new column, so the rows are read without it too.
  const int position = csv::TableReader(returned, with_column(options.columns, free_heading(before.header())))
                           .position(static_cast<int>(options.columns.size()));
  csv::TableReader after(returned, options.columns);
  after.mark_as_added(position);
  std::string storage;
  const auto assigned = [&] { return csv::without_formula_guard(value_at(after.row(), position, storage)); };
  Value::Array entries;
  for (const LoadRow& row : table.rows) {
    before.next_row();
    require_same_row(before, after);
    if (row.lane == LoadRow::skipped || read_count(after) == row.count) {
      entries.push_back(assigned().empty() ? Value() : Value(assigned()));
      continue;
    }
    Value::Object shares{{std::string(assigned()), read_count(after)}};
    for (Count total = read_count(after); total < row.count; total += read_count(after)) {
      require_same_row(before, after);
      shares.push_back({std::string(assigned()), read_count(after)});
    }
    entries.emplace_back(std::move(shares));
  }
  if (after.next_row())
    throw SolutionError(fmt::format("line {} of the plan is not in the table", after.line()));
  return entries;
}

}  // namespace sheaf::equipment
