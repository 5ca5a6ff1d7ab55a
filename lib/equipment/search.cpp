#include "sheaf/equipment/search.hpp"

#include <algorithm>
#include <tuple>

#include "sheaf/equipment/dive.hpp"
#include "sheaf/equipment/pair_flow.hpp"
#include "sheaf/equipment/residual_model.hpp"
#include "sheaf/mip/solve.hpp"

namespace sheaf::equipment {
namespace {

// The work of the first round. Each later one has twice the iterations and dives, and four times the
// columns and nodes.
constexpr int relaxation_rounds = 300;
constexpr int dive_retreats = 6;
constexpr int dives = 4;
constexpr std::int64_t branching_columns = 1000;
constexpr std::int64_t branching_nodes = 100;

constexpr double solved_error = 0.2;

// The second stage starts from the first one's prices at this weight, which is above the changes that the
// last unit of imbalance commonly costs. The weight moves slowly, and too high a one does no harm.
constexpr double first_weight = 8;
constexpr double highest_weight = 1e6;

bool within_gap(Count value, Count bound, double gap) {
  return bound >= value || relative_gap(static_cast<double>(value), static_cast<double>(bound)) <= gap;
}

}  // namespace

Search::Search(const Problem& problem, Amounts start, const Goal& goal, Score known)
    : problem_(&problem),
      goal_(goal),
      amounts_(std::move(start)),
      score_(problem.score(amounts_)),
      bound_{problem.round_imbalance_up(std::max(known.imbalance, problem.settled.imbalance)),
             std::max(known.changes, problem.settled.changes)} {
  if (goal_.limit) goal_.limit = problem.round_imbalance_up(*goal_.limit - 1);
}

Count Search::changes_to_beat() const {
  return std::min(score_.imbalance <= limit() ? score_.changes : most_loads + 1, goal_.most_changes + 1);
}

bool Search::is_first_stage_open(double gap) const {
  return !goal_.limit && !within_gap(score_.imbalance, bound_.imbalance, gap);
}

bool Search::is_done(double gap) const {
  return !is_first_stage_open(gap) && within_gap(changes_to_beat(), bound_.changes, gap);
}

std::optional<BoundLine> Search::line() const {
  if (!second_stage_ || !second_stage_->prices) return std::nullopt;
  return second_stage_->prices->line();
}

int Search::effort() const {
  constexpr int most_doublings = 20;
  return 1 << std::clamp(rounds_ - 2, 0, most_doublings);
}

void Search::make_round(Run& run) {
  try {
    if (++rounds_ > 1) return work_on_stages(run);
    if (!goal_.limit) start_with_flows(run);
  } catch (const std::bad_alloc&) {
    first_stage_.reset();
    second_stage_.reset();
    ran_out_of_memory_ = true;
  }
}

void Search::work_on_stages(Run& run) {
  ++nodes_;
  const double gap = run.limits().gap;
  const auto goes_on = [&] { return !is_done(gap) && !run.interrupted(); };
  if (!goal_.limit && (!first_stage_ || is_first_stage_open(gap))) relax_first_stage(run);
  const Count aimed_at = is_first_stage_open(gap) ? bound_.imbalance : limit();
  if (goes_on()) relax_second_stage(aimed_at, run);
  if (goes_on()) {
    const Count reachable = std::max(bound_.changes, line()->fewest_changes(aimed_at));
    dive_for(*second_stage_, reachable, run);
  }
  if (goes_on() && is_first_stage_open(gap) && effort() > 1) {
    dive_for(*first_stage_, bound_.imbalance, run);
  }
  if (goes_on() && is_first_stage_open(gap)) close_by_branching(*first_stage_->prices, run);
  if (goes_on() && !is_first_stage_open(gap)) close_by_branching(*second_stage_->prices, run);
}

void Search::start_with_flows(Run& run) {
  Amounts amounts = amounts_;
  const std::vector<int> types = problem_->types();
  if (types.size() > 2) {
    descend(*problem_, {.sweeps = 2}, amounts, run);
    return offer(std::move(amounts));
  }
  if (types.size() == 2) exchange_optimally(*problem_, types[0], types[1], amounts);
  offer(std::move(amounts));
  bound_ = score_;
}

template <class IsSolved>
void Search::relax(Bounding& bounding, IsSolved is_solved, Run& run) {
  Relaxation& relaxation = bounding.relaxation;
  std::vector<double> best_prices;
  double best_value = -infinity;
  for (int round = 0; round < relaxation_rounds * effort(); ++round) {
    relaxation.advance();
    if (round == 0 || relaxation.dual_value() > best_value) {
      best_value = relaxation.dual_value();
      best_prices = relaxation.point().prices;
    }
    if (is_solved(relaxation, best_value) || run.interrupted()) break;
    if (effort() == 1 && run.seconds_left() < 2 * run.seconds()) break;  // the first dive needs the rest
  }
  bounding.prices.emplace(*problem_, bounding.aim.stage, best_prices);
}

void Search::relax_first_stage(Run& run) {
  if (!first_stage_)
    first_stage_.emplace(Bounding{{}, Relaxation(*problem_, {}, point_at(*problem_, amounts_))});
  const double tolerance = solved_error / effort();
  relax(
      *first_stage_,
      [&](const Relaxation& relaxation, double value) {
        // Go on while the optimum may lie on either side of a value that a plan can have.
        const Count bound = problem_->round_imbalance_up(static_cast<Count>(ceil_within(value)));
        return relaxation.error() <= tolerance &&
               relaxation.imbalance() <= static_cast<double>(bound) + tolerance;
      },
      run);
  bound_.imbalance = std::max(bound_.imbalance,
                              problem_->round_imbalance_up(first_stage_->prices->line().least_imbalance()));
}

void Search::relax_second_stage(Count imbalance, Run& run) {
  if (!second_stage_ || second_stage_->aim.limit != imbalance) {
    Point start = second_stage_ ? second_stage_->relaxation.point() : point_at(*problem_, amounts_);
    if (!second_stage_ && first_stage_) {
      start.weight = first_weight;
      start.prices = first_stage_->relaxation.point().prices;
      for (double& price : start.prices) price *= first_weight;
    }
    const Aim aim{Stage::changes, imbalance, highest_weight};
    second_stage_.emplace(Bounding{aim, Relaxation(*problem_, aim, std::move(start))});
  }
  const double tolerance = solved_error / effort();
  const double enough = imbalance == limit() ? static_cast<double>(changes_to_beat() - 1) + 0.01 : infinity;
  relax(
      *second_stage_,
      [&](const Relaxation& relaxation, double value) {
        return value > enough || (relaxation.error() <= tolerance &&
                                  relaxation.imbalance() <= static_cast<double>(imbalance) + tolerance / 2);
      },
      run);
  renew_changes_bound();
}

// A dive that is stuck tends to stay so, and several short ones do better than one long one.
void Search::dive_for(const Bounding& bounding, Count target, Run& run) {
  const bool is_first = bounding.aim.stage == Stage::imbalance;
  for (int trial = 0; trial < dives * effort() && !is_done(run.limits().gap) && !run.interrupted(); ++trial) {
    DiveOptions options{.target = target, .retreats = dive_retreats * (1 + trial % dives)};
    if (is_first && score_.imbalance <= target) return;
    if (is_first) options.highest_target = score_.imbalance - 2;
    if (!is_first && bounding.aim.limit == limit()) options.highest_target = changes_to_beat() - 1;
    if (std::optional<Amounts> amounts =
            dive(*problem_, bounding.aim, bounding.relaxation.point(), options, run)) {
      polish(*std::move(amounts), run);
    }
  }
}

void Search::polish(Amounts amounts, Run& run) {
  offer(amounts);
  // Flows would buy less imbalance than a limit asks for, at any price.
  if (is_done() || (goal_.limit && problem_->score(amounts).imbalance <= limit())) return;
  descend(*problem_, {.target = bound_, .patience = 3}, amounts, run);
  offer(std::move(amounts));
}

// Looks for a plan that beats the best one in the prices' stage.
void Search::close_by_branching(const Prices& prices, Run& run) {
  const bool is_first = prices.stage() == Stage::imbalance;
  const Count to_beat = is_first ? score_.imbalance : changes_to_beat();
  const ResidualModel residual(*problem_, prices,
                               is_first ? Score{to_beat - 2, 0} : Score{limit(), to_beat - 1});
  Count proven = to_beat;
  if (!residual.is_empty()) {
    const std::int64_t scale = std::int64_t{effort()} * effort();
    if (residual.model().column_count() > branching_columns * scale || nodes_ >= run.limits().nodes) return;
    Run nested = run.nested(std::min(branching_nodes * scale, run.limits().nodes - nodes_));
    const mip::Result result = mip::solve(residual.model(), {}, nested);
    nodes_ += result.nodes;
    if (result.stop == Stop::memory) ran_out_of_memory_ = true;
    if (result.objective) offer(residual.amounts(result.solution));
    if (result.status != Status::infeasible) {
      proven = static_cast<Count>(
          std::clamp(ceil_within(result.bound.value_or(0)), 0.0, static_cast<double>(to_beat)));
    }
  }
  if (is_first) {
    bound_.imbalance = std::max(bound_.imbalance, problem_->round_imbalance_up(proven));
  } else {
    bound_.changes = std::max(bound_.changes, proven);
  }
}

void Search::offer(Amounts amounts) {
  const auto rank = [&](Score score) {
    return std::tuple(std::max(score.imbalance, goal_.limit.value_or(0)), score.changes, score.imbalance);
  };
  const Score score = problem_->score(amounts);
  if (rank(score) >= rank(score_)) return;
  amounts_ = std::move(amounts);
  score_ = score;
  renew_changes_bound();
}

void Search::renew_changes_bound() {
  if (const auto changes = line())
    bound_.changes = std::max(bound_.changes, changes->fewest_changes(limit()));
}

}  // namespace sheaf::equipment
