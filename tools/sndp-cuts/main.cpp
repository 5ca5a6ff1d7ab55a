#include "common/network_input.hpp"
#include "common/output.hpp"
#include "common/solver.hpp"
#include "method.hpp"
#include "sheaf/formats/network/draw.hpp"
#include "sheaf/formats/network/plan.hpp"
#include "sheaf/network/check.hpp"
#include "sheaf/network/solve.hpp"

namespace sheaf::tools {
namespace {

Report report_on(const network::Instance& instance, const network::Result& result) {
  Report report{"network", result.status, result.stop, result.objective, result.bound, result.nodes};
  report.reason = result.reason;
  Value::Object cuts;
  for (const CutCount& count : result.cuts) cuts.push_back({count.separator, count.added});
  report.details.push_back({"cuts", std::move(cuts)});
  if (result.objective) {
    require_sound(report, network::find_fault(instance, result.plan),
                  network::total_cost(instance, result.plan));
    report.solution = solution_of(result.plan, instance);
  }
  return report;
}

class Planner {
public:
  void add_options(Options& options) {
    options.section("Network");
    input_.add_to(options);
    options.text("draw", "FILE", picture_, "Picture the plan in a .svg file, or a .dot file for Graphviz");
    add_method_options(options, method_);
  }

  void prepare(const Options& options, Arguments& files) const {
    input_.choose_files(files);
    check_method(method_, options.given("write-model"));
    if (picture_.empty()) return;
    if (!picture_is(".svg") && !picture_is(".dot")) {
      throw UsageError("--draw: found " + excerpt(picture_) + ", expected a name that ends in .svg or .dot");
    }
    const Output writable(picture_);  // fails now rather than after a long solve
  }

  std::optional<Report> answer(const Job& job) {
    const network::Instance instance = input_.read(job.text, job.settings.input, job.input, &job.digest);
    network::Options method = method_;
    if (job.start != nullptr) method.start = surviving_hops(*job.start, instance);
    try {
      if (job.wants_model()) return job.write_model(network::to_model(instance, method, job.run));
      method.witness = job.debug.follow([&](const Value& solution) {
        const network::LoadPlan plan = load_plan_of(solution, instance);
        require_feasible(network::find_fault(instance, plan));
        return network::witness_of(instance, plan.hops);
      });
      const network::Result result = network::solve(instance, method, job.run);
      Report report = report_on(instance, result);
      if (result.objective && !picture_.empty())
        job.try_drawing([&] { draw(instance, result.plan, job.text); });
      return report;
    } catch (const std::invalid_argument& refusal) {
      job.text.fail(0, refusal.what());
    }
  }

private:
  bool picture_is(std::string_view suffix) const { return to_lower(picture_).ends_with(suffix); }

  void draw(const network::Instance& instance, const network::LoadPlan& plan, const Text& text) {
    constexpr std::size_t most_placed_terminals = 3000;
    if (std::exchange(has_drawn_, true)) {
      text.warn(0, "--draw pictures only the first plan");
    } else if (picture_is(".dot")) {
      write_file(picture_, draw_dot(instance, plan));
    } else if (instance.terminals().size() <= most_placed_terminals) {
      write_file(picture_, draw_svg(instance, plan));
    } else {
      text.warn(0, "too many terminals for an SVG picture; --draw can write them to a .dot file");
    }
  }

  NetworkInput input_;
  network::Options method_;
  std::string picture_;
  bool has_drawn_ = false;
};

}  // namespace
}  // namespace sheaf::tools

int main(int argc, char** argv) {
  using namespace sheaf;
  using namespace sheaf::tools;
  Planner planner;
  Solver solver{
      .name = "sndp-cuts",
      .summary = "Plans the trucks and routes of a freight network at least cost, with a proven bound.",
      .formats = {Format::network, Format::canad, Format::sndlib},
      .takes_start = true,
      .blank = {.problem = "network", .details = {{"cuts", Value::Object{}}}},
      .drawing_option = "draw"};
  solver.add_options = [&](Options& options) { planner.add_options(options); };
  solver.prepare = [&](const Options& options, Arguments& files) { planner.prepare(options, files); };
  solver.solve = [&](const Job& job) { return planner.answer(job); };
  return run_solver(solver, argc, argv);
}
