#include "sheaf/cover/solve.hpp"

#include <algorithm>

#include "sheaf/cover/dive.hpp"
#include "sheaf/cover/greedy.hpp"
#include "sheaf/cover/lagrangian.hpp"
#include "sheaf/cover/reductions.hpp"
#include "sheaf/cover/tree_search.hpp"
#include "sheaf/cover/watch.hpp"

namespace sheaf::cover {
namespace {

class Solver {
public:
  Solver(const SetSystem& instance, const Options& options, Run& run)
      : instance_(instance),
        options_(options),
        run_(run),
        record_(instance, run),
        watch_(instance, record_, options.witness),
        problem_(whole_problem(instance)) {}

  Result solve() {
    record_.raise_bound(problem_, 0);
    if (!options_.start.empty()) take_start();
    if (problem_.row_count() == 0) record_.offer(problem_, {});
    try {
      watch_.follow(problem_, "the columns without cost");
      if (!options_.plain && !record_.is_optimal()) narrow_down();
      if (!record_.is_finished()) search();
      watch_.check_bound("the search");
    } catch (const std::bad_alloc&) {
      stop_ = Stop::memory;
    }
    return result();
  }

private:
  void take_start() {
    std::vector<int> start = options_.start;
    std::ranges::sort(start);
    start.erase(std::unique(start.begin(), start.end()), start.end());
    record_.offer(problem_, completed_cover(problem_, problem_.local_columns(start)));
  }

  // Finds a good cover and a bound, and shrinks the problem to what could hold a better cover.
  void narrow_down() {
    lagrangian_ = evaluate(problem_, first_multipliers(problem_));
    offer_greedy_cover(problem_, lagrangian_, record_);
    ascend_by({.rounds = 30, .steps_per_round = 30, .least_progress = 0.03});
    offer_greedy_cover(problem_, lagrangian_, record_);
    if (!shrink()) return;
    constexpr int brief = 50;
    search_locally(brief);
    if (!shrink() || !move_to(reduced(problem_), "the reductions")) return;
    if (is_wide()) work_on_wide_problem();
  }

  // So many columns are left that the LP will be slow.
  bool is_wide() const {
    constexpr int columns_per_row = 4;
    return problem_.column_count() > columns_per_row * problem_.row_count() &&
           !suits_dense_engine(problem_.row_count(), problem_.column_count(), 0);
  }

  void work_on_wide_problem() {
    ascend_by({.rounds = 100, .steps_per_round = 100, .least_progress = 0.001});
    constexpr int patience = 60;  // dives without a better cover
    constexpr int shares = 6;
    for (int failures = 0; failures < patience && shrink() && is_wide();) {
      const bool improved = dive(problem_, lagrangian_, 0.6 * (failures % shares) / shares, record_, run_);
      failures = improved ? 0 : failures + 1;
    }
    if (record_.is_finished()) return;
    constexpr int thorough = 1000;
    search_locally(thorough);
    shrink();
  }

  void ascend_by(Ascent ascent) {
    ascent.cutoff = record_.cutoff(problem_);
    lagrangian_ = ascend(problem_, std::move(lagrangian_.multipliers), ascent, run_);
  }

  // On a core, which the search then keeps for the tree to go on with.
  void search_locally(std::int64_t work_per_nonzero) {
    constexpr int columns_per_row = 10;
    std::vector<Fate> fates = core_of(problem_, lagrangian_.reduced_costs, columns_per_row);
    for (const int j : problem_.local_columns(record_.columns())) fates[j] = Fate::keep;
    Subproblem core = restricted(problem_, fates).value_or(problem_);
    const std::int64_t work = work_per_nonzero * static_cast<std::int64_t>(core.rows.item_count());
    const std::vector<int> start = core.local_columns(record_.columns());
    local_search_.emplace(std::move(core), start).search(record_, work, run_);
  }

  // Applies the Lagrangian bound. Returns whether there is work left.
  bool shrink() {
    record_.raise_bound(problem_, lagrangian_.bound);
    watch_.check_bound("the Lagrangian bound");
    if (record_.is_finished()) return false;
    std::optional<Subproblem> smaller = restricted(problem_, fixed_by(lagrangian_, record_.cutoff(problem_)));
    if (!smaller) record_.close();
    watch_.check_bound("Lagrangian fixing");
    return smaller && move_to(std::move(*smaller), "Lagrangian fixing");
  }

  // Returns whether there is work left.
  bool move_to(Subproblem smaller, std::string_view step) {
    watch_.follow(smaller, step);
    lagrangian_ = evaluate(smaller, smaller.inherit(problem_, lagrangian_.multipliers));
    problem_ = std::move(smaller);
    if (problem_.row_count() > 0) return true;
    record_.offer(problem_, {});
    record_.close();
    return false;
  }

  void search() {
    run_.log("core", {{"rows", std::int64_t{problem_.row_count()}},
                      {"columns", std::int64_t{problem_.column_count()}}});
    record_.mute();
    Options own = options_;
    own.witness = watch_.within(problem_);
    const SearchResult tree = search_tree(problem_, lagrangian_.bound, own, record_,
                                          local_search_ ? &*local_search_ : nullptr, run_);
    nodes_ = tree.nodes;
    stop_ = tree.stop;
    if (tree.status == Status::optimal) return record_.close();
    record_.raise_bound(problem_, tree.bound);
  }

  Result result() const {
    Result result{.objective = record_.objective(), .bound = record_.bound(), .nodes = nodes_};
    result.columns = without_idle_columns(record_.columns());
    if (record_.is_optimal()) {
      result.status = Status::optimal;
    } else {
      result.status = result.objective ? Status::feasible : Status::unknown;
      result.stop = stop_ ? *stop_ : record_.stop().value_or(Stop::done);
    }
    return result;
  }

  // Columns that cost nothing were all taken; the user wants only those that are needed.
  std::vector<int> without_idle_columns(std::vector<int> cover) const {
    std::ranges::sort(cover);
    const auto is_free = [&](int j) { return instance_.costs.scaled(j) == 0; };
    if (std::ranges::none_of(cover, is_free)) return cover;
    drop_redundant(transpose(instance_.rows, instance_.column_count()), instance_.row_count(), cover,
                   is_free);
    return cover;
  }

  const SetSystem& instance_;
  const Options& options_;
  Run& run_;
  Record record_;
  CoverWatch watch_;
  Subproblem problem_;  // holds an optimal cover, unless the record has one
  Lagrangian lagrangian_;
  std::optional<LocalSearch> local_search_;
  std::int64_t nodes_ = 0;
  std::optional<Stop> stop_;
};

}  // namespace

Result solve(const SetSystem& instance, const Options& options, Run& run) {
  for (int i = 0; i < instance.row_count(); ++i) {
    if (instance.rows[i].empty()) return {.status = Status::infeasible, .uncovered_row = i};
  }
  return Solver(instance, options, run).solve();
}

Model to_model(const SetSystem& instance) {
  std::vector<double> costs;
  costs.reserve(instance.column_count());
  for (int j = 0; j < instance.column_count(); ++j) costs.push_back(instance.costs[j].to_double());
  return to_model(instance.rows, costs);
}

}  // namespace sheaf::cover
