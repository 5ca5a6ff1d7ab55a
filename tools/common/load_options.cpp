#include "common/load_options.hpp"

#include <fmt/core.h>

#include "sheaf/formats/text/input.hpp"

namespace sheaf::tools {
namespace {

// A heading may hold commas, so one ends an entry only if an equals sign follows before the next.
std::string_view first_entry(std::string_view list) {
  for (std::size_t comma = list.find(','); comma != std::string_view::npos;
       comma = list.find(',', comma + 1)) {
    if (list.find('=', comma) < list.find(',', comma + 1)) return list.substr(0, comma);
  }
  return list;
}

}  // namespace

void LoadOptions::add_to(Options& options) {
  options.add({"columns", "ROLE=NAME,...",
               "The headings of the columns origin, destination, equipment, allowed, locked and count",
               [this](std::string_view list) { name_columns(list); }});
  options.text("rules", "FILE", rules_file_,
               "Composite types, substitutions and what facilities take, in TOML");
  options.flag("skip-incomplete", table_.skip_incomplete,
               "Pass over loads that lack a facility, a type or a count");
}

void LoadOptions::name_columns(std::string_view list) {
  std::vector<std::string> roles;
  for (const csv::ColumnName& column : equipment::TableOptions().columns) roles.push_back(column.name);
  do {
    const std::string_view entry = first_entry(list);
    list.remove_prefix(std::min(list.size(), entry.size() + 1));
    const std::size_t equals = entry.find('=');
    if (equals == std::string_view::npos || trim(entry.substr(equals + 1)).empty()) {
      throw UsageError(fmt::format("found {}, expected ROLE=NAME, such as origin=From", excerpt(entry)));
    }
    table_.columns[position_among(to_lower(trim(entry.substr(0, equals))), roles)] = {
        std::string(trim(entry.substr(equals + 1)))};
  } while (!list.empty());
}

const equipment::TableOptions& LoadOptions::table() {
  for (auto column = table_.columns.begin(); column != table_.columns.end(); ++column) {
    const auto is_namesake = [&](const csv::ColumnName& other) {
      return csv::same_heading(other.name, column->name);
    };
    if (std::any_of(table_.columns.begin(), column, is_namesake)) {
      throw UsageError(
          fmt::format("--columns: found two roles for the column {}, expected one", excerpt(column->name)));
    }
  }
  if (table_.rules.file.empty() && !rules_file_.empty())
    table_.rules = equipment::read_rules(read_text(rules_file_));
  return table_;
}

}  // namespace sheaf::tools
