#include "sheaf/cover/greedy.hpp"

#include <algorithm>

namespace sheaf::cover {
namespace {

// Lower is better, and it only rises as rows get covered. Infinite if the column adds nothing.
double greedy_score(const Subproblem& problem, int column, std::span<const double> multipliers,
                    std::span<const int> times_covered) {
  double cost = problem.cost[column];
  int new_rows = 0;
  for (const int i : problem.columns[column]) {
    const int is_new = times_covered[i] == 0 ? 1 : 0;
    new_rows += is_new;
    if (!multipliers.empty()) cost -= is_new * multipliers[i];
  }
  if (new_rows == 0) return infinity;
  return cost > 0 ? cost / new_rows : cost * new_rows;
}

std::vector<int> complete(const Subproblem& problem, std::span<const double> multipliers,
                          std::span<const Fate> allowed, std::vector<int> cover) {
  std::vector<int> times_covered(problem.row_count(), 0);
  int uncovered = problem.row_count();
  const auto count_rows = [&](int j) {
    for (const int i : problem.columns[j]) uncovered -= times_covered[i]++ == 0 ? 1 : 0;
  };
  for (const int j : cover) count_rows(j);

  // A stale score is too low, so only the top of the heap needs to be brought up to date.
  std::vector<std::pair<double, int>> heap;
  heap.reserve(problem.column_count());
  for (int j = 0; j < problem.column_count(); ++j) {
    if (allowed[j] == Fate::keep) heap.emplace_back(greedy_score(problem, j, multipliers, times_covered), j);
  }
  std::ranges::make_heap(heap, std::greater<>());
  while (uncovered > 0) {
    std::ranges::pop_heap(heap, std::greater<>());
    auto& [score, column] = heap.back();
    const double current = greedy_score(problem, column, multipliers, times_covered);
    if (current > score && current < infinity) {
      score = current;
      std::ranges::push_heap(heap, std::greater<>());
      continue;
    }
    if (current < infinity) {
      cover.push_back(column);
      count_rows(column);
    }
    heap.pop_back();
  }
  std::ranges::sort(cover, {}, [&](int j) { return std::pair{-problem.cost[j], j}; });
  drop_redundant(problem.columns, problem.row_count(), cover, [](int /*column*/) { return true; });
  return cover;
}

}  // namespace

void drop_redundant(const Jagged<int>& columns, int row_count, std::vector<int>& cover,
                    const std::function<bool(int)>& may_go) {
  std::vector<int> times_covered(row_count, 0);
  for (const int j : cover) {
    for (const int i : columns[j]) ++times_covered[i];
  }
  std::erase_if(cover, [&](int j) {
    if (!may_go(j) || std::ranges::any_of(columns[j], [&](int i) { return times_covered[i] == 1; }))
      return false;
    for (const int i : columns[j]) --times_covered[i];
    return true;
  });
}

std::vector<int> completed_cover(const Subproblem& problem, std::vector<int> start) {
  return complete(problem, {}, std::vector(problem.column_count(), Fate::keep), std::move(start));
}

bool offer_greedy_cover(const Subproblem& problem, const Lagrangian& lagrangian, Record& record) {
  const std::vector<Fate> core = core_of(problem, lagrangian.reduced_costs, core_columns_per_row);
  return record.offer(problem, complete(problem, lagrangian.multipliers, core, {}));
}

}  // namespace sheaf::cover
