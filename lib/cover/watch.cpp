#include "sheaf/cover/watch.hpp"

#include "sheaf/cover/greedy.hpp"
#include "sheaf/search/watch.hpp"

namespace sheaf::cover {

CoverWatch::CoverWatch(const SetSystem& instance, const Record& record, Witness witness)
    : instance_(instance), record_(record), witness_(std::move(witness)), columns_(witness_.chosen()) {}

void CoverWatch::follow(const Subproblem& problem, std::string_view step) {
  check_bound(step);
  if (!witness_) return;
  std::vector<int> columns = problem.taken;
  for (const int j : completed_cover(problem, problem.local_columns(columns_)))
    columns.push_back(problem.column_origin[j]);
  if (total_of(columns) > total_of(columns_)) witness_.lose(step, not_in_remainder);
  columns_ = std::move(columns);
}

void CoverWatch::check_bound(std::string_view step) const {
  if (!witness_) return;
  const Decimal value(total_of(columns_), instance_.costs.places());
  witness_.compare(value, record_.objective().value_or(value + Decimal(1)), record_.bound().value_or(value),
                   step);
}

Witness CoverWatch::within(const Subproblem& problem) const {
  if (!witness_) return {};
  return witness_.as(indicator_of(problem.local_columns(columns_), problem.column_count()));
}

mpz_class CoverWatch::total_of(std::span<const int> columns) const {
  mpz_class total;
  for (const int j : columns) total += instance_.costs.scaled(j);
  return total;
}

}  // namespace sheaf::cover
