#include "reports.hpp"

#include <fmt/core.h>

#include "common/interrupts.hpp"
#include "common/output.hpp"
#include "sheaf/formats/equipment/returned_table.hpp"
#include "sheaf/formats/equipment/write_frontier.hpp"
#include "sheaf/formats/equipment/write_summary.hpp"
#include "sheaf/formats/text/scanner.hpp"

namespace sheaf::tools {
namespace {

bool has_plan(const equipment::Result& result) {
  return result.status == Status::optimal || result.status == Status::feasible;
}

Report figures_of(const equipment::Result& result) {
  const auto of_plan = [&](equipment::Count figure) { return has_plan(result) ? Value(figure) : Value(); };
  return {.problem = "equipment",
          .status = result.status,
          .stop = result.stop,
          .details = {{"initial_imbalance", result.initial_imbalance},
                      {"imbalance", of_plan(result.score.imbalance)},
                      {"imbalance_bound", result.bound.imbalance},
                      {"changes", of_plan(result.score.changes)},
                      {"changes_bound", of_plan(result.bound.changes)}},
          .standard_keys = false};
}

// Among several, each text says which table it belongs to.
std::string labelled(const Task& task, std::string text) {
  if (!task.job.text.marked && !task.request.several_files) return text;
  if (!text.empty() && !is_line_end(text.back())) text += '\n';
  // A delimiter or a line end would start a cell, and that could be a formula.
  std::string name = task.job.text.name;
  std::ranges::replace_if(
      name,
      [](char letter) { return letter == ',' || letter == ';' || letter == '\t' || is_line_end(letter); },
      '_');
  return fmt::format("# instance {}\n{}", name, text);
}

std::string as_the_input_was(const Task& task, std::string text) {
  try {
    return encode(labelled(task, std::move(text)), task.job.text.encoding);
  } catch (const std::runtime_error& error) {
    task.job.text.fail(0, fmt::format("{}; save the table as UTF-8", error.what()));
  }
}

// A table has no room for a status, so standard error tells what is not proven.
void warn_unless_proven(const Task& task, const Report& report, std::string_view figures) {
  if (report.status == Status::optimal) return;
  const Stop stop = report.stop == Stop::signal ? interrupt_cause() : report.stop;
  task.job.text.warn(0, fmt::format("not proven optimal (stop: {}): {}", to_string(stop), figures));
}

Report report_without_plan(const Task& task, const equipment::Result& result) {
  Report report = figures_of(result);
  const equipment::Count limit = task.request.options.max_imbalance.value();
  report.reason = result.status == Status::infeasible
                      ? fmt::format("no plan has an imbalance of at most {}; each has at least {}", limit,
                                    result.bound.imbalance)
                      : fmt::format("no plan with an imbalance of at most {} was found; the best has {}",
                                    limit, result.score.imbalance);
  if (task.job.settings.json) {
    report.details.push_back({"assigned", {}});
  } else {
    task.job.text.warn(0, report.reason);
  }
  return report;
}

}  // namespace

Report blank_report() {
  Report report = figures_of({});
  for (Value::Member& member : report.details) member.value = {};
  report.details.push_back({"assigned", {}});
  return report;
}

Report report_plan(const Task& task) {
  const equipment::Instance& instance = task.table.instance;
  const equipment::Result result = equipment::solve(instance, task.request.options, task.job.run);
  if (!has_plan(result)) return report_without_plan(task, result);
  Report report = figures_of(result);
  const equipment::Assignment assignment = equipment::assign_rows(task.table, result.plan);
  if (task.job.settings.json) {
    if (task.request.summary)
      report.details.push_back({"summary", equipment::summary_value(instance, result.plan)});
    report.details.push_back({"assigned", equipment::to_value(instance, assignment)});
  } else if (task.request.summary) {
    report.verbatim = labelled(task, equipment::write_summary(instance, result));
  } else {
    report.verbatim =
        as_the_input_was(task, equipment::write_table(task.job.text, task.options, instance, assignment));
    warn_unless_proven(task, report,
                       fmt::format("imbalance {} (bound {}), {} changes (bound {})", result.score.imbalance,
                                   result.bound.imbalance, result.score.changes, result.bound.changes));
  }
  return report;
}

Report report_frontier(const Task& task) {
  const equipment::Frontier frontier =
      equipment::frontier(task.table.instance, task.request.options.method, task.job.run);
  if (!task.request.chart_file.empty())
    task.job.try_drawing(
        [&] { write_file(task.request.chart_file, equipment::frontier_chart(frontier.points)); });
  equipment::Result last = frontier.least;
  last.status = frontier.status;
  last.stop = frontier.stop;
  last.score = {frontier.points.back().imbalance, frontier.points.back().changes};
  last.bound.changes = frontier.points.back().changes_bound;
  Report report = figures_of(last);
  if (task.job.settings.json) {
    report.details.push_back({"frontier", equipment::frontier_value(frontier.points)});
    return report;
  }
  const char delimiter = csv::TableReader(task.job.text, task.options.columns).delimiter();
  report.verbatim = as_the_input_was(task, equipment::frontier_table(frontier.points, delimiter));
  warn_unless_proven(task, report, "the frontier may lack points, and changes_bound limits each");
  return report;
}

}  // namespace sheaf::tools
