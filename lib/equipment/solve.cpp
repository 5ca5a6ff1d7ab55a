#include "sheaf/equipment/solve.hpp"

#include <algorithm>

#include "sheaf/equipment/simple_bounds.hpp"
#include "sheaf/equipment/solver.hpp"

namespace sheaf::equipment {
namespace {

// The fewest changes within a limit that the input exceeds.
class LimitedSolve {
public:
  LimitedSolve(const Instance& instance, Solver& solver, Run& run)
      : instance_(instance), solver_(solver), run_(run) {}

  Answer answer(Count limit) {
    if (!can_reach(limit)) return least_;
    std::optional<Answer> best;
    try {
      best = solver_.fewest_changes({limit}, least_.plan, run_);
      best->bound.imbalance = least_.bound.imbalance;
      while (best->stop == Stop::done && best->bound.imbalance < best->score.imbalance)
        try_less_imbalance(*best);
    } catch (const std::bad_alloc&) {
      if (!best) best = std::move(least_);
      best->stop = Stop::memory;
    }
    return *std::move(best);
  }

private:
  // False also if a limit of the run leaves it open.
  bool can_reach(Count imbalance) {
    if (!has_least_ || (least_.score.imbalance > imbalance && least_.bound.imbalance <= imbalance)) {
      // A gap limit would end the search between yes and no.
      Limits limits = run_.limits();
      limits.gap = 0;
      Run to_the_end = run_.with_limits(limits);
      least_ = solver_.least_imbalance(imbalance, to_the_end);
      least_.bound = {std::max(least_.bound.imbalance, unavoidable_imbalance(instance_)), 0};
      has_least_ = true;
    }
    return least_.score.imbalance <= imbalance;
  }

  // With as many changes.
  void try_less_imbalance(Answer& best) {
    const Goal goal{best.score.imbalance - 2, best.score.changes};
    if (!can_reach(*goal.limit)) {
      if (least_.bound.imbalance > *goal.limit) best.bound.imbalance = best.score.imbalance;
      best.stop = least_.stop;
      return;
    }
    Answer lower = solver_.fewest_changes(goal, least_.plan, run_);
    best.stop = lower.stop;
    if (lower.score.changes <= best.score.changes) {
      best.plan = std::move(lower.plan);
      best.score = lower.score;
    } else if (lower.bound.changes > best.score.changes) {
      best.bound.imbalance = best.score.imbalance;
    } else if (best.stop == Stop::done) {
      throw std::logic_error("a finished search left its bound open");
    }
  }

  const Instance& instance_;
  Solver& solver_;
  Run& run_;
  Answer least_;
  bool has_least_ = false;
};

void require_sound(const Instance& instance, const Result& result) {
  if (const std::optional<std::string> fault = find_violation(instance, result.plan)) {
    throw std::logic_error("the solver's plan fails its check: " + *fault);
  }
  if (score_of(instance, result.plan) != result.score || result.score.imbalance > result.initial_imbalance) {
    throw std::logic_error("the solver's plan is not worth what it says");
  }
  if (result.bound.imbalance > result.score.imbalance ||
      (result.status != Status::infeasible && result.status != Status::unknown &&
       result.bound.changes > result.score.changes)) {
    throw std::logic_error("the solver's bound exceeds its plan");
  }
}

}  // namespace

Result solve(const Instance& instance, const Options& options, Run& run) {
  const Score input = score_of(instance, {});
  const std::unique_ptr<Solver> solver = make_solver(instance, options.method);
  Answer answer{{}, input, input};
  try {
    if (!options.max_imbalance) {
      answer = solver->least_imbalance(std::nullopt, run);
    } else if (input.imbalance > *options.max_imbalance) {
      answer = LimitedSolve(instance, *solver, run).answer(*options.max_imbalance / 2 * 2);
    }
  } catch (const std::bad_alloc&) {
    answer = {{}, input, {}, Stop::memory};
  }
  const Count limit = options.max_imbalance.value_or(answer.score.imbalance);
  const Score bound{
      std::max(answer.bound.imbalance, unavoidable_imbalance(instance)),
      std::max(answer.bound.changes, fewest_changes_to_remove(instance, input.imbalance - limit))};
  Result result{Status::feasible, answer.stop, input.imbalance, std::move(answer.plan),
                answer.score,     bound,       solver->nodes()};
  if (result.score.imbalance > limit) {
    result.status = bound.imbalance > limit ? Status::infeasible : Status::unknown;
  } else if (bound == result.score) {
    result.status = Status::optimal;
  }
  if (result.status == Status::optimal || result.status == Status::infeasible) result.stop = Stop::done;
  require_sound(instance, result);
  return result;
}

}  // namespace sheaf::equipment
