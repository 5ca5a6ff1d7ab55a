#include "sheaf/recognition/plain_conflict.hpp"

#include <fmt/core.h>

namespace sheaf::recognition {

std::optional<std::string> find_plain_conflict(const Model& model) {
  for (int j = 0; j < model.column_count(); ++j) {
    const auto [cost, lower, upper, integer] = model.column(j);
    if (integer ? ceil_within(lower) > floor_within(upper) : lower > upper + tolerance::feasibility) {
      return fmt::format("{} has no {} from {} to {}", model.column_name(j), integer ? "integer" : "value",
                         lower, upper);
    }
  }
  for (int i = 0; i < model.row_count(); ++i) {
    const RowView row = model.row(i);
    long double least = 0;
    long double most = 0;
    for (const auto& [index, coefficient] : row.terms) {
      const Column& column = model.column(index);
      least += coefficient * (coefficient > 0 ? column.lower : column.upper);
      most += coefficient * (coefficient > 0 ? column.upper : column.lower);
    }
    if (std::max<long double>(least, row.lower) >
        std::min<long double>(most, row.upper) + tolerance::feasibility)
      return fmt::format("no values within the bounds satisfy row {}", model.row_name(i));
  }
  return std::nullopt;
}

}  // namespace sheaf::recognition
