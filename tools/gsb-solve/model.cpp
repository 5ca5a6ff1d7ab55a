#include "problems.hpp"
#include "sheaf/core/model_check.hpp"
#include "sheaf/formats/result/solution.hpp"
#include "sheaf/recognition/plain_conflict.hpp"
#include "sheaf/recognition/problem_name.hpp"
#include "sheaf/recognition/solve.hpp"

namespace sheaf::tools {

std::optional<Report> answer_model(const Job& job, Format format, const Method& method) {
  Model model = read_model(job.text, format);
  if (job.wants_model()) return job.write_model(std::move(model));
  mip::Options options{.branching = method.branching, .engine = method.engine, .plain = method.plain};
  if (method.depends_on_problem()) options.branching = method.branching_for(recognition::problem_name(model));
  if (job.start != nullptr) options.start = point_of(*job.start, model);
  options.witness = job.debug.follow([&](const Value& solution) {
    std::vector<double> point = point_of(solution, model);
    require_feasible(find_violation(model, point));
    return Witness(std::move(point));
  });
  const recognition::Result result = recognition::solve_model(model, options, job.run);
  Report report{
      std::string(result.problem), result.status, result.stop, result.objective, result.bound, result.nodes};
  report.maximizes = model.sense == Sense::maximize;
  if (result.objective) report.solution = solution_of(result.solution, model);
  if (result.status == Status::infeasible)
    report.reason = recognition::find_plain_conflict(model).value_or("");
  return report;
}

}  // namespace sheaf::tools
