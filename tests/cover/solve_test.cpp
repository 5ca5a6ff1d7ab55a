#include "sheaf/cover/solve.hpp"

#include <catch2/catch.hpp>
#include <numeric>

#include "sheaf/core/set_check.hpp"
#include "sheaf/cover/dive.hpp"
#include "sheaf/cover/local_search.hpp"
#include "sheaf/cover/reductions.hpp"

namespace sheaf::cover {
namespace {

enum class Costs {
  small,
  unit,
  signed_with_zeros,
  decimal,
  near_ties_at_1e18,
  from_tiny_to_huge,
  beyond_doubles
};

Decimal random_cost(Random& random, Costs kind) {
  const mpz_class small = random.between(1, 9);
  switch (kind) {
    case Costs::small:
      return Decimal(small);
    case Costs::unit:
      return Decimal(1);
    case Costs::signed_with_zeros:
      return Decimal(small - 3);
    case Costs::decimal:
      return Decimal(random.between(1, 9999), random.between(0, 3));
    case Costs::near_ties_at_1e18:
      return Decimal(power_of_ten(18) * random.between(1, 3) + small);
    case Costs::from_tiny_to_huge:
      return Decimal(small * power_of_ten(random.between(0, 40)), 20);
    case Costs::beyond_doubles:
      break;
  }
  return Decimal(power_of_ten(400) * random.between(0, 2) + small);
}

SetSystem random_instance(Random& random, int rows, int columns, double density, Costs kind) {
  SetSystem instance;
  for (int j = 0; j < columns; ++j) instance.costs.push_back(random_cost(random, kind));
  for (int i = 0; i < rows; ++i) {
    const int certain = random.below(columns);
    for (int j = 0; j < columns; ++j) {
      if (j == certain || random.chance(density)) instance.rows.append(j);
    }
    instance.rows.close_list();
  }
  return instance;
}

SetSystem tiny_instance(std::uint64_t seed) {
  constexpr int kinds = 7;
  Random random(seed);
  const int rows = random.between(0, 24);
  return random_instance(random, rows, random.between(1, 11), 0.15 + 0.2 * random.unit(),
                         static_cast<Costs>(seed % kinds));
}

std::vector<std::vector<int>> all_covers(const Jagged<int>& rows, int columns) {
  std::vector<unsigned> masks(rows.size(), 0);
  for (int i = 0; i < rows.size(); ++i) {
    for (const int j : rows[i]) masks[i] |= 1U << static_cast<unsigned>(j);
  }
  std::vector<std::vector<int>> covers;
  for (unsigned set = 0; set < 1U << static_cast<unsigned>(columns); ++set) {
    if (std::ranges::any_of(masks, [&](unsigned mask) { return (mask & set) == 0; })) continue;
    std::vector<int>& cover = covers.emplace_back();
    for (int j = 0; j < columns; ++j) {
      if (((set >> static_cast<unsigned>(j)) & 1U) != 0) cover.push_back(j);
    }
  }
  return covers;
}

Decimal brute_force(const SetSystem& instance) {
  const auto covers = all_covers(instance.rows, instance.column_count());
  Decimal best = total_cost(instance, covers.front());
  for (const auto& cover : covers) best = std::min(best, total_cost(instance, cover));
  return best;
}

Result solved(const SetSystem& instance, const Options& options, const Limits& limits = {}) {
  Run run(limits);
  Result result = solve(instance, options, run);
  if (result.objective) {
    REQUIRE_FALSE(find_violation(instance, SetProblem::cover, result.columns));
    REQUIRE(result.objective == total_cost(instance, result.columns));
  }
  return result;
}

void require_proven(const Result& result, const Decimal& optimum) {
  REQUIRE(result.status == Status::optimal);
  REQUIRE(result.stop == Stop::done);
  REQUIRE(result.objective == optimum);
  REQUIRE(result.bound == optimum);
}

TEST_CASE("every way to solve a covering agrees with brute force, whatever the costs") {
  const std::vector rules{Rule::automatic,   Rule::fractional, Rule::pseudocost,
                          Rule::reliability, Rule::strong,     Rule::gsb};
  for (std::uint64_t seed = 0; seed < 2500; ++seed) {
    CAPTURE(seed);
    const SetSystem instance = tiny_instance(seed);
    const Decimal optimum = brute_force(instance);
    require_proven(solved(instance, {}), optimum);
    const EngineChoice engine = seed % 5 == 0 ? EngineChoice::glpk : EngineChoice::dense;
    require_proven(solved(instance, {{rules[seed % rules.size()]}, engine, true}), optimum);
  }
}

TEST_CASE("the tuned path agrees with the plain search on GLPK where real branching is needed") {
  std::int64_t nodes = 0;
  for (std::uint64_t seed = 0; seed < 30; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Costs kind = seed % 3 == 0 ? Costs::decimal : Costs::small;
    const SetSystem instance = random_instance(random, 110, 160, 0.1, kind);
    const Result plain = solved(instance, {{Rule::pseudocost}, EngineChoice::glpk, true});
    const Result tuned = solved(instance, {});
    require_proven(tuned, plain.objective.value_or(Decimal()));
    require_proven(solved(instance, {.plain = true}), plain.objective.value_or(Decimal()));
    nodes += tuned.nodes;
  }
  REQUIRE(nodes > 200);
}

TEST_CASE(
    "the gradient engine agrees with the simplex method on many shapes, also where it gives way to it") {
  int differing_trees = 0;
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    // Many short rows of equal costs make the steps fail often.
    const SetSystem instance = seed % 10 == 0
                                   ? random_instance(random, 400, 45, 0.07, Costs::unit)
                                   : random_instance(random, 60 + 2 * static_cast<int>(seed), 130, 0.15,
                                                     seed % 3 == 0 ? Costs::decimal : Costs::small);
    const Result by_simplex = solved(instance, {.engine = EngineChoice::dense});
    const Result tuned = solved(instance, {});
    require_proven(tuned, by_simplex.objective.value_or(Decimal()));
    differing_trees += tuned.nodes != by_simplex.nodes ? 1 : 0;
  }
  REQUIRE(differing_trees > 25);
}

TEST_CASE("reductions keep an optimal cover") {
  int shrunk = 0;
  for (std::uint64_t seed = 0; seed < 2000; ++seed) {
    CAPTURE(seed);
    const SetSystem instance = tiny_instance(seed);
    const Subproblem whole = whole_problem(instance);
    const Subproblem left = reduced(whole);
    shrunk += left.column_count() < whole.column_count() ? 1 : 0;
    const Run run;
    Record record(instance, run);
    for (const auto& cover : all_covers(left.rows, left.column_count())) record.offer(left, cover);
    REQUIRE_FALSE(find_violation(instance, SetProblem::cover, record.columns()));
    REQUIRE(record.objective() == brute_force(instance));
  }
  REQUIRE(shrunk > 1000);
}

TEST_CASE("the Lagrangian bound and its fixings lose no cover within the cut-off") {
  int fixed = 0;
  for (std::uint64_t seed = 0; seed < 1000; ++seed) {
    CAPTURE(seed);
    const SetSystem instance = tiny_instance(seed);
    const Subproblem problem = whole_problem(instance);
    const auto cost_of = [&](const std::vector<int>& cover) {
      long double sum = 0;
      for (const int j : cover) sum += problem.cost[j];
      return sum;
    };
    const auto covers = all_covers(problem.rows, problem.column_count());
    const long double optimum = cost_of(std::ranges::min(covers, {}, cost_of));
    const auto cutoff = static_cast<double>(1.1 * optimum);
    const Lagrangian relaxed = ascend(problem, first_multipliers(problem), {cutoff, 5, 20, 0}, Run());
    REQUIRE(relaxed.bound <= optimum);
    const std::vector<Fate> fates = fixed_by(relaxed, cutoff);
    fixed += problem.column_count() - static_cast<int>(std::ranges::count(fates, Fate::keep));
    const auto obeys_fates = [&](const std::vector<int>& cover) {
      return std::ranges::none_of(cover, [&](int j) { return fates[j] == Fate::drop; }) &&
             std::ranges::count_if(cover, [&](int j) { return fates[j] == Fate::take; }) ==
                 std::ranges::count(fates, Fate::take);
    };
    REQUIRE(std::ranges::all_of(
        covers, [&](const auto& cover) { return cost_of(cover) > cutoff || obeys_fates(cover); }));
  }
  REQUIRE(fixed > 1000);
}

TEST_CASE("local search and diving each turn a poor cover into a nearly optimal one") {
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const SetSystem instance = random_instance(random, 60, 400, 0.05, Costs::small);
    const double optimum = solved(instance, {}).objective.value_or(Decimal()).to_double();
    const Subproblem problem = whole_problem(instance);
    std::vector<int> everything(problem.column_count());
    std::iota(everything.begin(), everything.end(), 0);
    for (const bool diving : {false, true}) {
      Run run;
      Record record(instance, run);
      record.offer(problem, everything);
      if (diving) {
        REQUIRE(dive(problem, evaluate(problem, first_multipliers(problem)), 0, record, run));
      } else {
        REQUIRE(LocalSearch(problem, {}).search(record, 300'000, run));
      }
      REQUIRE_FALSE(find_violation(instance, SetProblem::cover, record.columns()));
      REQUIRE(record.objective().value_or(Decimal()).to_double() <= 1.1 * optimum);
    }
  }
}

TEST_CASE("a limit leaves a valid cover and a valid bound") {
  Random random(1);
  const SetSystem instance = random_instance(random, 150, 600, 0.08, Costs::small);
  const Result best = solved(instance, {});
  REQUIRE(best.nodes > 10);
  const std::atomic<bool> interrupt = true;
  const std::vector<std::pair<Limits, Stop>> cases{{{.nodes = 3}, Stop::nodes},
                                                   {{.gap = 0.3}, Stop::gap},
                                                   {{.root_only = true}, Stop::root},
                                                   {{.seconds = 0}, Stop::time},
                                                   {{.interrupt = &interrupt}, Stop::signal}};
  for (const auto& [limits, stop] : cases) {
    const Result result = solved(instance, {}, limits);
    REQUIRE(result.stop == stop);
    REQUIRE(result.status == Status::feasible);
    REQUIRE(result.bound <= best.objective);
    REQUIRE(result.objective >= best.objective);
  }
}

TEST_CASE("a start is completed, an idle free column is left out, and a row without a column is named") {
  SetSystem instance;
  for (const int cost : {5, 0, 0, 2, -1}) instance.costs.push_back(cost);
  instance.rows.push_back(std::vector{0, 3});
  instance.rows.push_back(std::vector{1, 2});
  const Result started = solved(instance, {.plain = true, .start = {0, 0}}, {.nodes = 0});
  REQUIRE(started.objective == Decimal(4));
  REQUIRE(solved(instance, {}).columns == std::vector{2, 3, 4});

  instance.rows.close_list();
  const Result result = solved(instance, {});
  REQUIRE(result.status == Status::infeasible);
  REQUIRE(result.uncovered_row == 2);
}

}  // namespace
}  // namespace sheaf::cover
