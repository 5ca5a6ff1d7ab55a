#include "common/digest.hpp"
#include "sheaf/cover/solve.hpp"
#include "sheaf/formats/knapsack/read.hpp"
#include "sheaf/formats/text/scanner.hpp"
#include "sheaf/knapsack/solve.hpp"
#include "sheaf/pack/solve.hpp"
#include "sheaf/recognition/problem_name.hpp"
#include "sheaf/recognition/solve.hpp"
#include "sources.hpp"
#include "training/sample_file.hpp"

namespace sheaf::tools {
namespace {

// Of the fields alone, so that another name or other line ends do not make another instance.
std::uint64_t digest_of(const Text& text, std::string_view problem) {
  Digest digest;
  digest.add(problem);
  for (Scanner scanner(text); scanner.next_field();) digest.add(scanner.word("a field"));
  return digest.value();
}

template <class Data, class SolverOptions, class Result>
training::Instance make_instance(const Text& text, std::string_view problem, Data data,
                                 Result (*solve)(const Data&, const SolverOptions&, Run&),
                                 const TrainSettings& settings) {
  const auto solve_under = [solve, problem = std::string(problem), &settings,
                            shared = std::make_shared<const Data>(std::move(data))](
                               const BranchingOptions& branching, Run& run) {
    // A first collection has no rankers, and must not be led by the shipped ones.
    const BranchingOptions options = branching.rule == Rule::automatic
                                         ? settings.shipped.complete(branching, problem, settings.plain)
                                         : branching;
    const Result result =
        solve(*shared, {.branching = options, .engine = settings.engine, .plain = settings.plain}, run);
    const double gap = result.objective && result.bound
                           ? relative_gap(result.objective->to_double(), result.bound->to_double())
                           : 1;
    return training::Solved{result.stop, result.nodes, std::min(1.0, gap)};
  };
  return {{text.name, std::string(problem), digest_of(text, problem)}, solve_under};
}

}  // namespace

training::Instance read_instance(const Text& text, const TrainSettings& settings) {
  if (training::is_sample_block(text))
    text.fail(text.first_line,
              "found samples, expected an instance; the steps fit, select and tune take samples");
  const Format format = settings.input.format_of(text);
  if (family_of(format) == "knapsack")
    return make_instance(text, "knapsack", read_knapsack(text, format), knapsack::solve, settings);
  if (family_of(format) == "mip") {
    Model model = read_model(text, format);
    const std::string_view problem = recognition::problem_name(model);
    return make_instance(text, problem, std::move(model), recognition::solve_model, settings);
  }
  auto [system, problem] = read_set_instance(text, format, settings.input.stated_problem(text));
  return problem == SetProblem::pack
             ? make_instance(text, "pack", std::move(system), pack::solve, settings)
             : make_instance(text, "cover", std::move(system), cover::solve, settings);
}

}  // namespace sheaf::tools
