#include "sheaf/cover/record.hpp"

namespace sheaf::cover {
namespace {

double as_double(const std::optional<Decimal>& value, double otherwise) {
  return value ? value->to_double() : otherwise;
}

}  // namespace

bool Record::offer(const Subproblem& problem, std::span<const int> cover) {
  std::vector<int> columns = problem.taken;
  for (const int j : cover) columns.push_back(problem.column_origin[j]);
  mpz_class total;
  for (const int column : columns) total += instance_.costs.scaled(column);
  if (value_ && total >= *value_) return false;
  value_ = std::move(total);
  columns_ = std::move(columns);
  log("incumbent");
  return true;
}

void Record::raise_bound(const Subproblem& problem, double bound) {
  if (bound > cutoff(problem)) return close();
  mpz_class total = problem.scale.least_total(bound);
  if (bound_ && total <= *bound_) return;
  bound_ = std::move(total);
  log("progress");
}

std::optional<Stop> Record::stop() const {
  if (run_.limits().gap > 0 &&
      run_.gap_reached(as_double(objective(), infinity), as_double(bound(), -infinity))) {
    return Stop::gap;
  }
  return run_.interruption();
}

std::optional<Decimal> Record::unscaled(const std::optional<mpz_class>& total) const {
  if (!total) return std::nullopt;
  return Decimal(*total, instance_.costs.places());
}

void Record::log(std::string_view event) const {
  if (muted_ || !run_.logging()) return;
  run_.log(event,
           {{"objective", as_double(objective(), infinity)}, {"bound", as_double(bound(), -infinity)}});
}

}  // namespace sheaf::cover
