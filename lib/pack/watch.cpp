#include "sheaf/pack/watch.hpp"

#include "sheaf/core/set_check.hpp"
#include "sheaf/search/watch.hpp"

namespace sheaf::pack {

PackWatch::PackWatch(const SetSystem& instance, const Problem& problem, const Witness& witness) {
  if (!witness) return;
  std::vector<int> columns = problem.taken;
  std::vector<double> point;
  for (const int j : problem.original) {
    point.push_back(witness.point()[j]);
    if (point.back() != 0) columns.push_back(j);
  }
  value_ = total_cost(instance, columns);
  if (value_ < total_cost(instance, witness.chosen())) witness.lose("the reductions", not_in_remainder);
  witness_ = witness.as(std::move(point));
}

void PackWatch::check_bound(const Progress& progress, std::string_view step) const {
  if (!witness_) return;
  const Result now = progress.result(Stop::done);
  const Decimal zero;
  witness_.compare(zero - value_, zero - now.objective.value(), zero - now.bound.value(), step);
}

}  // namespace sheaf::pack
