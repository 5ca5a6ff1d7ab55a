#include "common/knapsack_answer.hpp"

#include "sheaf/formats/knapsack/read.hpp"
#include "sheaf/formats/result/solution.hpp"

namespace sheaf::tools {
namespace {

Model knapsack_model(const Job& job, const knapsack::Instance& instance) {
  try {
    return knapsack::to_model(instance);
  } catch (const std::invalid_argument& error) {
    job.text.fail(0, error.what());
  }
}

std::vector<int> start_items(const Job& job, const knapsack::Instance& instance) {
  std::vector<int> items = chosen_columns(*job.start, instance.size());
  if (const auto violation = find_violation(instance, knapsack::selection_of(items, instance.size()))) {
    job.text.warn(0, "the start is not used: " + *violation);
  }
  return items;
}

}  // namespace

std::optional<Report> answer_knapsack(const Job& job, Format format, knapsack::Options options) {
  const knapsack::Instance instance = read_knapsack(job.text, format);
  if (job.wants_model()) return job.write_model(knapsack_model(job, instance));
  if (job.start != nullptr) options.start = start_items(job, instance);
  options.witness = job.debug.follow([&](const Value& solution) {
    const std::vector<int> items = chosen_columns(solution, instance.size());
    require_feasible(find_violation(instance, knapsack::selection_of(items, instance.size())));
    return Witness(indicator_of(items, instance.size()));
  });
  if (job.settings.limits.memory != Limits().memory) options.state_bytes = job.settings.limits.memory;

  knapsack::Result result = knapsack::solve(instance, options, job.run);
  Report report{"knapsack", result.status, result.stop, result.objective, result.bound, result.nodes};
  if (result.status == Status::infeasible) {
    report.reason = "even the lightest choice of items exceeds the capacity";
    return report;
  }
  const knapsack::Selection selection = knapsack::selection_of(result.items, instance.size());
  require_sound(report, find_violation(instance, selection), knapsack::total(instance.profits, selection));
  report.details = {{"weight", knapsack::total(instance.weights, selection)}};
  report.solution = Value::Chosen{std::move(result.items)};
  return report;
}

}  // namespace sheaf::tools
