// Every method against enumeration.
#include <catch2/catch.hpp>

#include "printing.hpp"
#include "sheaf/equipment/frontier.hpp"
#include "sheaf/equipment/interchangeable.hpp"
#include "sheaf/formats/equipment/read.hpp"
#include "sheaf/formats/text/input.hpp"
#include "small_plans.hpp"
#include "support/seeds.hpp"

namespace sheaf::equipment {
namespace {

using Scores = std::vector<Score>;

constexpr std::array general_methods{Method::automatic, Method::two_stage, Method::weighted};

Result solved(const Instance& instance, const Options& options, const Limits& limits = {}) {
  Run run(limits);
  return solve(instance, options, run);
}

void require_optimum(const Instance& instance, const Options& options, Score expected) {
  CAPTURE(options.method, options.max_imbalance.value_or(-1));
  const Result result = solved(instance, options);
  REQUIRE(result.status == Status::optimal);
  REQUIRE(Scores{result.score, result.bound, score_of(instance, result.plan)} == Scores(3, expected));
}

void require_frontier(const Instance& instance, Method method, const Scores& expected) {
  CAPTURE(method);
  Run run;
  const Frontier found = frontier(instance, method, run);
  Scores scores;
  Scores bounds;
  for (const FrontierPoint& point : found.points) {
    scores.push_back({point.imbalance, point.changes});
    bounds.push_back({point.imbalance, point.changes_bound});
  }
  REQUIRE(scores == expected);
  REQUIRE(bounds == expected);
  REQUIRE(found.status == Status::optimal);
}

void require_limit(const Instance& instance, Method method, Count limit, const Scores& points) {
  const auto within = std::ranges::find_if(points, [&](Score score) { return score.imbalance <= limit; });
  if (within != points.end()) return require_optimum(instance, {method, limit}, *within);
  REQUIRE(solved(instance, {method, limit}).status == Status::infeasible);
}

Instance from_rows(const std::string& rows, const std::string& rules = "") {
  const Text text = text_from("origin,destination,equipment,locked,allowed\n" + rows);
  return read_loads(text, {.rules = read_rules(text_from("types = ['Q1', 'Q2']\n" + rules))}).instance;
}

// Rounding its relaxation takes more than one try.
Instance larger_plan(std::uint64_t seed, const test::PlanShape& shape, int facilities, int lanes) {
  Random random(seed);
  Instance instance{std::vector<std::string>(facilities), test::random_types(random, shape), {}, {}};
  const auto types = static_cast<int>(instance.types.size());
  for (int lane = 0; lane < lanes; ++lane) {
    const int current = random.below(types);
    for (int type = 0; type < types; ++type) {
      if (type == current || random.chance(0.4)) instance.type_sets.append(type);
    }
    instance.type_sets.close_list();
    instance.lanes.push_back(
        {random.below(facilities), random.below(facilities), current, lane, random.between(1, 3)});
  }
  return instance;
}

TEST_CASE("All methods find both stages of small plans") {
  for (std::uint64_t seed = 0; seed < test::scaled_down(4000); ++seed) {
    CAPTURE(seed);
    const Instance instance = test::any_small_plan(seed);
    const Score best = test::Enumeration(instance).frontier().back();
    for (const Method method : general_methods) require_optimum(instance, {method}, best);
  }
}

TEST_CASE("All methods find the frontier and the best plan within a limit") {
  for (std::uint64_t seed = 10000; seed < 11200; ++seed) {
    CAPTURE(seed);
    const Instance instance = test::any_small_plan(seed);
    const Scores points = test::Enumeration(instance).frontier();
    const Count limit =
        Random(seed).between(std::max<Count>(0, points.back().imbalance - 2), points.front().imbalance);
    for (const Method method : {Method::automatic, seed % 3 == 0 ? Method::weighted : Method::two_stage}) {
      require_frontier(instance, method, points);
      require_limit(instance, method, limit, points);
    }
  }
}

TEST_CASE("Flows alone solve two types") {
  for (std::uint64_t seed = 0; seed < test::scaled_down(3000); ++seed) {
    CAPTURE(seed);
    const Instance basic = test::small_plan(seed, {2, 0, seed % 4 != 0});
    const Scores points = test::Enumeration(basic).frontier();
    require_optimum(basic, {Method::flow}, points.back());
    require_frontier(basic, Method::flow, points);
    for (Count limit = 0; limit < points.front().imbalance; limit += 3)
      require_limit(basic, Method::flow, limit, points);
    const Instance composite = test::small_plan(seed, {1, 1});
    require_optimum(composite, {Method::flow}, test::Enumeration(composite).frontier().back());
  }
}

TEST_CASE("Flows alone find the least imbalance of interchangeable types") {
  for (std::uint64_t seed = 0; seed < test::scaled_down(1000); ++seed) {
    CAPTURE(seed);
    const Instance instance = test::small_plan(seed, {static_cast<int>(3 + seed % 3), 0, false});
    const Score best = test::Enumeration(instance).frontier().back();
    const Result result = solved(instance, {Method::flow});
    REQUIRE(result.score.imbalance == best.imbalance);
    REQUIRE(result.bound.imbalance == best.imbalance);
    REQUIRE(result.bound.changes <= best.changes);
    if (!is_fully_interchangeable(instance)) continue;
    const Plan hurried = balance_interchangeable(instance, Run({.seconds = 0}));
    REQUIRE(score_of(instance, hurried).imbalance == best.imbalance);
  }
}

TEST_CASE("Flows refuse what they cannot solve") {
  const Instance instance = from_rows("1,2,Q3,,Q2|Q3\n2,3,Q1,,Q1|Q2\n3,1,Q3,,Q1|Q3\n");
  REQUIRE_THROWS_AS(solved(instance, {Method::flow}), UnsuitableMethod);
}

TEST_CASE("Plans on which simpler methods fail") {
  const auto [rows, points] = GENERATE(table<std::string, Scores>({
      {"1,2,Q2,x\n", {{2, 0}}},
      {"1,2,Q1\n2,3,Q2\n", {{4, 0}, {2, 1}}},
      {"1,2,Q1,x\n2,3,Q2,x\n", {{4, 0}}},
      {"1,2,Q1\n2,3,Q2\n3,4,Q1\n", {{6, 0}, {2, 1}}},
      {"1,2,Q1\n2,3,Q1\n3,4,Q1\n4,5,Q2,x\n", {{4, 0}, {2, 3}}},
      {"1,2,Q1,x\n2,3,Q2\n3,4,Q2\n3,4,Q2,x\n4,1,Q2\n", {{6, 0}, {4, 2}, {2, 3}}},
      {"1,2,Q1,x\n2,3,Q2,,Q1|Q2|Q3\n3,4,Q2\n3,4,Q2,x\n4,1,Q2\n", {{6, 0}, {4, 2}, {2, 3}}},
      {"1,2,Q1\n3,4,Q1\n4,1,Q1\n3,7,Q1\n7,8,Q1\n8,1,Q1\n2,5,Q2\n5,6,Q2\n6,3,Q2\n", {{6, 0}, {4, 2}, {2, 3}}},
      {"1,2,Q3,,Q2|Q3\n2,3,Q1,,Q1|Q2\n3,1,Q3,,Q1|Q3\n", {{4, 0}}},
      {"1,2,Q1,,Q1|Q3\n2,1,Q2,,Q2|Q3\n", {{4, 0}, {0, 2}}},
      {"1,2,PP,x\n2,1,P,x\n2,1,P,x\n", {{0, 0}}},
      {"1,2,PP,x\n3,3,P\n", {{4, 0}}},
      {"1,2,P,,P|PPP\n2,1,PP,x\n", {{2, 0}}},
  }));
  CAPTURE(rows);
  const bool has_pups = rows.find('P') != std::string::npos;
  const Instance instance = from_rows(rows, has_pups ? "[composites]\nPP = {P = 2}\nPPP = {P = 3}\n" : "");
  std::vector<Method> methods(general_methods.begin(), general_methods.end());
  if (instance.types.size() == 2) methods.push_back(Method::flow);
  for (const Method method : methods) {
    require_optimum(instance, {method}, points.back());
    require_frontier(instance, method, points);
    for (Count limit = 0; limit <= 7; ++limit) require_limit(instance, method, limit, points);
  }
}

TEST_CASE("Whatever limit strikes, the plan is no worse than the input and the bounds hold") {
  const std::atomic<bool> raised = true;
  const std::array<Limits, 6> limits{{{.seconds = 0},
                                      {.nodes = 0},
                                      {.gap = 0.5},
                                      {.memory = 7000},
                                      {.root_only = true},
                                      {.interrupt = &raised}}};
  int unproven = 0;
  for (std::uint64_t seed = 0; seed < test::scaled_down(1500); ++seed) {
    CAPTURE(seed);
    const Instance instance = test::any_small_plan(seed);
    const Scores points = test::Enumeration(instance).frontier();
    const Limits& limit = limits[seed / 8 % limits.size()];
    const Method method = general_methods[seed / 48 % general_methods.size()];
    const Result result = solved(instance, {method}, limit);
    REQUIRE(result.score <= points.front());
    REQUIRE(result.bound.imbalance <= points.back().imbalance);
    REQUIRE(result.bound.changes <= points.back().changes);
    REQUIRE((result.status == Status::optimal) == (result.stop == Stop::done));
    unproven += result.status == Status::feasible ? 1 : 0;
    const Score middle = points[points.size() / 2];
    const Result within = solved(instance, {method, middle.imbalance}, limit);
    REQUIRE(within.status != Status::infeasible);
    REQUIRE(within.bound.imbalance <= middle.imbalance);
    REQUIRE(within.bound.changes <= middle.changes);
    Run run(limit);
    for (const FrontierPoint& point : frontier(instance, method, run).points) {
      const auto best =
          std::ranges::find_if(points, [&](Score score) { return score.imbalance <= point.imbalance; });
      REQUIRE((point.changes_bound <= best->changes && best->changes <= point.changes));
    }
  }
  REQUIRE(unproven > test::scaled_down(300));
}

TEST_CASE("Beyond enumeration, the search agrees with the thesis's models") {
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    CAPTURE(seed);
    const Instance instance =
        seed % 3 == 0 ? larger_plan(seed, {3, 1}, 8, 30) : larger_plan(seed, {4, 0}, 15, 100);
    const Result reference = solved(instance, {Method::two_stage});
    require_optimum(instance, {}, reference.score);
    const Count limit = reference.score.imbalance + 6;
    require_optimum(instance, {Method::automatic, limit}, solved(instance, {Method::two_stage, limit}).score);
  }
}

TEST_CASE("With two types, the walk agrees with the bisection at every point") {
  const Instance instance = larger_plan(1, {2, 0}, 60, 600);
  Run run;
  const Frontier walked = frontier(instance, Method::flow, run);
  REQUIRE(walked.points.size() > 20);
  for (const FrontierPoint& point : walked.points) {
    require_optimum(instance, {Method::flow, point.imbalance}, {point.imbalance, point.changes});
  }
}

}  // namespace
}  // namespace sheaf::equipment
