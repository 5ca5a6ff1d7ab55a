// The methods `two-stage` and `weighted`: the thesis's integer programs on the general solver, and no more.
#include <algorithm>

#include "sheaf/equipment/solver.hpp"
#include "sheaf/equipment/thesis_model.hpp"
#include "sheaf/mip/solve.hpp"

namespace sheaf::equipment {
namespace {

Count even_ceiling(Count dividend, Count divisor) {
  return std::max<Count>(0, dividend + 2 * divisor - 1) / (2 * divisor) * 2;
}

class ModelSolver final : public Solver {
public:
  ModelSolver(const Instance& instance, bool weighted) : instance_(instance), weighted_(weighted) {}

  Answer least_imbalance(std::optional<Count> enough, Run& run) override {
    if (weighted_) return both_at_once(run);
    const Solved first = minimize(Objective::first_stage(), {}, run);
    Answer answer{first.plan, first.score, {even_ceiling(first.bound, 1), 0}, first.stop};
    if (enough || (first.stop != Stop::done && first.stop != Stop::gap)) return answer;
    const Solved second = minimize(Objective::second_stage(first.score.imbalance), first.plan, run);
    return {second.plan,
            second.score,
            {answer.bound.imbalance, second.bound},
            second.stop == Stop::done ? first.stop : second.stop};
  }

  Answer fewest_changes(const Goal& goal, const Plan& start, Run& run) override {
    const Solved solved = minimize(Objective::second_stage(goal.limit.value()), start, run);
    return {solved.plan, solved.score, {0, solved.bound}, solved.stop};
  }

private:
  struct Solved {
    Plan plan;
    Score score;
    Count bound = 0;
    Stop stop = Stop::done;
  };

  Answer both_at_once(Run& run) {
    const Objective objective = Objective::weighted(instance_);
    const Count weight = objective.imbalance_weight;
    if (static_cast<double>(weight) * static_cast<double>(score_of(instance_, {}).imbalance + 2) >
        largest_exact_integer / 16) {
      throw UnsuitableMethod("the weighted objective of this many loads is too large to be exact");
    }
    const Solved solved = minimize(objective, {}, run);
    const Count most_changes = 2 * weight - 1;
    const Score bound{even_ceiling(solved.bound - most_changes, weight),
                      std::max<Count>(0, solved.bound - weight * solved.score.imbalance)};
    return {solved.plan, solved.score, bound, solved.stop};
  }

  // Without the memory for it, the start stands.
  Solved minimize(const Objective& objective, const Plan& start, Run& run) {
    Solved unsolved{start, score_of(instance_, start), 0, Stop::memory};
    if (Expansion::size_of(instance_) > most_options(run)) return unsolved;
    try {
      return improved(unsolved, objective, run);
    } catch (const std::bad_alloc&) {
      return unsolved;
    }
  }

  Solved improved(Solved solved, const Objective& objective, Run& run) {
    const ThesisModel thesis(instance_, objective);
    const mip::Result result = mip::solve(thesis.model(), {.start = thesis.point(solved.plan)}, run);
    add_nodes(result.nodes);
    if (result.objective) {
      // The first stage does not count changes, and may return some that gain nothing.
      Plan plan = thesis.plan(result.solution);
      const Score score = score_of(instance_, plan);
      if (objective.limit || score < solved.score) solved = {std::move(plan), score};
    }
    solved.bound = result.status == Status::infeasible
                       ? most_loads + 1
                       : static_cast<Count>(ceil_within(std::max(0.0, result.bound.value_or(0))));
    solved.stop = result.stop;
    return solved;
  }

  const Instance& instance_;
  bool weighted_;
};

}  // namespace

std::unique_ptr<Solver> make_model_solver(const Instance& instance, bool weighted) {
  return std::make_unique<ModelSolver>(instance, weighted);
}

}  // namespace sheaf::equipment
