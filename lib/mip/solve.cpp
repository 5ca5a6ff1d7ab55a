#include "sheaf/mip/solve.hpp"

#include <stdexcept>

#include "sheaf/core/model_check.hpp"
#include "sheaf/mip/first_solution.hpp"
#include "sheaf/mip/incumbents.hpp"
#include "sheaf/mip/search.hpp"

namespace sheaf::mip {
namespace {

// The power of two that lifts a row of tiny coefficients clear of the absolute feasibility tolerance.
double magnification(const RowView& row) {
  double largest = 0;
  for (const Term& term : row.terms) largest = std::max(largest, std::abs(term.coefficient));
  constexpr double small = 0.1;
  constexpr int most_doublings = 200;
  return largest > 0 && largest < small ? std::ldexp(1.0, std::min(most_doublings, -std::ilogb(largest))) : 1;
}

// Nothing if no row needs it.
std::optional<Model> magnify_tiny_rows(const Model& model) {
  int first = 0;
  while (first < model.row_count() && magnification(model.row(first)) == 1) ++first;
  if (first == model.row_count()) return std::nullopt;
  Model magnified;
  magnified.sense = model.sense;
  magnified.offset = model.offset;
  for (int j = 0; j < model.column_count(); ++j) magnified.add_column(model.column(j));
  for (int i = 0; i < model.row_count(); ++i) {
    const RowView row = model.row(i);
    const double factor = magnification(row);
    Row scaled{{row.terms.begin(), row.terms.end()}, factor * row.lower, factor * row.upper};
    for (Term& term : scaled.terms) term.coefficient *= factor;
    magnified.add_row(std::move(scaled));
  }
  return magnified;
}

// Turns 2.9999999999996 into 3, unless that breaks a row.
std::vector<double> without_noise(const Model& model, const std::vector<double>& solution) {
  constexpr double noise = 1e-11;
  std::vector<double> clean = solution;
  for (double& value : clean) {
    if (std::abs(value - std::rint(value)) <= noise) value = std::rint(value) + 0.0;
  }
  const double objective = model.objective(solution);
  const bool same_value =
      std::abs(model.objective(clean) - objective) <= tolerance::objective * magnitude(objective);
  return same_value && !find_violation(model, clean) ? clean : solution;
}

// A search ends unsettled without a limit only where rounding errors have defeated it. The second attempt
// shares as little with the first as it can.
Summary search_with_second_attempt(const Model& model, Incumbent& incumbent, const Options& options,
                                   Run& run) {
  const Summary first = search(model, incumbent, options, run);
  if (first.settled || first.unbounded || first.stop != Stop::done || first.nodes >= run.limits().nodes)
    return first;
  Options careful = options;
  careful.presolve = careful.cuts = false;
  if (options.engine == EngineChoice::automatic) careful.engine = EngineChoice::glpk;
  Limits limits = run.limits();
  limits.nodes -= first.nodes;
  limits.shard = {};  // another tree's share would not fit the first's
  Run rest = run.with_limits(limits);
  Summary second = search(model, incumbent, careful, rest);
  second.bound = std::max(second.bound, first.bound);
  second.nodes += first.nodes;
  return second;
}

Result to_result(const Model& model, const Summary& summary, const Incumbent& incumbent) {
  Result result{.stop = summary.stop, .nodes = summary.nodes};
  if (summary.unbounded) {
    result.status = Status::unbounded;
    return result;
  }
  const bool settled = summary.settled || summary.bound > incumbent.cutoff();
  if (settled) result.stop = Stop::done;
  if (!settled && std::isfinite(summary.bound)) result.bound = model.sense_sign() * summary.bound + 0.0;
  if (incumbent.value() == infinity) {
    result.status = settled ? Status::infeasible : Status::unknown;
    return result;
  }
  result.status = settled ? Status::optimal : Status::feasible;
  result.solution = without_noise(model, incumbent.solution());
  result.objective = model.objective(result.solution) + 0.0;
  if (settled) result.bound = result.objective;
  return result;
}

}  // namespace

Result solve(const Model& model, const Options& options, Run& run) {
  if (!options.start.empty() && std::ssize(options.start) != model.column_count())
    throw std::invalid_argument("a start needs one value for each column");
  const std::optional<Model> magnified = magnify_tiny_rows(model);
  const Model& judged = magnified ? *magnified : model;
  RepairingIncumbent incumbent(judged, run);
  Summary summary;
  // It is kept from the search, which tries harder for a solution while it has none.
  std::vector<double> reserve;
  try {
    if (!options.start.empty() && incumbent.offer(options.start) == Incumbent::Verdict::improved)
      run.log("incumbent", {{"objective", model.sense_sign() * incumbent.value()}, {"bound", infinity}});
    if (!options.plain) reserve = find_first_solution(judged, run);
    summary = search_with_second_attempt(judged, incumbent, options, run);
    if (summary.settled) incumbent.polish();
  } catch (const std::bad_alloc&) {
    summary.stop = Stop::memory;
  }
  if (!reserve.empty() && !summary.settled && incumbent.value() == infinity) incumbent.offer(reserve);
  return to_result(model, summary, incumbent);
}

}  // namespace sheaf::mip
