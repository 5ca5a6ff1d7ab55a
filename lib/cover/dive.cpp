#include "sheaf/cover/dive.hpp"

#include <algorithm>
#include <utility>

#include "sheaf/cover/greedy.hpp"

namespace sheaf::cover {
namespace {

// Ranks the best cover's columns by their part in its distance from the bound, with some noise.
std::vector<Fate> kept_part(const Subproblem& problem, const Lagrangian& root, double share,
                            const Record& record, Random& random) {
  const std::vector<int> cover = problem.local_columns(record.columns());
  std::vector<int> times_covered(problem.row_count(), 0);
  for (const int j : cover) {
    for (const int i : problem.columns[j]) ++times_covered[i];
  }
  std::vector<std::pair<double, int>> ranked;
  for (const int j : cover) {
    double waste = std::max(0.0, root.reduced_costs[j]);
    for (const int i : problem.columns[j])
      waste += root.multipliers[i] * (times_covered[i] - 1) / times_covered[i];
    constexpr double noise = 0.1;
    ranked.emplace_back(waste + noise * problem.cost[j] * random.unit(), j);
  }
  std::ranges::sort(ranked);

  std::vector<Fate> fates(problem.column_count(), Fate::keep);
  int covered = 0;
  for (const auto& [waste, j] : ranked) {
    if (covered >= share * problem.row_count()) break;
    fates[j] = Fate::take;
    for (const int i : problem.columns[j]) covered += std::exchange(times_covered[i], 0) > 0 ? 1 : 0;
  }
  return fates;
}

void take_most_used(const Subproblem& problem, std::span<const double> usage, std::vector<Fate>& fates,
                    Random& random) {
  constexpr double noise = 0.1;
  constexpr int rows_per_column_taken = 150;
  std::vector<std::pair<double, int>> ranked;
  for (int j = 0; j < problem.column_count(); ++j) {
    if (usage[j] > 0 && fates[j] != Fate::drop)
      ranked.emplace_back(usage[j] * (1 + noise * random.unit()), j);
  }
  std::ranges::sort(ranked, std::greater<>());
  ranked.resize(std::min<std::size_t>(ranked.size(), 1 + problem.row_count() / rows_per_column_taken));
  for (const auto& [use, j] : ranked) fates[j] = Fate::take;
}

}  // namespace

bool dive(const Subproblem& problem, const Lagrangian& root, double kept_share, Record& record, Run& run) {
  std::optional<Subproblem> rest =
      restricted(problem, kept_part(problem, root, kept_share, record, run.random()));
  if (!rest) return false;
  std::vector<double> multipliers = rest->inherit(problem, root.multipliers);
  bool improved = false;
  while (rest->row_count() > 0 && !record.is_finished()) {
    const Ascent ascent{
        .cutoff = record.cutoff(*rest), .rounds = 4, .steps_per_round = 60, .least_progress = 0.01};
    const Lagrangian relaxed = ascend(*rest, std::move(multipliers), ascent, run);
    if (relaxed.bound > ascent.cutoff) return improved;
    improved |= offer_greedy_cover(*rest, relaxed, record);

    std::vector<Fate> fates = fixed_by(relaxed, ascent.cutoff);
    take_most_used(*rest, relaxed.usage, fates, run.random());
    std::optional<Subproblem> next = restricted(*rest, fates);
    if (!next || next->row_count() == rest->row_count()) return improved;
    multipliers = next->inherit(*rest, relaxed.multipliers);
    rest = std::move(next);
  }
  return (rest->row_count() == 0 && record.offer(*rest, {})) || improved;
}

}  // namespace sheaf::cover
