// Every row, bound, fixing and search against the list of all plans.
#include <catch2/catch.hpp>
#include <numeric>

#include "sheaf/core/model_check.hpp"
#include "sheaf/network/check.hpp"
#include "sheaf/network/cuts/separators.hpp"
#include "sheaf/network/cuts/split_trucks.hpp"
#include "sheaf/network/formulation.hpp"
#include "sheaf/network/heuristics/annealing.hpp"
#include "sheaf/network/heuristics/insertion.hpp"
#include "sheaf/network/heuristics/rerouting.hpp"
#include "sheaf/network/heuristics/resolving.hpp"
#include "sheaf/network/lagrangian/volume.hpp"
#include "small_networks.hpp"
#include "support/seeds.hpp"

namespace sheaf::network::test {
namespace {

using Points = std::vector<std::vector<double>>;

struct RowList final : CutSink {
  std::vector<Row> rows;

  bool add(Row cut) override {
    rows.push_back(std::move(cut));
    return true;
  }
};

// A mixture of plans with too few trucks, and some values that belong to no plan at all.
std::vector<double> tempting_point(const Points& plans, int arcs, Random& random) {
  std::vector<double> point(plans.front().size());
  const int parts = random.between(1, 3);
  for (int part = 0; part < parts; ++part) {
    const std::vector<double>& plan = plans[random.below(plans.size())];
    for (std::size_t j = 0; j < point.size(); ++j) point[j] += plan[j] / parts;
  }
  const double noise = random.chance(0.5) ? 0.3 : 0;
  for (int j = 0; j < std::ssize(point); ++j) {
    if (j < arcs) point[j] *= 0.6 + random.unit() / 2;
    if (random.chance(noise)) point[j] = random.unit();
  }
  return point;
}

bool holds_for_all(const Row& row, const Points& plans) {
  return std::ranges::all_of(plans, [&](const auto& plan) { return violation(row.view(), plan) <= 1e-9; });
}

TEST_CASE("no row of a model and no cut removes a minimal plan") {
  std::map<std::string_view, int> cuts_seen;
  for (std::uint64_t seed = 0; seed < sheaf::test::scaled_down(4000); ++seed) {
    const std::string text = small_network(seed);
    CAPTURE(seed, text);
    const Network network(parse(text));
    const Formulation formulation = every_formulation.at(seed % 4);
    const auto strengthen = Selection<Strengthening>::all();
    const Variables variables(
        network, seed % 3 == 0 ? Routes::permitted(network) : Routes::reachable(network), formulation);
    Points plans;
    for (const Plan& plan : minimal_plans(network)) plans.push_back(variables.point_of(plan));
    if (plans.empty()) continue;
    const Model model = formulate(variables, strengthen);
    REQUIRE(std::ranges::none_of(
        plans, [&](const auto& plan) { return plan.empty() || find_violation(model, plan); }));

    Run run({}, seed);
    for (int trial = 0; trial < 3; ++trial) {
      const std::vector<double> point = tempting_point(plans, network.arc_count(), run.random());
      for (const auto& choice : cut_classes) {
        if (!choice.fits(formulation)) continue;
        RowList found;
        separate(choice.kind, {variables, point, found, run});
        cuts_seen[choice.name] += static_cast<int>(found.rows.size());
        const auto is_sound = [&](const Row& row) {
          return violation(row.view(), point) > 0 && holds_for_all(row, plans);
        };
        if (!std::ranges::all_of(found.rows, is_sound)) FAIL("an unsound cut of the class " << choice.name);
      }
    }
  }
  for (const auto& choice : cut_classes) {
    CAPTURE(choice.name);
    CHECK(cuts_seen[choice.name] >= 100);
  }
}

void require_result(const Instance& instance, const Options& options, double optimum, std::uint64_t seed) {
  Run run({}, seed);
  const Result result = solve(instance, options, run);
  REQUIRE(result.status == (optimum < infinity ? Status::optimal : Status::infeasible));
  if (optimum == infinity) return;
  REQUIRE(result.objective->to_double() == optimum);
  REQUIRE(result.bound == result.objective);
  if (const auto fault = find_fault(instance, result.plan)) FAIL(*fault);
}

// Without annealing the search has to find the optimum itself.
TEST_CASE("every formulation with every class of cuts reaches the optimum") {
  for (std::uint64_t seed = 0; seed < sheaf::test::scaled_down(2400); ++seed) {
    const std::string text = small_network(seed);
    const Instance instance = parse(text);
    const double optimum = brute_force_optimum(Network(instance));
    Random random(seed);
    for (const Formulation formulation : every_formulation) {
      Options options{formulation, Selection<Strengthening>{}, Selection<CutClass>{},
                      Selection<Method>{Method::search}};
      const auto& one = cut_classes.at(seed / 2 % cut_classes.size());
      if (one.fits(formulation)) options.cuts->add(one.kind);
      if (seed % 2 == 0) options.cuts = Selection<CutClass>::all();
      for (const auto& choice : strengthenings) {
        if (choice.fits(formulation) && random.chance(0.6)) options.strengthen->add(choice.kind);
      }
      options.cut_branching = random.chance(0.7);
      options.engine = random.chance(0.5) ? EngineChoice::glpk : EngineChoice::dense;
      CAPTURE(seed, text, to_string(formulation));
      require_result(instance, options, optimum, seed);
    }
  }
}

TEST_CASE("shipments of very different sizes do not mislead the search") {
  for (std::uint64_t seed = 0; seed < sheaf::test::scaled_down(600); ++seed) {
    Random random(seed);
    const std::string text = random_network(random, {.capacities = seed % 3 == 0, .crumbs = true});
    CAPTURE(seed, text);
    const Instance instance = parse(text);
    const Options options{.formulation = every_formulation.at(seed % 4),
                          .methods = {{Method::search}},
                          .engine = seed % 5 == 0 ? EngineChoice::dense : EngineChoice::glpk};
    require_result(instance, options, brute_force_optimum(Network(instance)), seed);
  }
}

TEST_CASE("the default reaches the optimum, also from a start that does not fit") {
  for (std::uint64_t seed = 0; seed < sheaf::test::scaled_down(1500); ++seed) {
    const std::string text = small_network(seed + 10'000);
    CAPTURE(seed, text);
    const Instance instance = parse(text);
    Options options;
    if (seed % 3 == 0)
      options.methods = {Method::lagrangian, Method::priced_rows, Method::fixing, Method::search};
    Random random(seed);
    for (int hop = 0; seed % 2 == 0 && hop < 12; ++hop) {
      options.start.push_back(
          {random.below<int>(instance.terminals().size()), random.below<int>(instance.lanes().size())});
    }
    require_result(instance, options, brute_force_optimum(Network(instance)), seed);
  }
}

TEST_CASE("no Lagrangian bound exceeds the optimum, and no fixing removes a plan within the cut-off") {
  int tight = 0;
  int fixed = 0;
  for (std::uint64_t seed = 0; seed < sheaf::test::scaled_down(2000); ++seed) {
    const std::string text = small_network(seed);
    CAPTURE(seed, text);
    const Network network(parse(text));
    const std::vector<Plan> plans = minimal_plans(network);
    if (plans.empty()) continue;
    Run run({}, seed);
    Record record(network, run);
    record.offer(plans[run.random().below(plans.size())]);
    const Variables variables(network, Routes::reachable(network), Formulation::paths);
    Lockstep alone(1);
    Dual dual(variables, Selection<CutClass>::all(), alone, run);
    Volume(dual).ascend(run.random().below(200), record, run);
    const double optimum = brute_force_optimum(network);
    REQUIRE(dual.bound() <= optimum);
    REQUIRE(record.bound() <= optimum);
    tight += static_cast<int>(record.bound() == optimum);

    const Variables kept(network, dual.routes_within(record.cost(), run).value(), Formulation::paths);
    fixed += variables.routes().pair_count() - kept.routes().pair_count();
    REQUIRE(std::ranges::none_of(plans, [&](const Plan& plan) {
      return cost_of(network, plan) <= record.cost() && kept.point_of(plan).empty();
    }));
  }
  CHECK(tight > sheaf::test::scaled_down(300));
  CHECK(fixed > sheaf::test::scaled_down(1000));
}

TEST_CASE("the Lagrangian bound approaches the relaxation with all arc-set cuts") {
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Instance instance = parse(random_network(random, {8, 24, 3, 12, seed % 2 == 0}));
    const double hull =
        lp_value(instance, Formulation::paths, {Strengthening::reachable}, {CutClass::arc_set});
    if (hull == infinity) continue;
    Run run({.root_only = true});
    const Result result = solve(instance, {.methods = {{Method::lagrangian}}}, run);
    CHECK(result.bound->to_double() >= 0.99 * hull);
    CHECK(result.bound->to_double() <= hull + 0.25);  // the step between costs
  }
}

TEST_CASE("annealing keeps its loads exact, and each search for plans improves on the first plan") {
  int annealed = 0;
  int rerouted = 0;
  int resolved = 0;
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    CAPTURE(seed);
    Run run({}, seed);
    const Network network(
        parse(random_network(run.random(), {9, 30, 4, 20, seed % 2 == 0, seed % 3 == 0, true})));
    const Completion first = complete_plan(network, {}, run);
    if (!first.failed_trees.empty()) continue;
    Record record(network, run);
    REQUIRE(record.offer(first.plan));
    Record other = record;
    Annealer annealer(network);
    annealer.anneal(first.plan, {20'000}, record, run);
    REQUIRE(annealer.traffic().cost() == cost_of(network, annealer.traffic().tables()));
    REQUIRE(record.cost() <= annealer.traffic().cost());
    annealed += static_cast<int>(record.cost() < other.cost());
    const double before = other.cost();
    Record third = other;
    reroute(network, first.plan, {5'000}, third, run);
    rerouted += static_cast<int>(third.cost() < before);
    resolve_some_trees(network, 2, 10, other, run);
    resolved += static_cast<int>(other.cost() < before);
  }
  CHECK(annealed > 30);
  CHECK(rerouted > 30);
  CHECK(resolved > 10);
}

TEST_CASE("the packing table finds the best subset, and never less where it has to merge states") {
  PackingTable table;
  std::vector<int> ids;
  for (std::uint64_t seed = 0; seed < sheaf::test::scaled_down(600); ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const bool is_fine = seed % 10 == 0;
    const std::int64_t capacity = is_fine ? 1'000'000'007 : random.between(1, 40);
    std::vector<PackingItem> items(is_fine ? 13 : random.below(9));
    for (int i = 0; i < std::ssize(items); ++i) {
      const std::int64_t quantity = random.between<std::int64_t>(1, 2 * capacity);
      const double share = ratio(quantity, capacity);
      items[i] = {i, quantity, share,
                  share * (is_fine ? 1 + (random.unit() - 0.5) * 1e-6 : 2 * random.unit())};
    }
    const Quantity extra = random.below(2 * capacity);
    double best = -infinity;
    for (unsigned subset = 0; subset < 1U << items.size(); ++subset) {
      Quantity load = extra;
      double profit = 0;
      for (unsigned i = 0; i < items.size(); ++i) {
        load += (subset >> i & 1U) * items[i].quantity;
        profit += (subset >> i & 1U) * items[i].profit;
      }
      best = std::max(best, profit - static_cast<double>(trucks_for(load, capacity)));
    }
    table.reset(capacity, 1);
    for (const PackingItem& item : items) table.offer(item);
    const double offered = table.best(extra);
    const double solved = table.solve(items, extra, ids);
    REQUIRE(std::min(offered, solved) >= best - 1e-12);
    REQUIRE(std::max(offered, solved) <= best + (is_fine ? 0.05 : 1e-12));
  }
}

TEST_CASE("the trucks for freight that is split over some arcs are those of the best split") {
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    std::vector<Quantity> quantities(random.between(3, 6));
    for (Quantity& quantity : quantities) quantity = random.between(1, 25);
    std::vector<std::int64_t> fewest{0, 99, 99, 99};
    for (int code = 0; code < 729; ++code) {
      std::array<Quantity, 3> loads{};
      int rest = code;
      for (const Quantity quantity : quantities) loads.at(std::exchange(rest, rest / 3) % 3) += quantity;
      std::int64_t& best = fewest[3 - std::ranges::count(loads, 0)];
      best = std::min(best, trucks_for(loads[0], 10) + trucks_for(loads[1], 10) + trucks_for(loads[2], 10));
    }
    REQUIRE(split_trucks(quantities, 10, 3) == fewest);
  }
}

}  // namespace
}  // namespace sheaf::network::test
