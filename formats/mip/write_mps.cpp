#include <fmt/core.h>

#include <stdexcept>

#include "sheaf/formats/mip/portable_names.hpp"
#include "sheaf/formats/mip/write.hpp"

namespace sheaf {
namespace {

std::string legal_in_mps(std::string name) {
  for (char& letter : name) {
    const auto code = static_cast<unsigned char>(letter);
    if (code <= ' ' || code >= 0x7f || letter == '\'') letter = '_';
  }
  return name.find_first_of("$*#") == 0 ? '_' + name : name;  // these open comments
}

// A row as MPS states it.
struct MpsRow {
  char type = 'E';
  double side = 0;
  double range = 0;
};

MpsRow as_mps_row(const RowView& row) {
  if (row.lower == row.upper) return {'E', row.lower};
  if (row.upper == infinity) return {'G', row.lower};
  if (row.lower == -infinity) return {'L', row.upper};
  // A reader gets the far side by one addition. Start from the side that makes it exact.
  const double range = row.upper - row.lower;
  return row.lower + range == row.upper ? MpsRow{'G', row.lower, range} : MpsRow{'L', row.upper, range};
}

class MpsWriter {
public:
  explicit MpsWriter(const Model& model) : model_(model), names_(model, legal_in_mps) {
    for (int i = 0; i < model.row_count(); ++i) rows_.push_back(as_mps_row(model.row(i)));
  }

  std::string write() {
    text_ = fmt::format(
        "NAME          {}\n",
        legal_in_mps(model_.name.empty() ? "model" : model_.name.substr(0, PortableNames::longest)));
    if (model_.sense == Sense::maximize) text_ += "OBJSENSE\n    MAX\n";
    text_ += fmt::format("ROWS\n N  {}\n", names_.objective);
    for (int i = 0; i < model_.row_count(); ++i) {
      if (rows_[i].range < 0) throw std::invalid_argument("MPS cannot state a row whose sides cross");
      text_ += fmt::format(" {}  {}\n", rows_[i].type, names_.rows[i]);
    }
    write_columns();
    text_ += "RHS\n";
    if (model_.offset != 0) write_entry("", "RHS", names_.objective, -model_.offset);
    for (int i = 0; i < model_.row_count(); ++i) {
      if (rows_[i].side != 0) write_entry("", "RHS", names_.rows[i], rows_[i].side);
    }
    write_ranges();
    text_ += "BOUNDS\n";
    for (int j = 0; j < model_.column_count(); ++j) write_bounds(model_.column(j), names_.columns[j]);
    return std::move(text_ += "ENDATA\n");
  }

private:
  void write_entry(std::string_view type, std::string_view owner, std::string_view name, double value) {
    const double finite = std::isinf(value) ? std::copysign(1e30, value) : value + 0.0;
    text_ += fmt::format(" {:<2} {:<8}  {:<8}  {}\n", type, owner, name, finite);
  }

  void write_columns() {
    text_ += "COLUMNS\n";
    const TermsByColumn columns = model_.terms_by_column();
    for (int j = 0; j < model_.column_count(); ++j) {
      const Column& column = model_.column(j);
      mark_integers(column.integer);
      if (column.cost != 0 || columns[j].empty())
        write_entry("", names_.columns[j], names_.objective, column.cost);
      for (const Term& term : columns[j])
        write_entry("", names_.columns[j], names_.rows[term.index], term.coefficient);
    }
    mark_integers(false);
  }

  void mark_integers(bool integer) {
    if (integer == among_integers_) return;
    among_integers_ = integer;
    text_ += fmt::format("    MARKER    'MARKER'                 '{}'\n", integer ? "INTORG" : "INTEND");
  }

  void write_ranges() {
    std::string_view heading = "RANGES\n";
    for (int i = 0; i < model_.row_count(); ++i) {
      if (rows_[i].range == 0) continue;
      text_ += heading;
      heading = "";
      write_entry("", "RANGE", names_.rows[i], rows_[i].range);
    }
  }

  // Readers differ on an integer without an upper bound and on a negative upper bound alone, so both
  // are spelled out.
  void write_bounds(const Column& column, std::string_view name) {
    const auto write_type = [&](std::string_view type) {
      text_ += fmt::format(" {} BOUND     {}\n", type, name);
    };
    if (column.lower == column.upper) return write_entry("FX", "BOUND", name, column.lower);
    if (column.lower == -infinity && column.upper == infinity) return write_type("FR");
    if (column.lower == -infinity) {
      write_type("MI");
    } else if (column.lower != 0 || column.upper < 0) {
      write_entry("LO", "BOUND", name, column.lower);
    }
    if (column.upper != infinity) {
      write_entry("UP", "BOUND", name, column.upper);
    } else if (column.integer) {
      write_type("PL");
    }
  }

  const Model& model_;
  PortableNames names_;
  std::vector<MpsRow> rows_;
  std::string text_;
  bool among_integers_ = false;
};

}  // namespace

std::string write_mps(const Model& model) {
  return MpsWriter(model).write();
}

}  // namespace sheaf
