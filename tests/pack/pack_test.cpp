#include <catch2/catch.hpp>

#include "sheaf/core/set_check.hpp"
#include "sheaf/pack/clique_search.hpp"
#include "sheaf/pack/local_search.hpp"
#include "sheaf/pack/solve.hpp"

namespace sheaf::testing {
namespace {

enum class Costs { unit, small, signed_decimals, long_and_close };

SetSystem random_packing(Random& random, int columns, int rows, int row_length, Costs costs) {
  SetSystem system;
  for (int j = 0; j < columns; ++j) {
    if (costs == Costs::unit) system.costs.push_back(1);
    if (costs == Costs::small) system.costs.push_back(random.between(1, 20));
    if (costs == Costs::signed_decimals) system.costs.push_back(Decimal(random.between(-200, 999), 2));
    if (costs == Costs::long_and_close)
      system.costs.push_back(Decimal(power_of_ten(25) * random.between(1, 3) + random.below(10)));
  }
  for (int i = 0; i < rows; ++i) {
    std::vector<int> row;
    for (int k = random.between(row_length / 2, row_length); k > 0; --k) row.push_back(random.below(columns));
    std::sort(row.begin(), row.end());
    row.erase(std::unique(row.begin(), row.end()), row.end());
    system.rows.push_back(row);
  }
  return system;
}

SetSystem small_packing(std::uint64_t seed) {
  Random random(seed);
  const int columns = random.between(1, 22);
  const int rows = random.below(3 * columns);
  return random_packing(random, columns, rows, random.between(2, 5), static_cast<Costs>(seed % 4));
}

// Takes or leaves each column in turn.
mpz_class enumerate(const SetSystem& system, const Jagged<int>& columns, std::vector<char>& used, int next) {
  if (next == system.column_count()) return 0;
  mpz_class best = enumerate(system, columns, used, next + 1);
  const std::span<const int> rows = columns[next];
  if (std::any_of(rows.begin(), rows.end(), [&](int row) { return used[row] != 0; })) return best;
  for (const int row : rows) used[row] = 1;
  best = std::max<mpz_class>(best, system.costs.scaled(next) + enumerate(system, columns, used, next + 1));
  for (const int row : rows) used[row] = 0;
  return best;
}

Decimal brute_force_packing(const SetSystem& system) {
  std::vector<char> used(system.row_count(), 0);
  return Decimal(enumerate(system, transpose(system.rows, system.column_count()), used, 0),
                 system.costs.places());
}

pack::Result solve_packing(const SetSystem& system, const pack::Options& options = {},
                           const Limits& limits = {}) {
  Run run(limits);
  return pack::solve(system, options, run);
}

// With no reductions and no packing to beat, and in small steps whose bounds must hold.
pack::Result clique_search_alone(const SetSystem& system, const Decimal& optimum) {
  const pack::Problem problem = pack::make_problem(system);
  const Run run;
  pack::Progress progress(system, problem, run);
  pack::CliqueSearch search(problem, progress);
  for (std::int64_t work = 10; !progress.stop(); work *= 2) {
    search.advance(work);
    REQUIRE(*progress.result(Stop::nodes).bound >= optimum);
  }
  return progress.result(Stop::done);
}

void require_sound_packing(const SetSystem& system, const pack::Result& result, const Decimal& optimum) {
  REQUIRE_FALSE(find_violation(system, SetProblem::pack, result.columns));
  REQUIRE(total_cost(system, result.columns) == *result.objective);
  REQUIRE(*result.objective <= optimum);
  REQUIRE(*result.bound >= optimum);
  REQUIRE((result.status == Status::optimal) == (*result.bound == *result.objective));
}

void require_best_packing(const SetSystem& system, const pack::Result& result, const Decimal& optimum) {
  require_sound_packing(system, result, optimum);
  REQUIRE(result.status == Status::optimal);
  REQUIRE(result.stop == Stop::done);
}

TEST_CASE("every method finds the exact optimum of small packings") {
  for (std::uint64_t seed = 0; seed < 240; ++seed) {
    CAPTURE(seed);
    const SetSystem system = small_packing(seed);
    const Decimal optimum = brute_force_packing(system);
    require_best_packing(system, solve_packing(system), optimum);
    require_best_packing(system, clique_search_alone(system, optimum), optimum);
    for (const Rule rule : {Rule::fractional, Rule::pseudocost, Rule::reliability, Rule::strong, Rule::gsb}) {
      CAPTURE(rule);
      const EngineChoice engine = seed % 3 == 0 ? EngineChoice::glpk : EngineChoice::automatic;
      require_best_packing(system, solve_packing(system, {{.rule = rule}, engine, seed % 5 < 3}), optimum);
    }
  }
}

TEST_CASE("the clique search and the LP search agree beyond one word of columns") {
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const int columns = random.between(50, 80);
    const bool sparse = seed % 3 != 0;
    const SetSystem system = random_packing(random, columns, sparse ? columns * random.between(3, 6) : 30,
                                            sparse ? 3 : 16, static_cast<Costs>(seed / 3 % 3));
    const pack::Result by_lp = solve_packing(system, {.plain = true});
    require_best_packing(system, by_lp, *by_lp.objective);
    require_best_packing(system, clique_search_alone(system, *by_lp.objective), *by_lp.objective);
    require_best_packing(system, solve_packing(system), *by_lp.objective);
  }
}

TEST_CASE("colours of every width give the optimum of dense packings") {
  for (int columns = 100; columns < 700; columns += 64) {
    CAPTURE(columns);
    Random random(columns);
    const SetSystem system = random_packing(random, columns, 60, columns / 3, Costs::small);
    const Decimal optimum = brute_force_packing(system);
    require_best_packing(system, clique_search_alone(system, optimum), optimum);
  }
}

TEST_CASE("local search alone reaches the optimum of a packing that greed misses") {
  Random random(5);
  const SetSystem system = random_packing(random, 120, 500, 3, Costs::small);
  const Decimal optimum = *solve_packing(system).objective;
  const pack::Problem problem = pack::make_problem(system);
  const Run run;
  pack::Progress progress(system, problem, run);
  pack::LocalSearch search(problem, progress, random);
  search.fill_greedily();
  CHECK(*progress.result(Stop::done).objective < optimum);
  search.advance(3'000'000);
  require_sound_packing(system, progress.result(Stop::done), optimum);
  CHECK(*progress.result(Stop::done).objective == optimum);
}

TEST_CASE("a limit leaves a packing and a true bound") {
  Random random(1);
  const SetSystem system = random_packing(random, 150, 700, 4, Costs::small);
  const pack::Result best = solve_packing(system);
  const std::atomic<bool> raised = true;
  const std::vector<std::pair<Limits, Stop>> cases{{{.nodes = 3}, Stop::nodes},
                                                   {{.seconds = 0}, Stop::time},
                                                   {{.gap = 0.9}, Stop::gap},
                                                   {{.root_only = true}, Stop::root},
                                                   {{.interrupt = &raised}, Stop::signal}};
  for (const auto& [limits, stop] : cases) {
    for (const Rule rule : {Rule::automatic, Rule::pseudocost}) {
      const pack::Result result = solve_packing(system, {.branching = {.rule = rule}}, limits);
      require_sound_packing(system, result, *best.objective);
      CHECK(to_string(result.stop) == to_string(stop));
      CHECK(result.nodes <= limits.nodes);
    }
  }

  std::vector<int> start = best.columns;
  for (int j = 0; j < system.column_count(); ++j) start.push_back(j);
  CHECK(solve_packing(system, {.start = start}, {.nodes = 0}).columns == best.columns);
  CHECK_THROWS_AS(solve_packing(system, {.start = {150}}), std::invalid_argument);
}

}  // namespace
}  // namespace sheaf::testing
