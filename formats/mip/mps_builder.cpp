#include "sheaf/formats/mip/mps_builder.hpp"

#include <fmt/core.h>

namespace sheaf {

bool MpsBuilder::bound_needs_value(std::string_view type) {
  const std::string lower = to_lower(type);
  return lower != "fr" && lower != "mi" && lower != "pl" && lower != "bv";
}

void MpsBuilder::add_row(const MpsFields& fields) {
  const std::string type = to_lower(fields.type);
  if (type != "n" && type != "e" && type != "l" && type != "g")
    draft_.fail_expecting(fields.type, "a row type: N, E, L or G");
  if (fields.owner.empty()) draft_.fail_expecting(fields.owner, "the name of a row");
  if (!fields.name.empty()) draft_.fail_expecting(fields.name, "the end of the line");
  if (type == "n" && objective_name_.empty()) objective_name_ = fields.owner;
  const int free_index = fields.owner == objective_name_ ? objective_row : ignored_row;
  const int index = type == "n" ? free_index : static_cast<int>(stated_.size());
  if (has_row(fields.owner)) draft_.fail_expecting(fields.owner, "a name that no other row has");
  row_indices_.add(fields.owner, index);
  if (type == "n") return;
  stated_.push_back({type[0]});
  draft_.rows.push_back({{}, fields.owner});
}

void MpsBuilder::add_marker(std::string_view kind) {
  const std::string word = to_lower(kind);
  if (word == "'sosorg'") draft_.refuse(kind, "special ordered sets (SOS)");
  if (word != "'intorg'" && word != "'intend'") draft_.fail_expecting(kind, "'INTORG' or 'INTEND'");
  among_integers_ = word == "'intorg'";
}

// Calls take(row index, row name, value) for the one or two pairs of a line.
template <class Take>
void MpsBuilder::for_each_pair(const MpsFields& fields, Take take) {
  const auto take_pair = [&](std::string_view name, std::string_view value) {
    const std::optional<int> row = row_indices_.find(name);
    if (!row) draft_.fail_expecting(name, "a row that ROWS has named");
    take(*row, name, value);
  };
  if (!fields.type.empty()) draft_.fail_expecting(fields.type, "nothing before column 5");
  take_pair(fields.name, fields.value);
  if (!fields.second_name.empty() || !fields.second_value.empty())
    take_pair(fields.second_name, fields.second_value);
}

void MpsBuilder::add_entries(const MpsFields& fields) {
  if (fields.owner.empty() && column_ < 0) draft_.fail_expecting(fields.owner, "the name of a column");
  if (!fields.owner.empty() && (column_ < 0 || fields.owner != draft_.columns[column_].name))
    column_ = draft_.column_index(fields.owner);
  ModelDraft::NamedColumn& column = draft_.columns[column_];
  column.integer = column.integer || among_integers_;
  for_each_pair(fields, [&](int row, std::string_view name, std::string_view field) {
    const double value = draft_.finite_number(field, "a coefficient");
    bool repeated = false;
    if (row == objective_row) {
      repeated = column.cost != 0;
      column.cost += value;
    } else if (row != ignored_row) {
      std::vector<Term>& terms = draft_.rows[row].terms;
      repeated = !terms.empty() && terms.back().index == column_;
      terms.push_back({column_, value});
    }
    if (repeated) draft_.warn(name, "has two entries in one row; they are added up", excerpt(column.name));
  });
}

bool MpsBuilder::is_first_set(std::string_view& first, std::string_view set) {
  if (first.empty()) first = set;
  if (set.empty() || set == first) return true;
  draft_.warn(set, "is not the first set of its section, and is left out", excerpt(set));
  return false;
}

void MpsBuilder::set_once(std::optional<double>& target, std::string_view row, double value) {
  if (target && *target != value) draft_.warn(row, "has two values; the last one holds", excerpt(row));
  target = value;
}

void MpsBuilder::add_sides(const MpsFields& fields) {
  const bool counts = is_first_set(side_set_, fields.owner);
  for_each_pair(fields, [&](int row, std::string_view name, std::string_view field) {
    const double value = row == objective_row ? draft_.finite_number(field, "a constant")
                                              : draft_.number(field, "a right-hand side");
    if (counts && row != ignored_row)
      set_once(row == objective_row ? objective_side_ : stated_[row].side, name, value);
  });
}

void MpsBuilder::add_ranges(const MpsFields& fields) {
  const bool counts = is_first_set(range_set_, fields.owner);
  for_each_pair(fields, [&](int row, std::string_view name, std::string_view field) {
    const double value = draft_.number(field, "a range");
    if (counts && row >= 0) set_once(stated_[row].range, name, value);
  });
}

void MpsBuilder::add_bound(const MpsFields& fields) {
  const std::string type = to_lower(fields.type);
  if (type == "sc") draft_.refuse(fields.type, "a semi-continuous variable (SC)");
  if (type == "si") draft_.refuse(fields.type, "a semi-integer variable (SI)");
  const bool lower = type == "lo" || type == "li" || type == "fx";
  const bool upper = type == "up" || type == "ui" || type == "fx";
  if (!lower && !upper && bound_needs_value(type))
    draft_.fail_expecting(fields.type, "a bound type: LO, UP, FX, FR, MI, PL, BV, LI or UI");
  if (fields.name.empty()) draft_.fail_expecting(fields.name, "the name of a column");
  if (!fields.second_name.empty()) draft_.fail_expecting(fields.second_name, "the end of the line");
  const double value = lower || upper || !fields.value.empty() ? draft_.number(fields.value, "a bound") : 0;
  if (!is_first_set(bound_set_, fields.owner)) return;
  if (!draft_.find_column(fields.name)) draft_.warn(fields.name, "is not in COLUMNS", excerpt(fields.name));
  ModelDraft::NamedColumn& column = draft_.columns[draft_.column_index(fields.name)];
  if (lower || type == "bv") draft_.set_lower(column, lower ? value : 0, fields.name);
  if (upper || type == "bv") draft_.set_upper(column, upper ? value : 1, fields.name);
  if (type == "mi" || type == "fr") draft_.set_lower(column, -infinity, fields.name);
  if (type == "pl" || type == "fr") draft_.set_upper(column, infinity, fields.name);
  column.integer = column.integer || type == "li" || type == "ui" || type == "bv";
}

void MpsBuilder::finish() {
  if (!objective_name_.empty() && row_indices_.find(objective_name_) != objective_row)
    draft_.fail_expecting(objective_name_, "the name of an N row");
  draft_.offset = 0 - objective_side_.value_or(0);
  for (std::size_t i = 0; i < stated_.size(); ++i) {
    const auto& [type, stated_side, range] = stated_[i];
    const double side = stated_side.value_or(0);
    const double width = range ? std::abs(*range) : type == 'e' ? 0 : infinity;
    const bool downwards = type == 'l' || (type == 'e' && range.value_or(0) < 0);
    const double step = downwards ? -width : width;
    const double far = std::isinf(step) ? step : side + step;
    draft_.set_sides(draft_.rows[i], downwards ? far : side, downwards ? side : far, draft_.rows[i].name);
  }
  for (ModelDraft::NamedColumn& column : draft_.columns) {
    if (column.integer && !column.has_lower && !column.has_upper) column.upper = 1;
    if (column.upper < 0 && !column.has_lower) {
      column.lower = -infinity;
      draft_.warn(column.name, "has a negative upper bound, so its lower one is taken as -infinity",
                  excerpt(column.name));
    }
  }
}

}  // namespace sheaf
