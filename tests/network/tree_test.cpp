// The Lagrangian tree against the list of all plans, and threads, shards and limits.
#include <catch2/catch.hpp>

#include "sheaf/network/check.hpp"
#include "sheaf/network/heuristics/annealing.hpp"
#include "sheaf/network/heuristics/insertion.hpp"
#include "sheaf/network/lagrangian/tree.hpp"
#include "sheaf/network/lagrangian/volume.hpp"
#include "small_networks.hpp"
#include "support/seeds.hpp"

namespace sheaf::network::test {
namespace {

// What the items of a subset gain, with the fewest trucks of the range that hold them.
double ranged_gain(std::span<const PackingItem> items, unsigned subset, Quantity capacity, TruckRange range) {
  Quantity load = 0;
  double profit = 0;
  for (unsigned i = 0; i < items.size(); ++i) {
    load += (subset >> i & 1U) * items[i].quantity;
    profit += (subset >> i & 1U) * items[i].profit;
  }
  const std::int64_t trucks = std::max(range.least, trucks_for(load, capacity));
  return trucks > range.most ? -infinity : profit - static_cast<double>(trucks);
}

TEST_CASE("a packing within a range of trucks finds the best subset, or more where it gives up") {
  RangedPacking packing;
  std::vector<int> ids;
  int exact = 0;
  for (std::uint64_t seed = 0; seed < 2000; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const bool is_fine = seed % 100 == 0;
    const std::int64_t capacity = is_fine ? 1'000'000'007 : random.between(1, 40);
    std::vector<PackingItem> items(is_fine ? 14 : random.below(9));
    for (int i = 0; i < std::ssize(items); ++i) {
      const auto quantity = random.between<std::int64_t>(1, seed % 3 == 1 ? 2 * capacity : capacity / 3 + 1);
      const double share = ratio(quantity, capacity);
      items[i] = {i, quantity, share, share * (is_fine ? 1 + random.unit() * 1e-7 : 0.1 + 2 * random.unit())};
    }
    TruckRange range{random.below(4)};
    if (random.chance(0.6)) range.most = range.least + random.below(3);
    double best = -infinity;
    for (unsigned subset = 0; subset < 1U << items.size(); ++subset) {
      best = std::max(best, ranged_gain(items, subset, capacity, range));
    }
    const double solved = packing.solve(items, capacity, range, ids);
    REQUIRE(solved >= best - 1e-12);
    if (is_fine || solved == infinity) continue;
    unsigned chosen = 0;
    for (const int id : ids) chosen |= 1U << static_cast<unsigned>(id);
    REQUIRE(solved == Approx(best).margin(1e-12));
    REQUIRE(ranged_gain(items, chosen, capacity, range) == Approx(best).margin(1e-12));
    ++exact;
  }
  CHECK(exact > 1900);
}

Instance middling_network(std::uint64_t seed, const Mix& mix) {
  for (Random random(seed);;) {
    Instance instance = parse(random_network(random, mix));
    if (stranded_shipments(instance).empty()) return instance;
  }
}

// The bounds at the root and after some nodes. The plan should be a dear one, so that pruning against it
// cannot hide a bound that is too high.
std::pair<double, double> tree_bounds(const Network& network, const Plan& plan, std::uint64_t seed) {
  Run run({.nodes = 9}, seed);
  Record record(network, run);
  record.offer(plan);
  const Variables variables(network, Routes::reachable(network), Formulation::paths);
  Lockstep alone(1);
  Dual dual(variables, seed % 2 == 0 ? Selection<CutClass>::all() : Selection<CutClass>{}, alone, run);
  Volume(dual).ascend(100, record, run);
  LagrangianTree tree(dual, seed % 5 == 0 ? 0 : 1'000'000);
  while (tree.nodes() == 0 && !record.is_final()) tree.grow(1, record, run);
  const double at_the_root = record.bound();
  tree.grow(3000, record, run);
  return {at_the_root, record.bound()};
}

TEST_CASE("no bound of the Lagrangian tree exceeds the cheapest of all plans") {
  int raised = 0;
  for (std::uint64_t seed = 0; seed < sheaf::test::scaled_down(1000); ++seed) {
    const std::string text = small_network(seed + 20'000);
    CAPTURE(seed, text);
    const Network network(parse(text));
    const std::vector<Plan> plans = minimal_plans(network);
    if (plans.empty()) continue;
    const Plan dearest =
        std::ranges::max(plans, {}, [&](const Plan& plan) { return cost_of(network, plan); });
    const auto [at_the_root, bound] = tree_bounds(network, dearest, seed);
    REQUIRE(bound <= brute_force_optimum(network));
    raised += static_cast<int>(bound > at_the_root);
  }
  CHECK(raised > 0);
}

// Networks whose plans can be listed seldom leave a gap at the root.
TEST_CASE("no bound of the Lagrangian tree exceeds the optimum of the branch and cut") {
  int raised = 0;
  for (std::uint64_t seed = 0; seed < 30; ++seed) {
    CAPTURE(seed);
    const Instance instance = middling_network(seed, {7, 20, 5, 16, seed % 3 == 0, seed % 4 == 0});
    const Network network(instance);
    Run run;
    const auto [at_the_root, bound] = tree_bounds(network, complete_plan(network, {}, run).plan, seed);
    REQUIRE(bound <= solve(instance, {.methods = {{Method::search}}}, run).objective.value().to_double());
    raised += static_cast<int>(bound > at_the_root);
  }
  CHECK(raised > 8);
}

TEST_CASE("the bound for ranges of trucks holds for every plan within them") {
  int above_the_optimum = 0;
  for (std::uint64_t seed = 0; seed < sheaf::test::scaled_down(1000); ++seed) {
    const std::string text = small_network(seed + 30'000);
    CAPTURE(seed, text);
    const Network network(parse(text));
    const std::vector<Plan> plans = minimal_plans(network);
    if (plans.empty()) continue;
    Run run({}, seed);
    const Plan& plan = plans[run.random().below(plans.size())];
    const Variables variables(network, Routes::reachable(network), Formulation::paths);
    const std::vector<double> point = variables.point_of(plan);
    std::vector<TruckRange> ranges(network.arc_count());
    for (int a = 0; a < network.arc_count(); ++a) {
      if (run.random().chance(0.6)) ranges[a].least = std::llround(point[Variables::n(a)]);
      if (run.random().chance(0.6)) ranges[a].most = std::llround(point[Variables::n(a)]);
    }
    Lockstep alone(1);
    Dual dual(variables, Selection<CutClass>::all(), alone, run);
    dual.confine(Prices(dual.best()), ranges, run);
    for (Sweep sweep(dual, 200, run); !sweep.is_over();) sweep.step(run);
    REQUIRE(dual.bound() <= cost_of(network, plan));
    above_the_optimum += static_cast<int>(dual.bound() > brute_force_optimum(network));
  }
  CHECK(above_the_optimum > sheaf::test::scaled_down(300));
}

TEST_CASE("the bound goes on rising after the volume algorithm has converged") {
  const Instance instance = middling_network(1, {12, 40, 6, 40});
  const auto bound_after = [&](const Limits& limits) {
    Run run(limits);
    return solve(instance, {.methods = {{Method::annealing, Method::lagrangian, Method::lagrangian_tree}}},
                 run)
        .bound.value();
  };
  CHECK(bound_after({.nodes = 8}) > bound_after({.root_only = true}));
}

TEST_CASE("the nodes of the Lagrangian tree still count after a failed allocation") {
  std::int64_t nodes = 0;
  Run run({.nodes = 8}, 0, [&](const LogEvent& event) {
    if (event.name == "lagrangian-tree") nodes = std::get<std::int64_t>(event.fields[0].value);
    if (nodes > 0) throw std::bad_alloc();
  });
  const Options options{.methods = {{Method::annealing, Method::lagrangian, Method::lagrangian_tree}}};
  const Result result = solve(middling_network(1, {12, 40, 6, 40}), options, run);
  CHECK(nodes > 0);
  CHECK(result.nodes == nodes);
}

TEST_CASE("the root of a network that suits the Lagrangian tree needs no LP") {
  Run run({.root_only = true});
  const Options options{.methods = {{Method::lagrangian, Method::search, Method::lagrangian_tree}}};
  const Result result = solve(middling_network(4, {25, 120, 10, 120}), options, run);
  CHECK(result.stop == Stop::root);
  CHECK(result.cuts.empty());
}

TEST_CASE("the Lagrangian bound does not depend on the number of threads", "[threads]") {
  const Network network(middling_network(2, {12, 40, 6, 40, true}));
  const Variables variables(network, Routes::reachable(network), Formulation::paths);
  const auto prices_with = [&](int threads) {
    Run run;
    Record record(network, run);
    record.offer(complete_plan(network, {}, run).plan);
    Lockstep team(threads);
    Dual dual(variables, Selection<CutClass>::all(), team, run);
    Volume(dual).ascend(120, record, run);
    for (Sweep sweep(dual, 40, run); !sweep.is_over();) sweep.step(run);
    return std::pair(dual.bound(), dual.best().tolls);
  };
  CHECK(prices_with(3) == prices_with(1));
}

TEST_CASE("threads reach the same optimum, and the same plan on every run", "[threads]") {
  std::int64_t nodes = 0;
  for (std::uint64_t seed = 0; seed < 4; ++seed) {
    CAPTURE(seed);
    const Instance instance = middling_network(seed, {9, 28, 4, 22});
    Options options;
    if (seed % 2 == 0) options = {.cuts = Selection<CutClass>{}, .methods = {{Method::search}}};
    const auto result_with = [&](int threads) {
      Run run({.threads = threads}, seed);
      const Result result = solve(instance, options, run);
      REQUIRE(result.status == Status::optimal);
      REQUIRE(!find_fault(instance, result.plan));
      std::vector<int> lanes;
      lanes.reserve(result.plan.hops.size());
      for (const Hop& hop : result.plan.hops) lanes.push_back(hop.lane);
      return std::tuple(result.objective.value().to_double(), result.nodes, lanes);
    };
    const auto first = result_with(3);
    CHECK((result_with(3) == first));
    CHECK(std::get<0>(result_with(1)) == std::get<0>(first));
    nodes = std::max(nodes, std::get<1>(first));
  }
  CHECK(nodes > 100);
}

TEST_CASE("the shards of a search hold the optimum between them") {
  int split = 0;
  for (std::uint64_t seed = 0; seed < 4; ++seed) {
    CAPTURE(seed);
    const Instance instance = middling_network(seed, {9, 28, 4, 18});
    const Options options{.cuts = Selection<CutClass>{}, .methods = {{Method::search}}};
    Run whole;
    Run first({.shard = {0, 2}});
    Run second({.shard = {1, 2}});
    CHECK(std::min(solve(instance, options, first).objective, solve(instance, options, second).objective) ==
          solve(instance, {}, whole).objective);
    CHECK(first.split() == second.split());
    split += static_cast<int>(first.split().has_value());
  }
  CHECK(split > 0);
}

TEST_CASE("the shards of the Lagrangian tree fit together, and the least of their bounds is sound") {
  int split = 0;
  for (std::uint64_t seed = 0; seed < 3; ++seed) {
    CAPTURE(seed);
    const Instance instance = middling_network(seed, {9, 28, 4, 18});
    const Options options{.methods = {{Method::lagrangian, Method::lagrangian_tree}}};
    Run whole;
    Run first({.nodes = 16, .shard = {0, 2}});
    Run second({.nodes = 16, .threads = 2, .shard = {1, 2}});
    const Result one = solve(instance, options, first);
    const Result other = solve(instance, options, second);
    CHECK(std::min(one.bound, other.bound) <= solve(instance, {}, whole).objective);
    CHECK(first.split() == second.split());
    split += static_cast<int>(first.split() && one.bound != other.bound);
  }
  CHECK(split > 0);
}

// The flag is raised at each event of the log in turn.
TEST_CASE("a signal at any point leaves a sound plan and bound") {
  const Instance instance = middling_network(5, {8, 24, 3, 14, true});
  Run whole;
  const Decimal optimum = solve(instance, {}, whole).objective.value();
  for (const Method last : {Method::search, Method::lagrangian_tree}) {
    const Options options{.methods = {{Method::lagrangian, Method::fixing, last}}};
    for (int events = 0; events < 12; ++events) {
      CAPTURE(events);
      std::atomic<bool> signal = events == 0;
      int seen = 0;
      Run run({.interrupt = &signal}, 0, [&](const auto& /*event*/) { signal = ++seen >= events; });
      const Result result = solve(instance, options, run);
      REQUIRE(!find_fault(instance, result.plan));
      REQUIRE(result.bound <= optimum);
      REQUIRE((result.status == Status::optimal || (result.stop == Stop::signal) == signal));
    }
  }
  const std::atomic<bool> signal = true;
  CHECK(!Routes::reachable(Network(instance), Run({.interrupt = &signal})));
}

TEST_CASE("a search on tables too large to copy at every move still hands over its last plan") {
  const Network network(middling_network(3, {90, 300, 80, 600}));
  Run run;
  Record record(network, run);
  record.offer(complete_plan(network, {}, run).plan);
  const double first = record.cost();
  Annealer annealer(network);
  annealer.anneal(record.plan(), {50'000, 0.001}, record, run);
  CHECK(annealer.traffic().cost() < first);
  CHECK(record.cost() <= annealer.traffic().cost());
}

}  // namespace
}  // namespace sheaf::network::test
