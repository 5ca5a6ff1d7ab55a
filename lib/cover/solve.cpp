#include "sheaf/cover/solve.hpp"

#include <algorithm>

#include "sheaf/cover/greedy.hpp"
#include "sheaf/cover/lagrangian.hpp"
#include "sheaf/cover/reductions.hpp"
#include "sheaf/cover/tree_search.hpp"

namespace sheaf::cover {
namespace {

class Solver {
public:
  Solver(const SetSystem& instance, const Options& options, Run& run)
      : instance_(instance),
        options_(options),
        run_(run),
        record_(instance, run),
        problem_(whole_problem(instance)) {}

  Result solve() {
    record_.raise_bound(problem_, 0);
    if (!options_.start.empty()) take_start();
    if (problem_.row_count() == 0) record_.offer(problem_, {});
    if (!options_.plain && !record_.is_optimal()) narrow_down();
    if (!record_.is_finished()) search();
    return result();
  }

private:
  void take_start() {
    std::vector<int> start = options_.start;
    std::ranges::sort(start);
    start.erase(std::unique(start.begin(), start.end()), start.end());
    record_.offer(problem_, greedy_cover(problem_, {}, problem_.local_columns(start)));
  }

  // Finds a good cover and a bound, and shrinks the problem to what could hold a better cover.
  void narrow_down() {
    lagrangian_ = evaluate(problem_, first_multipliers(problem_));
    greedy_on_core();
    if (!shrink()) return;
    ascend_and_shrink();
    if (record_.is_finished()) return;
    greedy_on_core();
    start_local_search();
    constexpr std::int64_t work_per_nonzero = 100;
    local_search_->search(record_, work_per_nonzero * core_nonzeros_, run_);
    if (!shrink()) return;
    move_to(reduced(problem_));
    if (problem_.row_count() > 0) return;
    record_.offer(problem_, {});
    record_.close();
  }

  void ascend_and_shrink() {
    const Ascent ascent{record_.cutoff(problem_), 30, 40, 0.03};
    lagrangian_ = ascend(problem_, std::move(lagrangian_.multipliers), ascent, run_);
    shrink();
  }

  Subproblem core(int per_row) const {
    return restricted(problem_, core_of(problem_, lagrangian_.reduced_costs, per_row)).value_or(problem_);
  }

  void greedy_on_core() {
    const Subproblem small = core(5);
    record_.offer(small, greedy_cover(small, small.inherit(problem_, lagrangian_.multipliers)));
  }

  void start_local_search() {
    Subproblem small = core(12);
    core_nonzeros_ = static_cast<std::int64_t>(small.rows.item_count());
    const std::vector<int> start = small.local_columns(record_.columns());
    local_search_.emplace(std::move(small), start);
  }

  // Applies the Lagrangian bound. Returns whether there is work left.
  bool shrink() {
    record_.raise_bound(problem_, lagrangian_.bound);
    if (record_.is_finished()) return false;
    std::optional<Subproblem> smaller = restricted(problem_, fixed_by(lagrangian_, record_.cutoff(problem_)));
    if (smaller) move_to(std::move(*smaller));
    if (smaller && problem_.row_count() == 0) record_.offer(problem_, {});
    if (!smaller || problem_.row_count() == 0) record_.close();
    return !record_.is_finished();
  }

  void move_to(Subproblem smaller) {
    lagrangian_ = evaluate(smaller, smaller.inherit(problem_, lagrangian_.multipliers));
    problem_ = std::move(smaller);
  }

  void search() {
    record_.mute();
    const SearchResult tree =
        search_tree(problem_, options_, record_, local_search_ ? &*local_search_ : nullptr, run_);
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
    const Jagged<int> columns = transpose(instance_.rows, instance_.column_count());
    std::vector<int> times_covered(instance_.row_count(), 0);
    for (const int j : cover) {
      for (const int i : columns[j]) ++times_covered[i];
    }
    std::erase_if(cover, [&](int j) {
      if (!is_free(j) || std::ranges::any_of(columns[j], [&](int i) { return times_covered[i] == 1; }))
        return false;
      for (const int i : columns[j]) --times_covered[i];
      return true;
    });
    return cover;
  }

  const SetSystem& instance_;
  const Options& options_;
  Run& run_;
  Record record_;
  Subproblem problem_;  // holds an optimal cover, unless the record has one
  Lagrangian lagrangian_;
  std::optional<LocalSearch> local_search_;
  std::int64_t core_nonzeros_ = 0;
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
