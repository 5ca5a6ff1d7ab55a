#include "sheaf/core/outcome.hpp"

#include <array>

#include "sheaf/core/tolerances.hpp"

namespace sheaf {

std::string_view to_string(Status status) {
  constexpr std::array names{"optimal", "feasible", "infeasible", "unbounded", "unknown"};
  return names.at(static_cast<std::size_t>(status));
}

std::string_view to_string(Stop stop) {
  constexpr std::array names{"done", "time", "nodes", "gap", "memory", "signal", "root"};
  return names.at(static_cast<std::size_t>(stop));
}

double relative_gap(double objective, double bound) {
  if (!std::isfinite(objective) || !std::isfinite(bound)) return infinity;
  if (objective == bound) return 0;
  return std::abs(objective - bound) / std::max(std::abs(objective), std::abs(bound));
}

}  // namespace sheaf
