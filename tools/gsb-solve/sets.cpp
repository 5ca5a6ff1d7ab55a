#include <fmt/core.h>

#include "problems.hpp"
#include "sheaf/cover/solve.hpp"
#include "sheaf/formats/result/solution.hpp"
#include "sheaf/pack/solve.hpp"

namespace sheaf::tools {
namespace {

template <class SolverOptions>
SolverOptions set_options(const Job& job, const SetSystem& system, SetProblem problem, const Method& method) {
  SolverOptions options{
      .branching = method.branching_for(to_string(problem)), .engine = method.engine, .plain = method.plain};
  if (job.start != nullptr) options.start = chosen_columns(*job.start, system.column_count());
  options.witness = job.debug.follow([&](const Value& solution) {
    const std::vector<int> columns = chosen_columns(solution, system.column_count());
    require_feasible(find_violation(system, problem, columns));
    return Witness(indicator_of(columns, system.column_count()));
  });
  return options;
}

template <class Result>
Report checked_report(const SetSystem& system, SetProblem problem, const Result& result) {
  Report report{std::string(to_string(problem)),
                result.status,
                result.stop,
                result.objective,
                result.bound,
                result.nodes};
  if (result.objective) {
    require_sound(report, find_violation(system, problem, result.columns),
                  total_cost(system, result.columns));
    report.solution = Value::Chosen{result.columns};
  }
  return report;
}

}  // namespace

std::optional<Report> answer_sets(const Job& job, Format format, const Method& method) {
  const auto [system, problem] =
      read_set_instance(job.text, format, job.settings.input.stated_problem(job.text));
  if (problem == SetProblem::pack) {
    if (job.wants_model()) return job.write_model(pack::to_model(system));
    return checked_report(
        system, problem,
        pack::solve(system, set_options<pack::Options>(job, system, problem, method), job.run));
  }
  if (job.wants_model()) return job.write_model(cover::to_model(system));
  const cover::Result result =
      cover::solve(system, set_options<cover::Options>(job, system, problem, method), job.run);
  Report report = checked_report(system, problem, result);
  if (result.uncovered_row) report.reason = fmt::format("no column covers row {}", *result.uncovered_row + 1);
  return report;
}

}  // namespace sheaf::tools
