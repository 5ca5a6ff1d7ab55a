#include "sheaf/equipment/solver.hpp"

#include <algorithm>

namespace sheaf::equipment {

std::unique_ptr<Solver> make_solver(const Instance& instance, Method method) {
  if (method == Method::two_stage || method == Method::weighted)
    return make_model_solver(instance, method == Method::weighted);
  return make_structured_solver(instance, method == Method::flow);
}

std::size_t most_options(const Run& run) {
  constexpr std::size_t bytes_per_option = 600;
  constexpr std::size_t most_by_index = std::size_t{1} << 30U;
  return std::min(run.limits().memory / bytes_per_option, most_by_index);
}

// The first round has only flows, and the second is the root.
std::optional<Stop> limit_reached(const Run& run, int rounds, std::int64_t nodes) {
  if (const std::optional<Stop> stop = run.interruption()) return stop;
  if (rounds >= 2 && run.limits().root_only) return Stop::root;
  if (rounds >= 1 && nodes >= run.limits().nodes) return Stop::nodes;
  return std::nullopt;
}

}  // namespace sheaf::equipment
