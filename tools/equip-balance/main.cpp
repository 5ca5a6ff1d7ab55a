#include <limits>

#include "common/load_options.hpp"
#include "common/output.hpp"
#include "reports.hpp"
#include "sheaf/equipment/thesis_model.hpp"

namespace sheaf::tools {
namespace {

using equipment::Method;

void add_own_options(Options& options, Request& request) {
  options.section("What to find");
  options.add({"max-imbalance", "K", "The fewest changes that leave an imbalance of at most K",
               [&](std::string_view value) {
                 request.options.max_imbalance = integer_in_range(value, 0, std::int64_t{1} << 53);
               }});
  options.flag("frontier", request.frontier, "Print the fewest changes for each level of imbalance");
  options.text("draw", "FILE", request.chart_file, "With --frontier, also write it as an SVG chart");
  options.flag("summary", request.summary, "Print a report in place of the table");
  options.choice("method", "NAME", request.options.method,
                 {{"auto", Method::automatic},
                  {"flow", Method::flow},
                  {"two-stage", Method::two_stage},
                  {"weighted", Method::weighted}},
                 "How to solve");
}

void check_request(const Options& options, const Request& request) {
  if (request.frontier &&
      (request.summary || request.options.max_imbalance || options.given("write-model"))) {
    throw UsageError("--frontier does not go with --summary, --max-imbalance or --write-model");
  }
  if (request.chart_file.empty()) return;
  if (!request.frontier) throw UsageError("--draw needs --frontier");
  if (!to_lower(request.chart_file).ends_with(".svg")) {
    throw UsageError("--draw: found " + excerpt(request.chart_file) + ", expected a name that ends in .svg");
  }
  const Output writable(request.chart_file);  // fails now rather than after a long solve
}

equipment::Objective objective_to_write(const equipment::Instance& instance,
                                        const equipment::Options& options) {
  if (options.max_imbalance) return equipment::Objective::second_stage(*options.max_imbalance);
  return options.method == Method::two_stage ? equipment::Objective::first_stage()
                                             : equipment::Objective::weighted(instance);
}

std::optional<Report> answer(const Job& job, const Request& request, const equipment::TableOptions& options) {
  const equipment::LoadTable table = equipment::read_loads(job.text, options);
  if (job.wants_model()) {
    return job.write_model(
        equipment::ThesisModel(table.instance, objective_to_write(table.instance, request.options)).model());
  }
  try {
    return request.frontier ? report_frontier({job, request, options, table})
                            : report_plan({job, request, options, table});
  } catch (const equipment::UnsuitableMethod& refusal) {
    job.text.fail(0, std::string(refusal.what()) + "; use --method auto");
  }
}

}  // namespace
}  // namespace sheaf::tools

int main(int argc, char** argv) {
  using namespace sheaf::tools;
  Request request;
  LoadOptions loads;
  Solver solver{
      .name = "equip-balance",
      .summary =
          "Changes the equipment of loads so that few trailers pile up or run out, with the fewest changes.",
      .blank = blank_report(),
      .drawing_option = "draw"};
  solver.add_options = [&](Options& options) {
    options.section("The table");
    loads.add_to(options);
    add_own_options(options, request);
  };
  solver.prepare = [&](const Options& options, const Arguments& files) {
    check_request(options, request);
    request.several_files = files.size() > 1;
    if (request.several_files && !request.chart_file.empty()) throw UsageError("--draw takes one table");
    loads.table();
  };
  solver.solve = [&](const Job& job) { return answer(job, request, loads.table()); };
  return run_solver(solver, argc, argv);
}
