#include "common/knapsack_answer.hpp"
#include "problems.hpp"

namespace sheaf::tools {
namespace {

std::optional<Report> answer(const Job& job, const Method& method) {
  const Format format = job.format();
  if (family_of(format) == "mip") return answer_model(job, format, method);
  if (family_of(format) == "knapsack") {
    return answer_knapsack(
        job, format,
        {.branching = method.branching_for("knapsack"), .engine = method.engine, .plain = method.plain});
  }
  return answer_sets(job, format, method);
}

}  // namespace
}  // namespace sheaf::tools

int main(int argc, char** argv) {
  using namespace sheaf;
  using namespace sheaf::tools;
  Method method;
  const Solver solver{
      .name = "gsb-solve",
      .summary = "Solves covering, packing and knapsack problems, and any mixed integer program.",
      .formats = formats_of({"mip", "sets", "knapsack"}),
      .takes_start = true,
      .add_options = [&](Options& options) { method.add_to(options); },
      .prepare = [&](const Options&, Arguments&) { method.prepare(); },
      .solve = [&](const Job& job) { return answer(job, method); }};
  return run_solver(solver, argc, argv);
}
