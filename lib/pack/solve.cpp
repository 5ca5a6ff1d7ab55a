#include "sheaf/pack/solve.hpp"

#include "sheaf/pack/clique_team.hpp"
#include "sheaf/pack/lp_search.hpp"
#include "sheaf/pack/reduce.hpp"
#include "sheaf/pack/watch.hpp"

namespace sheaf::pack {
namespace {

std::int64_t capped(double work, double most) {
  return static_cast<std::int64_t>(std::min(work, most));
}

// Neither search is always the faster, and the density of conflicts does not tell: auctions can be dense and
// yet have a tight LP. But the clique search can estimate its own work. The LP search first gets a share of
// that, and both get more if the estimate proves too low.
class Portfolio {
public:
  Portfolio(const Problem& problem, const Options& options, LocalSearch& local_search, Progress& progress,
            Run& run)
      : problem_(problem),
        options_(options),
        local_search_(local_search),
        progress_(progress),
        run_(run),
        clique_(problem, progress) {}

  Stop solve() {
    constexpr double growth = 8;
    for (double expected = first_estimate(); !progress_.stop(); expected *= growth) {
      if (const std::optional<Stop> stop = try_lp_search(expected)) return *stop;
      try_clique_search(expected);
    }
    return *progress_.stop();
  }

private:
  // The better the packing to beat, the smaller the tree: a large estimate pays for more local search.
  double first_estimate() {
    constexpr double share = 0.03;
    constexpr double most_work = 3e7;
    constexpr double least_estimate = 1e6;
    constexpr double out_of_reach = 1e15;
    for (double work = share * least_estimate;; work *= 4) {
      local_search_.advance(capped(work, most_work));
      const double expected = clique_.estimate(capped(work / 4, most_work / 10), run_.random());
      // Dives are unbiased, so one seldom overshoots this far; and in so deep a tree, each is dear.
      if (expected > out_of_reach) {
        local_search_.advance(capped(root_work(), most_work));
        return expected;
      }
      // Where the LP is tight, its root is cheaper than any more of this.
      const double enough = std::min({share * expected, most_work, 4 * root_work()});
      if (work >= enough || progress_.stop()) return std::max(expected, least_estimate);
    }
  }

  double root_work() const { return work_per_iteration(problem_) * problem_.rows.size(); }

  std::optional<Stop> try_lp_search(double expected) {
    constexpr double share = 0.15;
    if (share * expected < root_work()) return std::nullopt;
    run_.log("method", {{"search", "lp"}});
    const std::optional<Stop> stop =
        search_with_lp(problem_, options_, share * expected, &local_search_, progress_, run_);
    // Where the LP search runs out of memory or precision, the other still can go on.
    return stop == Stop::gap ? stop : progress_.stop();
  }

  void try_clique_search(double expected) {
    constexpr std::int64_t slice = 100'000'000;
    constexpr std::int64_t local_slice = slice / 20;
    constexpr double patience = 3;
    run_.log("method", {{"search", "clique"}});
    if (!team_ && (run_.limits().threads > 1 || run_.limits().shard.count > 1))
      team_.emplace(problem_, progress_, run_);
    for (auto left = capped(patience * expected, 1e18); left > 0 && !progress_.stop(); left -= slice) {
      team_ ? team_->advance(std::min(left, slice)) : clique_.advance(std::min(left, slice));
      progress_.log("progress");
      if (left > slice) local_search_.advance(local_slice);
    }
  }

  const Problem& problem_;
  const Options& options_;
  LocalSearch& local_search_;
  Progress& progress_;
  Run& run_;
  CliqueSearch clique_;
  std::optional<CliqueTeam> team_;
};

Stop run_searches(const Problem& problem, const Options& options, Progress& progress, Run& run) {
  if (options.plain)
    return search_with_lp(problem, options, infinity, nullptr, progress, run).value_or(Stop::done);
  LocalSearch local_search(problem, progress, run.random());
  local_search.fill_greedily();
  const bool free_choice = options.branching.rule == Rule::automatic &&
                           options.engine == EngineChoice::automatic && !run.limits().root_only;
  if (const std::optional<Stop> stop = progress.stop(); stop && (free_choice || stop != Stop::done))
    return *stop;
  if (free_choice && CliqueSearch::suits(problem, run.limits()))
    return Portfolio(problem, options, local_search, progress, run).solve();
  local_search.advance(capped(work_per_iteration(problem) * problem.rows.size(), 1e8));
  return search_with_lp(problem, options, infinity, &local_search, progress, run).value_or(Stop::done);
}

}  // namespace

Result solve(const SetSystem& instance, const Options& options, Run& run) {
  Problem problem = make_problem(instance);
  if (!options.plain) reduce(problem, run);
  const PackWatch watch(instance, problem, options.witness);
  Progress progress(instance, problem, run);
  if (!options.start.empty()) progress.offer_start(options.start);
  if (problem.column_count() == 0) return progress.result(Stop::done);
  Stop stop = Stop::done;
  try {
    watch.check_bound(progress, "the first bound");
    Options own = options;
    own.witness = watch.witness();
    stop = run_searches(problem, own, progress, run);
    // The LP search has its own watch, which speaks first.
    watch.check_bound(progress, "the clique search");
  } catch (const std::bad_alloc&) {
    stop = Stop::memory;
  }
  return progress.result(stop);
}

Model to_model(const SetSystem& instance) {
  Model model;
  model.sense = Sense::maximize;
  for (int j = 0; j < instance.column_count(); ++j)
    model.add_column(Column::binary(instance.costs[j].to_double()));
  add_packing_rows(instance.rows, model);
  return model;
}

}  // namespace sheaf::pack
