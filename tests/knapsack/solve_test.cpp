// Every method against brute force, and the parts of the default solver one by one.
#include "knapsack/instances.hpp"
#include "sheaf/knapsack/cardinality.hpp"
#include "sheaf/knapsack/heavy_programme.hpp"
#include "sheaf/knapsack/reduction.hpp"
#include "sheaf/knapsack/split_programme.hpp"
#include "support/seeds.hpp"

namespace sheaf::knapsack::testing {
namespace {

std::vector<Options> every_method() {
  std::vector<Options> methods{{}, {.state_bytes = 0}, {.plain = true}};
  for (const Scheme scheme : {Scheme::b0, Scheme::b1, Scheme::b2, Scheme::b3, Scheme::chvatal}) {
    methods.push_back(with_scheme(scheme));
  }
  methods.push_back(with_scheme(Scheme::b1, Score::product));
  methods.push_back(with_scheme(Scheme::b3, Score::product));
  methods.push_back({.scheme = {Scheme::b4, Score::max, 2, 1}});
  methods.push_back({.scheme = {Scheme::b4, Score::product}});
  methods.push_back({.branching = {.rule = Rule::gsb}});
  return methods;
}

// By seed, each kind in turn.
Instance medium_instance(int seed, int most_items, std::int64_t range) {
  Random random(seed);
  return random_instance(random, static_cast<Kind>(seed % kind_count), random.between(2, most_items), range);
}

SmallProblem small_form(const Instance& instance) {
  return std::get<SmallProblem>(standard_form(instance));
}

// With its bound checked after every step.
void run_programme(Programme& programme, const Record& record, const mpz_class& optimum) {
  bool bounds_hold = true;
  while (!programme.finished()) {
    bounds_hold = bounds_hold && std::max(programme.bound(), record.value()) >= optimum;
    programme.step();
  }
  REQUIRE(bounds_hold);
  REQUIRE(record.value() == optimum);
}

Decimal optimum_of(const SmallProblem& problem) {
  Instance instance{.capacity = Decimal(problem.capacity)};
  for (const Item<std::int64_t>& item : problem.items) {
    instance.profits.push_back(item.profit);
    instance.weights.push_back(item.weight);
  }
  return Decimal(problem.origin.value_of(by_table(instance).digits()));
}

TEST_CASE("every method agrees with brute force on odd instances") {
  const std::vector<Options> methods = every_method();
  int infeasible = 0;
  for (int seed = 0; seed < test::scaled_down(2500); ++seed) {
    Random random(seed);
    const Instance instance = odd_instance(random);
    const std::optional<Decimal> optimum = brute_force(instance);
    infeasible += optimum ? 0 : 1;
    INFO("seed " << seed << '\n' << write_knapsack(instance));
    for (std::size_t method = 0; method < methods.size(); ++method) {
      CAPTURE(method);
      const Result result = checked(instance, methods[method]);
      REQUIRE(result.status == (optimum ? Status::optimal : Status::infeasible));
      REQUIRE(result.objective == optimum);
    }
  }
  CHECK(infeasible > test::scaled_down(10));
}

TEST_CASE("the default solver agrees with Bellman's table on every class") {
  for (int seed = 0; seed < test::scaled_down(900); ++seed) {
    CAPTURE(seed);
    const Instance instance = medium_instance(seed, 120, seed % 2 == 0 ? 100 : 600);
    const Result result = checked(instance);
    REQUIRE(result.status == Status::optimal);
    REQUIRE(*result.objective == by_table(instance));
  }
}

TEST_CASE("long integers give what the machine's give") {
  const mpz_class scale = power_of_ten(25);
  for (int seed = 0; seed < 90; ++seed) {
    CAPTURE(seed);
    const Instance instance = medium_instance(seed, 60, 300);
    Random random(seed);
    // The noise adds up to less than the scale, so it neither decides what fits nor reorders the optima.
    Instance large{.capacity = Decimal((instance.capacity.digits() + 1) * scale - 1)};
    for (int item = 0; item < instance.size(); ++item) {
      large.profits.push_back(Decimal(instance.profits.scaled(item) * scale + random.below(2)));
      large.weights.push_back(Decimal(instance.weights.scaled(item) * scale + random.below(2)));
    }
    REQUIRE(Decimal(checked(large).objective->digits() / scale) == by_table(instance));
  }
}

TEST_CASE("each dynamic programme is exact on its own") {
  int splits = 0;
  for (int seed = 0; seed < test::scaled_down(3000); ++seed) {
    CAPTURE(seed);
    const Instance instance = medium_instance(seed, 50, 200);
    const mpz_class optimum = by_table(instance).digits();
    SmallProblem problem = small_form(instance);
    const Run run;
    const auto check = [&](auto make_programme) {
      Record record(problem.origin, 2 * optimum, 0, run);
      auto programme = make_programme(record);
      run_programme(*programme, record, optimum);
      REQUIRE(total(instance.profits, record.selection()) == Decimal(optimum));
      REQUIRE(find_violation(instance, record.selection()) == std::nullopt);
    };
    check([&](Record& record) { return std::make_unique<HeavyProgramme<std::int64_t>>(problem, record, 2); });
    check([&](Record& record) {
      return std::make_unique<CoreProgramme<std::int64_t>>(problem, Surrogate<std::int64_t>{}, record);
    });
    const Cardinality<std::int64_t> cardinality(problem, optimum.get_si() - seed % 4);
    REQUIRE(cardinality.bound() >= optimum);
    splits += cardinality.rows().size() == 2;
    check([&](Record& record) {
      return std::make_unique<SplitProgramme<std::int64_t>>(problem, cardinality.rows(), record);
    });
  }
  CHECK(splits > test::scaled_down(50));
}

TEST_CASE("each reduction keeps an optimal solution") {
  std::array<int, 3> effective{};
  for (int seed = 0; seed < test::scaled_down(900); ++seed) {
    CAPTURE(seed);
    const Instance instance = medium_instance(seed, 30, 100);
    const Decimal optimum = by_table(instance);
    const SmallProblem problem = small_form(instance);
    std::array reduced{problem, problem, problem};
    fix_by_reduced_cost<std::int64_t>(reduced[0], {}, optimum.digits().get_si());
    drop_dominated(reduced[1]);
    divide_out_factors(reduced[2]);
    for (std::size_t kind = 0; kind < reduced.size(); ++kind) {
      REQUIRE(optimum_of(reduced.at(kind)) == optimum);
      effective.at(kind) +=
          reduced.at(kind).size() < problem.size() || reduced.at(kind).capacity < problem.capacity;
    }
  }
  CHECK(std::ranges::min(effective) > test::scaled_down(50));
}

TEST_CASE("a solve that is cut short brackets the optimum") {
  const std::atomic<bool> interrupt = true;
  const std::array<Limits, 5> limits{
      {{.seconds = 0}, {.nodes = 3}, {.gap = 0.01}, {.root_only = true}, {.interrupt = &interrupt}}};
  const std::array stops{Stop::time, Stop::nodes, Stop::gap, Stop::root, Stop::signal};
  std::array<int, 5> stopped{};
  for (int seed = 0; seed < 90; ++seed) {
    const Instance instance = medium_instance(seed, 16, 1000);
    const Decimal optimum = by_table(instance);
    for (const Options& method : every_method()) {
      const std::size_t limit = seed % limits.size();
      CAPTURE(seed, limit);
      const Result result = checked(instance, method, limits.at(limit));
      REQUIRE((*result.objective <= optimum && optimum <= *result.bound));
      REQUIRE(result.stop == (result.status == Status::optimal ? Stop::done : stops.at(limit)));
      stopped.at(limit) += result.status == Status::feasible;
    }
  }
  CHECK(std::ranges::min(stopped) > 0);
}

TEST_CASE("search takes over when the states outgrow their memory") {
  Random random(4);
  const Instance instance = random_instance(random, Kind::weak, 200, 1000);
  const Result result = checked(instance, {.state_bytes = 2000});
  CHECK(result.nodes > 1);
  CHECK(result.status == Status::optimal);
  CHECK(*result.objective == by_table(instance));
}

TEST_CASE("the nodes are counted up to a limit or a failed allocation") {
  Random random(4);
  const Instance instance = random_instance(random, Kind::weak, 200, 1000);
  const Result whole = checked(instance, {.state_bytes = 2000});
  CHECK(checked(instance, {.state_bytes = 2000}, {.nodes = whole.nodes - 1}).nodes == whole.nodes - 1);
  bool has_failed = false;
  Run run({}, 0, [&](const LogEvent& event) {
    has_failed = event.name == "engine";
    if (has_failed) throw std::bad_alloc();
  });
  CHECK(solve(instance, {.state_bytes = 2000}, run).nodes == whole.nodes);
  CHECK(has_failed);
}

TEST_CASE("the general rules and engines solve knapsacks") {
  for (int seed = 0; seed < 45; ++seed) {
    const Instance instance = medium_instance(seed, 14, 1000);
    for (const Rule rule : {Rule::fractional, Rule::pseudocost, Rule::reliability, Rule::strong, Rule::gsb}) {
      for (const EngineChoice engine : {EngineChoice::automatic, EngineChoice::glpk}) {
        CAPTURE(seed, rule, engine);
        const Options options{.branching = {.rule = rule}, .engine = engine, .plain = seed % 2 == 0};
        REQUIRE(checked(instance, options).objective == brute_force(instance));
      }
    }
  }
}

TEST_CASE("a start is used if it fits") {
  const Instance instance = parse("3 10\n7 6\n5 5\n5 5\n");
  CHECK(*checked(instance, {.start = std::vector{1, 2}}, {.seconds = 0}).objective == Decimal(10));
  CHECK(*checked(instance, {.start = std::vector{0, 1}}, {.seconds = 0}).objective == Decimal(7));
}

}  // namespace
}  // namespace sheaf::knapsack::testing
