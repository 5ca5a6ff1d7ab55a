// The general case, for one problem: rounds of growing effort, each of which leaves a plan and proven bounds.
//
// Flows between pairs of types give a first plan. Then each round carries the relaxations on, takes bounds
// from their prices, dives for a plan that meets those, and gives what is still open to the branch and cut.
// Dives aim at the second stage from the start, as if the first stage's bound were its optimum: it nearly
// always is.
#pragma once
#include <cstdint>
#include <limits>
#include <optional>

#include "sheaf/core/run.hpp"
#include "sheaf/equipment/relaxation.hpp"

namespace sheaf::equipment {

struct Goal {
  // With a limit on the imbalance, the fewest changes within it. Without, both stages.
  std::optional<Count> limit{};
  // Within a limit, plans with more changes than this are of no interest.
  Count most_changes = most_loads;
};

class Search {
public:
  // The problem must outlive this. `known` holds bounds that are already proven.
  Search(const Problem& problem, Amounts start, const Goal& goal = {}, Score known = {});

  // If memory runs out, the plan and the bounds stay, and the relaxations are given up.
  void make_round(Run& run);
  bool ran_out_of_memory() const { return ran_out_of_memory_; }
  int rounds() const { return rounds_; }
  std::int64_t nodes() const { return nodes_; }

  // Whether all is proven, to within a relative gap.
  bool is_done(double gap = 0) const;

  // The best plan, which may still exceed the goal's limit.
  const Amounts& amounts() const { return amounts_; }
  Score score() const { return score_; }

  // No plan has less imbalance. No plan has fewer changes that is within the limit or, without one, within
  // the imbalance of the best plan.
  Score bound() const { return bound_; }

  // The same for all limits at once, as far as the relaxation of the second stage has been solved.
  std::optional<BoundLine> line() const;

private:
  // One stage's relaxation, and the best prices that it has had.
  struct Bounding {
    Aim aim;
    Relaxation relaxation;
    std::optional<Prices> prices{};
  };

  Count limit() const { return goal_.limit.value_or(score_.imbalance); }
  Count changes_to_beat() const;
  bool is_first_stage_open(double gap) const;
  int effort() const;

  void work_on_stages(Run& run);
  void start_with_flows(Run& run);
  void relax_first_stage(Run& run);
  void relax_second_stage(Count imbalance, Run& run);
  template <class IsSolved>
  void relax(Bounding& bounding, IsSolved is_solved, Run& run);
  void dive_for(const Bounding& bounding, Count target, Run& run);
  void polish(Amounts amounts, Run& run);
  void close_by_branching(const Prices& prices, Run& run);
  void offer(Amounts amounts);
  void renew_changes_bound();

  const Problem* problem_;
  Goal goal_;
  Amounts amounts_;
  Score score_;
  Score bound_;
  std::optional<Bounding> first_stage_;
  std::optional<Bounding> second_stage_;
  int rounds_ = 0;
  std::int64_t nodes_ = 0;
  bool ran_out_of_memory_ = false;
};

}  // namespace sheaf::equipment
