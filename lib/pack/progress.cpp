#include "sheaf/pack/progress.hpp"

#include <algorithm>
#include <stdexcept>

namespace sheaf::pack {

Progress::Progress(const SetSystem& instance, const Problem& problem, const Run& run)
    : instance_(instance), problem_(problem), run_(run), best_(problem.taken), bound_(spread_bound(problem)) {
  for (const int j : problem.taken) taken_cost_ += instance.costs.scaled(j);
  best_cost_ = taken_cost_;
  if (!best_.empty()) log("incumbent");
}

Progress::Progress(const Progress& original, const Run& run)
    : Progress(original.instance_, original.problem_, run) {
  learn_from(original);
  tighten_bound(original.bound_);
}

bool Progress::offer(std::span<const int> columns) {
  std::vector<int> whole = problem_.taken;
  for (const int j : columns) whole.push_back(problem_.original[j]);
  return keep_if_better(std::move(whole));
}

void Progress::offer_start(std::span<const int> columns) {
  const Jagged<int> rows_of = transpose(instance_.rows, instance_.column_count());
  std::vector<char> used(instance_.row_count(), 0);
  std::vector<char> seen(instance_.column_count(), 0);
  std::vector<int> packing;
  for (const int j : columns) {
    if (j < 0 || j >= instance_.column_count())
      throw std::invalid_argument("a start names an unknown column");
    if (std::exchange(seen[j], 1) != 0 || instance_.costs.scaled(j) <= 0) continue;
    if (std::any_of(rows_of[j].begin(), rows_of[j].end(), [&](int row) { return used[row] != 0; })) continue;
    for (const int row : rows_of[j]) used[row] = 1;
    packing.push_back(j);
  }
  keep_if_better(std::move(packing));
}

bool Progress::keep_if_better(std::vector<int> columns) {
  mpz_class cost;
  for (const int j : columns) cost += instance_.costs.scaled(j);
  if (cost <= best_cost_) return false;
  best_cost_ = cost;
  best_ = std::move(columns);
  to_beat_ = mpz_class((best_cost_ - taken_cost_) / problem_.unit).get_si();
  log("incumbent");
  return true;
}

std::optional<Stop> Progress::stop() const {
  if (bound_ <= to_beat_) return Stop::done;
  if (!has_nodes_left()) return Stop::nodes;
  if (run_.limits().gap > 0 && run_.gap_reached(objective().to_double(), exact_bound().to_double()))
    return Stop::gap;
  return run_.interruption();
}

Decimal Progress::exact_bound() const {
  if (bound_ <= to_beat_) return objective();
  return Decimal(taken_cost_ + problem_.unit * bound_, instance_.costs.places());
}

void Progress::log(std::string_view event) const {
  if (!run_.logging()) return;
  run_.log(event,
           {{"objective", objective().to_double()}, {"bound", exact_bound().to_double()}, {"nodes", nodes_}});
}

Result Progress::result(Stop stop) const {
  const bool proven = bound_ <= to_beat_;
  Result result{proven ? Status::optimal : Status::feasible,
                proven ? Stop::done : stop,
                objective(),
                exact_bound(),
                nodes_,
                best_};
  std::sort(result.columns.begin(), result.columns.end());
  return result;
}

}  // namespace sheaf::pack
