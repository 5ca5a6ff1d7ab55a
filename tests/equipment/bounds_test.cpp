// Each bound and each fixing on its own, since a search that finds the optimum first would hide a wrong one.
#include <catch2/catch.hpp>

#include "printing.hpp"
#include "sheaf/equipment/dive.hpp"
#include "sheaf/equipment/residual_model.hpp"
#include "sheaf/equipment/simple_bounds.hpp"
#include "sheaf/equipment/simplex_projection.hpp"
#include "sheaf/equipment/summary.hpp"
#include "sheaf/equipment/thesis_model.hpp"
#include "sheaf/lp/sparse_engine.hpp"
#include "sheaf/mip/solve.hpp"
#include "small_plans.hpp"
#include "support/seeds.hpp"

namespace sheaf::equipment {
namespace {

Relaxation relaxed(const Expansion& expansion, const Aim& aim, int rounds) {
  Relaxation relaxation(expansion.problem(), aim, point_at(expansion.problem(), expansion.amounts({})));
  for (int round = 0; round < rounds; ++round) relaxation.advance();
  return relaxation;
}

// Good prices, slightly wrong ones, or any.
Prices some_prices(const Expansion& expansion, const Aim& aim, Random& random) {
  std::vector<double> prices = relaxed(expansion, aim, 3).point().prices;
  const double noise = std::array{0.0, 0.1, 3.0}[random.below(3)];
  for (double& price : prices) price += noise * (random.unit() - 0.5);
  return {expansion.problem(), aim.stage, prices};
}

std::optional<Score> best_in(const Problem& problem, const ResidualModel& residual) {
  if (residual.is_empty()) return std::nullopt;
  Run run;
  const mip::Result result = mip::solve(residual.model(), {}, run);
  if (!result.objective) return std::nullopt;
  return problem.score(residual.amounts(result.solution));
}

double simplex_optimum(const Instance& instance, const Objective& objective) {
  const ThesisModel thesis(instance, objective);
  const std::unique_ptr<LpEngine> lp = make_glpk_engine(thesis.model());
  REQUIRE(lp->solve({}) == LpStatus::optimal);
  return lp->objective();
}

TEST_CASE("Any prices give valid bounds, and fix nothing that a plan within the target needs") {
  int tight = 0;
  for (std::uint64_t seed = 0; seed < test::scaled_down(1500); ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Instance instance = test::any_small_plan(seed);
    const std::vector<Score> points = test::Enumeration(instance).frontier();
    const Expansion expansion(instance);
    const Problem& problem = expansion.problem();
    const Count least = points.back().imbalance;
    REQUIRE(unavoidable_imbalance(instance) <= least);

    const Prices first = some_prices(expansion, {}, random);
    REQUIRE(problem.round_imbalance_up(first.line().least_imbalance()) <= least);
    REQUIRE(best_in(problem, ResidualModel(problem, first, {least, 0})).value().imbalance == least);
    REQUIRE(!best_in(problem, ResidualModel(problem, first, {least - 2, 0})));

    const Score point = points[random.below(points.size())];
    const Prices second = some_prices(expansion, {Stage::changes, point.imbalance, 100}, random);
    for (const Score other : points) REQUIRE(second.line().fewest_changes(other.imbalance) <= other.changes);
    REQUIRE(fewest_changes_to_remove(instance, points.front().imbalance - point.imbalance) <= point.changes);
    REQUIRE(best_in(problem, ResidualModel(problem, second, point)).value() == point);
    REQUIRE(!best_in(problem, ResidualModel(problem, second, {point.imbalance, point.changes - 1})));
    tight += point.changes > 0 && second.line().fewest_changes(point.imbalance) == point.changes ? 1 : 0;
  }
  REQUIRE(tight > test::scaled_down(100));  // or the bounds would be too weak to go wrong
}

TEST_CASE("The first-order method reaches the optimum that the simplex method finds") {
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    const Instance instance = test::any_small_plan(seed);
    const Expansion expansion(instance);
    const Count least = test::Enumeration(instance).frontier().back().imbalance;
    REQUIRE(relaxed(expansion, {}, 30).dual_value() ==
            Approx(simplex_optimum(instance, Objective::first_stage())).margin(1e-3));
    REQUIRE(relaxed(expansion, {Stage::changes, least, 100}, 60).dual_value() ==
            Approx(simplex_optimum(instance, Objective::second_stage(least))).margin(1e-3));
  }
}

TEST_CASE("Dives and independent parts give plans of the whole") {
  for (std::uint64_t seed = 0; seed < 500; ++seed) {
    CAPTURE(seed);
    const Instance instance = test::any_small_plan(seed);
    const Expansion expansion(instance);
    const Problem& problem = expansion.problem();
    Run run({}, seed);
    const Amounts amounts =
        dive(problem, {}, relaxed(expansion, {}, 1).point(), {.retreats = 2}, run).value();
    const Plan plan = expansion.plan(amounts);
    REQUIRE(!find_violation(instance, plan));
    REQUIRE(expansion.amounts(plan) == amounts);
    Score sum = problem.settled;
    for (const Subproblem& part : independent_parts(problem)) {
      sum.imbalance += part.problem.score(part.take(amounts)).imbalance;
      sum.changes += part.problem.score(part.take(amounts)).changes;
    }
    REQUIRE(sum == score_of(instance, plan));
  }
}

TEST_CASE("The projections without branches agree with the general one") {
  Random random(1);
  const auto compare = [&](auto values) {
    for (double& value : values) value = 10 * random.unit() - 4;
    const double total = random.between(1, 12);
    const double level = simplex_level(std::span<const double>(values), total);
    double sum = 0;
    for (const double value : values) sum += std::max(0.0, value - level);
    REQUIRE(sum == Approx(total).epsilon(1e-12));
    REQUIRE(simplex_level(values, total) == Approx(level).margin(1e-12));
  };
  for (int trial = 0; trial < 300; ++trial) {
    compare(std::array<double, 2>());
    compare(std::array<double, 3>());
    compare(std::array<double, 4>());
  }
}

TEST_CASE("The empty moves of a summary remove all imbalance, with half as many trailers") {
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    Instance instance = test::any_small_plan(seed);
    const Count imbalance = score_of(instance, {}).imbalance;
    Count moved = 0;
    for (const EmptyMove& move : summarize(instance, {}).empty_moves) {
      instance.lanes.push_back({move.from, move.to, move.type, 0, move.trailers});
      moved += move.trailers;
    }
    REQUIRE(score_of(instance, {}).imbalance == 0);
    REQUIRE(2 * moved == imbalance);
  }
}

TEST_CASE("The check of a plan finds each kind of fault") {
  Instance instance{{"A", "B"}, {{"x", {{0, 1}}}, {"y", {{1, 1}}}, {"z", {{2, 1}}}}, {}, {{0, 1, 0, 0, 2}}};
  instance.type_sets.push_back(std::array{0, 1});
  REQUIRE(!find_violation(instance, {{0, 1, 2}}));
  for (const Plan& plan : std::vector<Plan>{
           {{0, 2, 1}}, {{0, 0, 1}}, {{0, 1, 3}}, {{0, 1, -1}}, {{1, 1, 1}}, {{0, 1, 2}, {0, 1, 1}}}) {
    REQUIRE(find_violation(instance, plan));
  }
}

}  // namespace
}  // namespace sheaf::equipment
