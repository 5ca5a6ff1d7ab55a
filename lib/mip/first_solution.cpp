// Fix and propagate: the integer columns and then the others each go to the end of their range that the
// fewest rows mind, or else to the other end.
#include "sheaf/mip/first_solution.hpp"

#include "sheaf/core/model_check.hpp"
#include "sheaf/mip/locks.hpp"
#include "sheaf/search/domain.hpp"

namespace sheaf::mip {
namespace {

double end_of(const Range& range, bool upper) {
  const double end = upper ? range.upper : range.lower;
  return std::isfinite(end) ? end : std::clamp(0.0, range.lower, range.upper);
}

// Leaves the domain as it was if that fails.
bool fix_and_propagate(Domain& domain, int column, double value) {
  const std::size_t mark = domain.mark();
  if (domain.tighten(column, {value, value}) && domain.propagate()) return true;
  domain.undo(mark);
  return false;
}

}  // namespace

std::vector<double> find_first_solution(const Model& model, const Run& run) {
  if (run.interrupted()) return {};
  Domain domain(model);
  if (!domain.propagate()) return {};
  const std::vector<Locks> locks = count_locks(model);
  const std::int64_t most_work = 100'000 + 10 * static_cast<std::int64_t>(model.nonzero_count());
  std::vector<double> point(model.column_count());
  for (const bool integer : {true, false}) {
    for (int j = 0; j < model.column_count(); ++j) {
      if (model.column(j).integer != integer) continue;
      const Range range = domain[j];
      if (range.lower > range.upper) return {};
      const bool up = locks[j].up < locks[j].down;
      point[j] = end_of(range, up);
      if (domain.work() > most_work || fix_and_propagate(domain, j, point[j])) continue;
      point[j] = end_of(range, !up);
      if (!fix_and_propagate(domain, j, point[j])) return {};
    }
  }
  return find_violation(model, point) ? std::vector<double>() : point;
}

}  // namespace sheaf::mip
