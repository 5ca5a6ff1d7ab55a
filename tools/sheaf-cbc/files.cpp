#include "files.hpp"

#include <fmt/core.h>

#include <unordered_map>

#include "sheaf/formats/text/scanner.hpp"

namespace sheaf::tools::cbc {
namespace {

std::string_view stopped_on(Stop stop) {
  if (stop == Stop::time) return "time";
  if (stop == Stop::nodes) return "iterations";
  return stop == Stop::signal ? "ctrl-c" : "difficulties";
}

// PuLP takes a stop for a solution unless the words in brackets follow.
std::string status_words(const Answer& answer) {
  if (answer.status == Status::optimal) return "Optimal";
  if (answer.status == Status::infeasible) return "Infeasible";
  if (answer.status == Status::unbounded) return "Unbounded";
  if (answer.stop == Stop::gap) return "Optimal (within gap tolerance)";
  return fmt::format("Stopped on {}{}", stopped_on(answer.stop),
                     answer.objective ? "" : " (no integer solution - continuous used)");
}

std::string entry_line(int index, const std::string& name, double value, double rate) {
  return fmt::format("{:7} {:<22} {:>15} {:>23}\n", index, name, value + 0.0, rate + 0.0);
}

std::vector<double> reduced_costs(const Model& model, const Answer& answer) {
  const std::vector<double>& duals = answer.duals;
  std::vector<double> costs(model.column_count());
  if (!answer.linear || duals.size() != static_cast<std::size_t>(model.row_count())) return costs;
  for (int j = 0; j < model.column_count(); ++j) costs[j] = model.column(j).cost;
  for (int i = 0; i < model.row_count(); ++i) {
    for (const Term& term : model.row(i).terms) costs[term.index] -= duals[i] * term.coefficient;
  }
  return costs;
}

}  // namespace

std::string solution_file(const Model& model, const Answer& answer, bool everything) {
  std::string text = fmt::format("{} - objective value {}\n", status_words(answer),
                                 answer.objective.value_or(Decimal()).to_string());
  std::vector<double> point = answer.solution;
  point.resize(model.column_count());
  for (int i = 0; everything && i < model.row_count(); ++i) {
    const double dual = answer.duals.empty() ? 0 : answer.duals[i];
    text += entry_line(i, model.row_name(i), activity(model.row(i).terms, point), dual);
  }
  const std::vector<double> rates = reduced_costs(model, answer);
  for (int j = 0; j < model.column_count(); ++j) {
    if (everything || point[j] != 0) text += entry_line(j, model.column_name(j), point[j], rates[j]);
  }
  return text;
}

std::vector<double> read_start(const Text& text, const Model& model) {
  std::unordered_map<std::string, int> columns;
  for (int j = 0; j < model.column_count(); ++j) columns.emplace(model.column_name(j), j);
  std::vector<double> point(model.column_count());
  for (Scanner scanner(text, '\0'); scanner.next_field(); scanner.skip_line()) {
    if (!scanner.try_integer(0, std::numeric_limits<int>::max())) continue;
    const auto column = columns.find(std::string(scanner.word("the name of a column")));
    if (column != columns.end()) point[column->second] = scanner.real("a value");
  }
  return point;
}

}  // namespace sheaf::tools::cbc
