#include "sheaf/equipment/frontier.hpp"

#include <algorithm>
#include <deque>
#include <memory>

#include "sheaf/equipment/simple_bounds.hpp"
#include "sheaf/equipment/solver.hpp"
#include "sheaf/equipment/tradeoff.hpp"
#include "sheaf/equipment/two_types.hpp"

namespace sheaf::equipment {
namespace {

// Halves ranges of limits. Between two good plans there is nearly always a good one that differs from them
// only where they differ from each other. That problem shrinks with the range, and one relaxation's prices
// bound all limits near its own, so that few limits need the whole problem.
class Bisection {
public:
  Bisection(const Problem& problem, Tradeoff& known, Run& run)
      : problem_(problem), known_(known), run_(run) {}

  // Gives each limit between those of the two plans a few rounds.
  std::optional<Stop> cover(Amounts least, Amounts input) {
    constexpr std::size_t most_ranges = 64;  // beyond which the work goes depth first, to save memory
    std::deque<Range> ranges{{problem_.score(least).imbalance + 2, problem_.score(input).imbalance - 2,
                              std::make_shared<Amounts>(std::move(least)),
                              std::make_shared<Amounts>(std::move(input))}};
    while (!ranges.empty()) {
      if (const std::optional<Stop> stop = limit_reached(run_, 1, nodes_)) return stop;
      if (ranges.size() > most_ranges) std::swap(ranges.front(), ranges.back());
      const Range range = std::move(ranges.front());
      ranges.pop_front();
      if (range.low > range.high) continue;
      const Count limit = range.low + (range.high - range.low) / 4 * 2;
      const auto middle = std::make_shared<Amounts>(solve_between(limit, *range.below, *range.above));
      ranges.push_back(
          {range.low, std::min(limit, problem_.score(*middle).imbalance) - 2, range.below, middle});
      ranges.push_back({limit + 2, range.high, middle, range.above});
    }
    return std::nullopt;
  }

private:
  struct Range {
    Count low;
    Count high;
    std::shared_ptr<const Amounts> below;  // a plan within the lowest limit
    std::shared_ptr<const Amounts> above;
  };

  Amounts solve_between(Count limit, const Amounts& below, const Amounts& above) {
    Amounts floors(below.size());
    std::vector<bool> differs(below.size());
    for (std::size_t option = 0; option < below.size(); ++option) {
      floors[option] = std::min(below[option], above[option]);
      differs[option] = below[option] != above[option];
    }
    const Restriction between(problem_, std::move(floors), differs);
    Search narrow(between.problem(), between.lower(below), {limit}, {0, known_.bound(limit)});
    make_rounds(narrow);
    Search wide(problem_, between.lift(narrow.amounts()), {limit}, {0, known_.bound(limit)});
    make_rounds(wide);
    nodes_ += wide.nodes();
    known_.add_plan(wide.score());
    known_.add_bound({limit, wide.bound().changes});
    if (const std::optional<BoundLine> line = wide.line()) known_.add_line(*line);
    return wide.amounts();
  }

  void make_rounds(Search& search) {
    constexpr int rounds_per_limit = 3;
    while (search.rounds() < rounds_per_limit && !search.is_done(run_.limits().gap) &&
           !limit_reached(run_, search.rounds(), nodes_)) {
      search.make_round(run_);
    }
  }

  const Problem& problem_;
  Tradeoff& known_;
  Run& run_;
  std::int64_t nodes_ = 0;
};

std::optional<Stop> trace_by_structure(const Instance& instance, Method method, const Plan& least,
                                       Tradeoff& known, Run& run) {
  if (Expansion::size_of(instance) > most_options(run)) return Stop::memory;
  const Expansion expansion(instance);
  if (has_two_basic_types(instance, expansion.problem())) {
    for (const Score score : TwoTypeNetwork(expansion.problem()).walk(run)) {
      known.add_plan(score);
      known.add_bound(score);
    }
    return run.interruption();
  }
  if (method == Method::flow) throw UnsuitableMethod("for a frontier, flows need two basic types");
  return Bisection(expansion.problem(), known, run).cover(expansion.amounts(least), expansion.amounts({}));
}

// Solves each limit that is open in full, from the top down.
Stop prove_the_rest(Solver& solver, const Plan& least, Tradeoff& known, Run& run) {
  Stop stop = Stop::done;
  for (Count last = std::numeric_limits<Count>::max();;) {
    const std::vector<Count> open = known.open_limits();
    const auto next = std::ranges::lower_bound(open, last);
    if (next == open.begin()) return stop;
    last = *std::prev(next);
    const Answer answer = solver.fewest_changes({last, known.changes(last) - 1}, least, run);
    known.add_plan(answer.score);
    known.add_bound({last, answer.bound.changes});
    if (answer.stop != Stop::done) stop = answer.stop;
    if (stop != Stop::done && stop != Stop::gap) return stop;
  }
}

// The least imbalance gets half the time, or a hard first stage would leave no curve at all.
Result solve_last_point(const Instance& instance, Method method, Run& run) {
  Limits limits = run.limits();
  limits.seconds = run.seconds_left() / 2;
  Run half(limits, run.random().next());
  return solve(instance, {.method = method}, half);
}

}  // namespace

Frontier frontier(const Instance& instance, Method method, Run& run) {
  Frontier result{.least = solve_last_point(instance, method, run)};
  const Result& least = result.least;
  Tradeoff known;
  known.add_plan({least.initial_imbalance, 0});
  known.add_plan(least.score);
  if (least.bound.imbalance == least.score.imbalance) known.add_bound(least.bound);
  std::optional<Stop> stop;
  try {
    if (least.score.imbalance < least.initial_imbalance &&
        (method == Method::automatic || method == Method::flow)) {
      stop = trace_by_structure(instance, method, least.plan, known, run);
    }
    result.stop = stop ? *stop : prove_the_rest(*make_solver(instance, method), least.plan, known, run);
  } catch (const std::bad_alloc&) {
    result.stop = Stop::memory;
  }
  result.points = known.points();
  for (FrontierPoint& point : result.points) {
    point.changes_bound = std::max(
        point.changes_bound, fewest_changes_to_remove(instance, least.initial_imbalance - point.imbalance));
  }
  if (known.open_limits().empty() && result.points.back().imbalance == least.bound.imbalance) {
    result.status = Status::optimal;
    result.stop = Stop::done;
  } else if (result.stop == Stop::done) {
    result.stop = least.stop;
  }
  return result;
}

}  // namespace sheaf::equipment
