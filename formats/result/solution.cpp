#include "sheaf/formats/result/solution.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <unordered_map>

#include "sheaf/formats/text/scanner.hpp"

namespace sheaf {
namespace {

// Calls take(column, member) for each variable; `column_of` gives -1 for an unknown name.
template <class ColumnOf, class Take>
void for_each_variable(const Value& solution, int count, ColumnOf column_of, Take take) {
  const auto* members = solution.as<Value::Object>();
  if (members == nullptr) throw SolutionError("the solution is not a list of variables with their values");
  std::vector<bool> seen(count);
  for (const Value::Member& member : *members) {
    const int column = column_of(member.key);
    if (column < 0) throw SolutionError(fmt::format("the instance has no variable {}", excerpt(member.key)));
    if (seen[column]) throw SolutionError(fmt::format("{} is given twice", member.key));
    seen[column] = true;
    take(column, member);
  }
}

}  // namespace

std::vector<int> chosen_columns(const Value& solution, int count) {
  const auto column_of = [&](const std::string& name) {
    const std::int64_t number = name.find_first_of("xX") == 0 ? parse_integer(name.substr(1)).value_or(0) : 0;
    return number >= 1 && number <= count ? static_cast<int>(number - 1) : -1;
  };
  std::vector<int> columns;
  for_each_variable(solution, count, column_of, [&](int column, const Value::Member& member) {
    const std::int64_t value = parse_integer(member.value.word()).value_or(-1);
    if (value != 0 && value != 1) {
      throw SolutionError(fmt::format("{} is {}, not 0 or 1", member.key, excerpt(member.value.word())));
    }
    if (value == 1) columns.push_back(column);
  });
  std::sort(columns.begin(), columns.end());
  return columns;
}

std::vector<double> point_of(const Value& solution, const Model& model) {
  std::unordered_map<std::string, int> columns;
  for (int j = 0; j < model.column_count(); ++j) columns.emplace(model.column_name(j), j);
  const auto column_of = [&](const std::string& name) { return columns.contains(name) ? columns[name] : -1; };
  std::vector<double> point(model.column_count());
  for_each_variable(solution, model.column_count(), column_of, [&](int column, const Value::Member& member) {
    const std::optional<double> value = parse_real(member.value.word());
    if (!value)
      throw SolutionError(fmt::format("{} is {}, not a number", member.key, excerpt(member.value.word())));
    point[column] = *value;
  });
  return point;
}

Value solution_of(std::span<const double> point, const Model& model) {
  Value::Object members;
  for (int j = 0; j < model.column_count(); ++j) {
    if (point[j] != 0) members.push_back({model.column_name(j), point[j]});
  }
  return members;
}

}  // namespace sheaf
