#include "sheaf/mip/solve.hpp"

#include <catch2/catch.hpp>

#include "mip/hostile_models.hpp"
#include "sheaf/mip/presolve/presolve.hpp"
#include "support/seeds.hpp"

namespace sheaf::testing {
namespace {

mip::Result solve_mip(const Model& model, const mip::Options& options = {}, const Limits& limits = {}) {
  Run run(limits);
  return mip::solve(model, options, run);
}

// `optimum` is in the minimising sense, and `unit` the scale of the costs.
void require_mip_optimum(const Model& model, const mip::Result& result, double optimum, double unit = 1) {
  REQUIRE(result.stop == Stop::done);
  if (optimum == infinity) {
    REQUIRE(result.status == Status::infeasible);
    return;
  }
  REQUIRE(result.status == Status::optimal);
  REQUIRE_FALSE(find_violation(model, result.solution));
  REQUIRE(*result.objective == model.objective(result.solution));
  REQUIRE(result.bound == result.objective);
  REQUIRE(model.sense_sign() * *result.objective / unit == Approx(optimum).epsilon(0).margin(2e-5));
}

std::vector<mip::Options> every_setting() {
  return {{},
          {.presolve = false},
          {.cuts = false},
          {.presolve = false, .cuts = false},
          {.plain = true},
          {.engine = EngineChoice::glpk},
          {.engine = EngineChoice::glpk, .plain = true},
          {.engine = EngineChoice::glpk, .presolve = false},
          {.engine = EngineChoice::dense},
          {.engine = EngineChoice::sparse},
          {.engine = EngineChoice::sparse, .plain = true},
          {.engine = EngineChoice::sparse, .presolve = false},
          {.branching = {.rule = Rule::gsb, .set_size = 3}, .cuts = false}};
}

// A multidimensional knapsack with set-up flows: too large to enumerate, and not solved at the root.
Model medium_mip(std::uint64_t seed) {
  Random random(seed);
  Model model;
  model.sense = Sense::maximize;
  constexpr int items = 24;
  for (int j = 0; j < items; ++j) model.add_column(Column::binary(random.between(-10, 90)));
  for (int j = 0; j < items / 2; ++j) {
    const int flow = model.add_column({1.0 * random.between(1, 9), 0, infinity, j % 4 == 0});
    model.add_row({{{flow, 1}, {j, -1.0 * random.between(3, 9)}}, -infinity, 0});
  }
  for (int i = 0; i < 5; ++i) {
    Row row{.terms = {}, .upper = 1.0 * random.between(300, 500)};
    for (int j = 0; j < model.column_count(); ++j)
      row.terms.push_back({j, 1.0 * random.between(1, j < items ? 70 : 9)});
    model.add_row(row);
  }
  return model;
}

TEST_CASE("random models agree with brute force under every setting") {
  for (std::uint64_t seed = 0; seed < test::scaled_down(600); ++seed) {
    const Model model = any_small_mip(seed);
    const double optimum = brute_force_optimum(model);
    int setting = 0;
    for (const mip::Options& options : every_setting()) {
      CAPTURE(seed, setting++);
      require_mip_optimum(model, solve_mip(model, options), optimum);
    }
  }
}

TEST_CASE("big M, free and fixed columns, empty lines and extreme coefficients agree with brute force") {
  for (std::uint64_t seed = 0; seed < test::scaled_down(2000); ++seed) {
    const Twins twins = hostile_twins(seed);
    const double optimum = brute_force_optimum(twins.plain);
    int setting = 0;
    for (const mip::Options& options : every_setting()) {
      CAPTURE(seed, setting++);
      require_mip_optimum(twins.hostile, solve_mip(twins.hostile, options, {.nodes = 10'000}), optimum,
                          twins.objective_factor);
    }
  }
}

TEST_CASE("presolve keeps the optimum, and every solution that is left leads back to one") {
  int shrunk = 0;
  for (std::uint64_t seed = 1000; seed < 2000; ++seed) {
    CAPTURE(seed);
    const Model model = any_small_mip(seed);
    const double optimum = brute_force_optimum(model);
    const std::optional<mip::Presolved> presolved = mip::presolve(model, Run());
    double best = infinity;
    if (presolved) {
      shrunk += presolved->model.column_count() < model.column_count() ? 1 : 0;
      for_each_solution(presolved->model, [&](std::span<const double> reduced) {
        const std::vector<double> point = presolved->postsolve.expand(reduced);
        REQUIRE_FALSE(find_violation(model, point));
        REQUIRE(std::abs(model.objective(point) - presolved->model.objective(reduced)) < 1e-6);
        best = std::min(best, model.sense_sign() * model.objective(point));
      });
    }
    REQUIRE((best == optimum || std::abs(best - optimum) < 1e-6));
  }
  CHECK(shrunk > 500);
}

TEST_CASE("presolve cuts a far bound down to what the rows can need, and keeps the optimum") {
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    Model model;
    for (int j = 0; j < 5; ++j) model.add_column(Column::binary(random.between(1, 9)));
    const double sign = random.chance(0.5) ? 1 : -1;
    const int spare = model.add_column({sign / 2, std::min(0.0, sign * 1e12), std::max(0.0, sign * 1e12)});
    for (int i = 0; i < 3; ++i) {
      Row row{.terms = {{spare, sign * random.between(1, 3)}}, .lower = 1.0 * random.between(10, 30)};
      for (int j = 0; j < 5; ++j) row.terms.push_back({j, 1.0 * random.between(-3, 12)});
      model.add_row(row);
    }
    const Model reduced = mip::presolve(model, Run())->model;
    for (int j = 0; j < reduced.column_count(); ++j)
      REQUIRE(reduced.column(j).upper - reduced.column(j).lower < 50);
    REQUIRE(brute_force_optimum(reduced) == Approx(brute_force_optimum(model)).epsilon(1e-9));
  }
}

TEST_CASE("presolve keeps a far bound that a cost, an equation or another far column can reach") {
  for (std::uint64_t seed = 0; seed < test::scaled_down(600); ++seed) {
    CAPTURE(seed);
    Random random(seed);
    Model model;
    for (int j = 0; j < 4; ++j) model.add_column(Column::binary(random.between(-9, 9)));
    for (int j = 0; j < 3; ++j) {
      const double near = random.between(-3, 3);
      const double far = random.chance(0.5) ? 1e4 : -1e4;
      model.add_column(
          {std::copysign(1, far) * random.between(-1, 4), std::min(near, far), std::max(near, far)});
    }
    for (int i = 0; i < 3; ++i) {
      const double side = random.between(-10, 10);
      Row row{{}, side, random.chance(0.7) ? infinity : side + random.below(3)};
      for (int j = 0; j < model.column_count(); ++j) {
        if (random.chance(0.6)) row.terms.push_back({j, 1.0 * random.between(-4, 4)});
      }
      model.add_row(row);
    }
    const double optimum = brute_force_optimum(model);
    const std::optional<mip::Presolved> presolved = mip::presolve(model, Run());
    const double best = presolved ? brute_force_optimum(presolved->model) : infinity;
    REQUIRE((best == optimum || std::abs(best - optimum) < 1e-6));
  }
}

TEST_CASE("cuts that leave the bound where it was stay out of the tree") {
  Random random(1);
  Model model;
  for (int j = 0; j < 30; ++j) model.add_column(Column::binary(0));
  for (int i = 0; i < 4; ++i) {
    Row row{{{model.add_column({.cost = 1}), 1}}, 750, 750};
    for (int j = 0; j < 30; ++j) row.terms.push_back({j, 1.0 * random.between(1, 99)});
    model.add_row(row);
  }
  std::vector<std::int64_t> rows;
  Run run({.nodes = 5}, 0, [&](const LogEvent& event) {
    for (const LogField& field : event.fields) {
      if (event.name == "cuts" && field.key == "rows") rows.push_back(std::get<std::int64_t>(field.value));
    }
  });
  mip::solve(model, {}, run);
  REQUIRE(std::ranges::max(rows) > 4);
  CHECK(rows.back() == 4);
}

TEST_CASE(
    "restarts and neighbourhoods reach the optimum of the bare search, and limits keep the bound true") {
  for (std::uint64_t seed = 0; seed < 25; ++seed) {
    CAPTURE(seed);
    const Model model = medium_mip(seed);
    const double optimum = *solve_mip(model, {.plain = true, .cuts = false}).objective;
    require_mip_optimum(model, solve_mip(model), -optimum);
    for (const Limits& limits : {Limits{.nodes = 3}, Limits{.gap = 0.03}, Limits{.root_only = true}}) {
      const mip::Result result = solve_mip(model, {}, limits);
      REQUIRE(result.nodes <= (limits.root_only ? 1 : limits.nodes));
      REQUIRE(*result.bound >= optimum - 1e-6);
      REQUIRE(*result.objective <= optimum + 1e-6);
      if (limits.gap > 0) REQUIRE(relative_gap(*result.objective, *result.bound) <= limits.gap);
    }
  }
}

TEST_CASE("an optimal flow of whole numbers shows no trace of the cuts") {
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    Model model;
    for (int period = 0, stock = -1; period < 12; ++period) {
      const int set_up = model.add_column(Column::binary(random.between(2000, 6000)));
      const int made = model.add_column({.cost = 1.0 * random.below(3)});
      model.add_row({{{made, 1}, {set_up, -1.0 * random.between(1500, 3000)}}, -infinity, 0});
      const double demand = random.between(100, 1200);
      Row balance{{{made, 1}}, demand, demand};
      if (stock >= 0) balance.terms.push_back({stock, 1});
      stock = model.add_column({.cost = 1});
      balance.terms.push_back({stock, -1});
      model.add_row(balance);
    }
    const mip::Result result = solve_mip(model);
    REQUIRE(result.status == Status::optimal);
    for (const double value : result.solution) REQUIRE(value == std::rint(value));
  }
}

TEST_CASE("a limit before the root still leaves an easy solution") {
  Model model = medium_mip(1);
  model.add_row({{{0, 1}, {1, 1}, {2, 1}}, 2, 2});
  const mip::Result result = solve_mip(model, {}, {.nodes = 0});
  REQUIRE(result.status == Status::feasible);
  CHECK_FALSE(find_violation(model, result.solution));
  CHECK_FALSE(result.bound);
}

TEST_CASE("a start is kept, completed, or used as a hint") {
  const Model model = medium_mip(1);
  const mip::Result best = solve_mip(model);
  const mip::Result kept = solve_mip(model, {.start = best.solution}, {.nodes = 0});
  CHECK(kept.status == Status::feasible);
  CHECK(*kept.objective == Approx(*best.objective).epsilon(1e-9));

  std::vector<double> integers_only = best.solution;
  for (int j = 0; j < model.column_count(); ++j) {
    if (!model.column(j).integer) integers_only[j] = -1;
  }
  CHECK(*solve_mip(model, {.start = integers_only}, {.nodes = 0}).objective ==
        Approx(*best.objective).epsilon(1e-9));
  require_mip_optimum(model, solve_mip(model, {.start = std::vector<double>(model.column_count(), 1)}),
                      -*best.objective);
  CHECK_THROWS_AS(solve_mip(model, {.start = {1}}), std::invalid_argument);
}

TEST_CASE("a start between the steps of the presolved objective does not hide the optimum") {
  // Presolve fixes x1 at 0, after which all values are multiples of 10. The start has the value 11.
  Model model;
  for (const double cost : {1, 10, 20, 20, 30}) model.add_column(Column::binary(cost));
  model.add_row({{{1, 3}, {2, 2}, {3, 2}, {4, 5}}, 3, 6});
  require_mip_optimum(model, solve_mip(model, {.start = {1, 1, 0, 0, 0}}), 10);
}

TEST_CASE("a point that is integral only within the tolerance is never the answer") {
  Model knapsack;
  knapsack.add_column(Column::binary(-1));
  knapsack.add_row({{{0, 10'000'001}}, -infinity, 10'000'000});
  Model set_up;
  set_up.add_column(Column::binary(100));
  set_up.add_column({.cost = -1, .upper = 5});
  set_up.add_row({{{0, -1e9}, {1, 1}}, -infinity, 0});
  for (const mip::Options& options : every_setting()) {
    require_mip_optimum(knapsack, solve_mip(knapsack, options), 0);
    require_mip_optimum(set_up, solve_mip(set_up, options), 0);
  }
}

TEST_CASE("pure LPs, empty models, unbounded and infeasible ones") {
  Model lp;
  lp.sense = Sense::maximize;
  lp.offset = 1;
  lp.add_column({.cost = 3});
  lp.add_column({.cost = 2, .lower = -infinity});
  lp.add_row({{{0, 2}, {1, 1}}, -infinity, 4});
  Model unbounded = lp;
  unbounded.column(0).lower = -infinity;
  unbounded.column(0).integer = true;
  lp.add_row({{{0, 1}, {1, 3}}, -infinity, 4});
  Model infeasible = unbounded;
  infeasible.add_column(Column::binary(0));
  infeasible.add_row({{{2, 2}}, 1, 1});
  Model empty;
  empty.offset = 7;
  for (const mip::Options& options : every_setting()) {
    require_mip_optimum(lp, solve_mip(lp, options), -7.4);
    require_mip_optimum(empty, solve_mip(empty, options), 7);
    CHECK(solve_mip(unbounded, options).status == Status::unbounded);
    CHECK(solve_mip(infeasible, options).status == Status::infeasible);
  }
}

TEST_CASE("an equation without an integer solution is refuted although its columns are unbounded") {
  Model model;
  for (int j = 0; j < 3; ++j) model.add_column({0, -infinity, infinity, true});
  model.add_row({{{0, 6}, {1, 9}, {2, -15}}, 4, 4});
  CHECK(solve_mip(model, {}, {.nodes = 1000}).status == Status::infeasible);
}

TEST_CASE("coefficients beyond what GLPK can scale end in an honest result") {
  for (const double extreme : {1e200, 1e-200, 1e308}) {
    Model model;
    for (int j = 0; j < 3; ++j) model.add_column({-1, 0, 4, j > 0});
    model.add_row({{{0, extreme}, {1, 1}, {2, 3}}, -infinity, 5});
    model.add_row({{{0, 1}, {1, extreme}, {2, 1 / extreme}}, -infinity, 3});
    const double reachable = extreme > 1 ? -1 : -4;
    for (const mip::Options& options : every_setting()) {
      CAPTURE(extreme, options.presolve, options.cuts, options.plain, options.engine);
      const mip::Result result = solve_mip(model, options, {.nodes = 1000});
      CHECK(result.status != Status::infeasible);
      CHECK(result.status != Status::unbounded);
      CHECK(result.bound.value_or(-infinity) <= reachable + 1e-6);
      if (result.objective) CHECK_FALSE(find_violation(model, result.solution));
    }
  }
}

}  // namespace
}  // namespace sheaf::testing
