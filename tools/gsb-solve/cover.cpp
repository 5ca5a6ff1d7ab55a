#include <fmt/core.h>

#include "problems.hpp"
#include "sheaf/cover/solve.hpp"
#include "sheaf/formats/result/solution.hpp"

namespace sheaf::tools {

std::optional<Report> answer_cover(const Job& job, const SetSystem& system, const Method& method) {
  if (job.wants_model()) return job.write_model(cover::to_model(system));
  cover::Options options{.branching = method.branching, .engine = method.engine, .plain = method.plain};
  if (job.start != nullptr) options.start = chosen_columns(*job.start, system.column_count());
  cover::Result result = cover::solve(system, options, job.run);
  Report report{"cover", result.status, result.stop, result.objective, result.bound, result.nodes};
  if (result.uncovered_row) report.reason = fmt::format("no column covers row {}", *result.uncovered_row + 1);
  if (result.objective) {
    require_sound(report, find_violation(system, SetProblem::cover, result.columns),
                  total_cost(system, result.columns));
    report.solution = Value::Chosen{std::move(result.columns)};
  }
  return report;
}

}  // namespace sheaf::tools
