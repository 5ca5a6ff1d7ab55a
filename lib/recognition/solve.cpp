#include "sheaf/recognition/solve.hpp"

#include <stdexcept>

#include "sheaf/core/model_check.hpp"
#include "sheaf/cover/solve.hpp"
#include "sheaf/knapsack/solve.hpp"
#include "sheaf/pack/solve.hpp"
#include "sheaf/recognition/structure.hpp"

namespace sheaf::recognition {
namespace {

std::optional<Decimal> as_decimal(std::optional<double> value) {
  return value && std::isfinite(*value) ? std::optional(Decimal::from_double(*value)) : std::nullopt;
}

Result solve_general(const Model& model, const mip::Options& options, Run& run) {
  mip::Result own = mip::solve(model, options, run);
  return {"mip",
          own.status,
          own.stop,
          as_decimal(own.objective),
          as_decimal(own.bound),
          own.nodes,
          std::move(own.solution)};
}

// Whether the structure's gap is never less than the model's, which counts the constant too.
bool gap_carries_over(const Structure& structure) {
  const int constant = structure.sign * structure.base_objective.sign();
  for (int j = 0; constant > 0 && j < structure.system.column_count(); ++j) {
    if (structure.system.costs.scaled(j) < 0) return false;
  }
  return constant >= 0;
}

// A run whose log speaks in the model's units.
Run run_for(const Structure& structure, Run& run) {
  Limits limits = run.limits();
  limits.seconds = run.seconds_left();
  if (limits.gap > 0 && !gap_carries_over(structure)) limits.gap = 0;
  if (!run.logging()) return Run(limits, run.random().next());
  const auto translate = [&run, sign = structure.sign,
                          base = structure.base_objective.to_double()](LogEvent event) {
    for (LogField& field : event.fields) {
      if (field.key != "objective" && field.key != "bound") continue;
      if (const auto* whole = std::get_if<std::int64_t>(&field.value))
        field.value = static_cast<double>(*whole);
      if (auto* real = std::get_if<double>(&field.value)) *real = base + sign * *real;
    }
    run.log(event.name, std::move(event.fields));
  };
  return Run(limits, run.random().next(), translate);
}

template <class OwnResult>
Result in_model_terms(const Structure& structure, std::string_view problem, const OwnResult& own,
                      std::span<const int> chosen) {
  Result result{.problem = problem, .status = own.status, .stop = own.stop, .nodes = own.nodes};
  if (own.bound) result.bound = structure.objective_of(*own.bound);
  if (own.objective) {
    result.objective = structure.objective_of(*own.objective);
    result.solution = structure.point_of(chosen);
  }
  return result;
}

template <class OwnOptions>
OwnOptions own_options(const Structure& structure, const mip::Options& options) {
  OwnOptions own{.branching = options.branching, .engine = options.engine, .plain = options.plain};
  if (!options.start.empty()) own.start = structure.chosen_at(options.start);
  if (const Witness& witness = options.witness)
    own.witness =
        witness.as(indicator_of(structure.chosen_at(witness.point()), structure.system.column_count()));
  return own;
}

Result solve_in_own_terms(const Structure& structure, const mip::Options& options, Run& run) {
  if (structure.problem == Problem::cover) {
    const cover::Result own =
        cover::solve(structure.system, own_options<cover::Options>(structure, options), run);
    return in_model_terms(structure, "cover", own, own.columns);
  }
  if (structure.problem == Problem::knapsack) {
    const knapsack::Result own =
        knapsack::solve({structure.system.costs, structure.weights, structure.capacity},
                        own_options<knapsack::Options>(structure, options), run);
    return in_model_terms(structure, "knapsack", own, own.items);
  }
  const pack::Result own = pack::solve(structure.system, own_options<pack::Options>(structure, options), run);
  return in_model_terms(structure, "pack", own, own.columns);
}

Result solve_structure(const Structure& structure, const mip::Options& options, Run& run) {
  Run translated = run_for(structure, run);
  const bool same_terms = structure.sign > 0 && structure.base_objective.sign() == 0;
  Result result = solve_in_own_terms(structure, options, same_terms ? run : translated);
  if (const std::optional<std::uint64_t> split = translated.split()) run.note_split(*split);
  return result;
}

void require_sound(const Model& model, const Result& result) {
  if (const std::optional<std::string> violation = find_violation(model, result.solution))
    throw std::logic_error("the solver's solution fails its check: " + *violation);
  double size = magnitude(model.offset);
  for (int j = 0; j < model.column_count(); ++j) size += std::abs(model.column(j).cost * result.solution[j]);
  if (std::abs(model.objective(result.solution) - result.objective->to_double()) >
      tolerance::objective * size)
    throw std::logic_error("the solver's objective is not what its solution is worth");
}

}  // namespace

Result solve_model(const Model& model, const mip::Options& options, Run& run) {
  if (!options.start.empty() && std::ssize(options.start) != model.column_count())
    throw std::invalid_argument("a start needs a value for each column");
  const std::optional<Structure> structure = recognize(model);
  Result result = structure ? solve_structure(*structure, options, run) : solve_general(model, options, run);
  if (result.objective) require_sound(model, result);
  return result;
}

}  // namespace sheaf::recognition
