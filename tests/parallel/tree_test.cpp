#include <catch2/catch.hpp>

#include "search/small_models.hpp"
#include "sheaf/branching/rules.hpp"
#include "sheaf/core/lockstep.hpp"
#include "sheaf/lp/engine_choice.hpp"
#include "sheaf/search/branch_and_cut.hpp"
#include "support/seeds.hpp"

namespace sheaf::testing {
namespace {

// Knapsack rows over a dozen binaries, which take some dozens of nodes.
Model branchy_model(std::uint64_t seed) {
  Random random(seed);
  Model model;
  model.sense = Sense::maximize;
  const double step = seed % 3 == 0 ? 0.123456789 : 1;
  for (int j = 0; j < 12; ++j) model.add_column(Column::binary(step * random.between(20, 40)));
  for (int rows = random.between(2, 4); rows > 0; --rows) {
    Row row;
    for (int j = 0; j < model.column_count(); ++j) row.terms.push_back({j, 1.0 * random.between(10, 40)});
    row.upper = random.between(130, 170);
    if (random.chance(0.3)) row.lower = row.upper - random.below(3);
    model.add_row(row);
  }
  return model;
}

struct Searched {
  SearchResult result;
  double value = infinity;
  std::vector<double> solution;
  std::optional<std::uint64_t> split;
  int helpers = 0;
};

// The seed picks the engine, the rule and the node order. Helpers start at once, and rounds are short.
Searched search_in_parts(const Model& model, std::uint64_t seed, const Limits& limits) {
  constexpr std::array engines{EngineChoice::dense, EngineChoice::sparse, EngineChoice::glpk};
  constexpr std::array rules{Rule::fractional, Rule::pseudocost, Rule::reliability, Rule::gsb,
                             Rule::fractional};
  std::atomic<int> equipped = 0;
  SearchOptions options{.order = static_cast<NodeOrder>(seed % 4), .open_nodes_per_shard = 2};
  options.team = {.work_alone = 0, .longest_round = 30};
  options.team.equip_helper = [&] {
    ++equipped;
    return HelperTools{make_engine(model, engines[seed / 4 % 3]),
                       {make_branching_rule(model, {.rule = rules[seed % 5]})}};
  };
  auto [lp, plugins] = options.team.equip_helper();
  Incumbent incumbent(model);
  Run run(limits, seed);
  SearchResult result = branch_and_cut(model, *lp, incumbent, plugins, options, run);
  return {std::move(result), incumbent.value(), incumbent.solution(), run.split(), equipped - 1};
}

bool is_same_value(double a, double b) {
  return a == b || std::abs(a - b) < 1e-6;
}

}  // namespace

TEST_CASE("a round calls every member, each always on the same thread, and passes on the first exception",
          "[threads]") {
  Lockstep threads(3);
  std::array<std::thread::id, 3> first;
  threads.round([&](int member) { first[member] = std::this_thread::get_id(); });
  CHECK(first[0] == std::this_thread::get_id());
  CHECK(first[1] != first[2]);
  const auto fail = [](int member) {
    if (member > 0) throw std::runtime_error(std::to_string(member));
  };
  CHECK_THROWS_WITH(threads.round(fail), "1");
  std::array<std::thread::id, 3> later;
  threads.round([&](int member) { later[member] = std::this_thread::get_id(); });
  CHECK(later == first);
}

TEST_CASE("volunteers do each item once, and none is still at work when their round ends", "[threads]") {
  Lockstep threads(3);
  std::array<int, 50> visits{};
  for (int round = 1; round <= 2000; ++round) {
    std::atomic<std::size_t> next = 0;
    threads.round_with_volunteers([&](int /*member*/) {
      for (std::size_t item = next++; item < visits.size(); item = next++) ++visits[item];
    });
    REQUIRE(std::ranges::count(visits, round) == std::ssize(visits));
  }
  std::atomic<bool> joined = false;
  const auto fail_elsewhere = [&](int member) {
    if (member == 0) return joined.wait(false);
    joined = true;
    joined.notify_one();
    throw std::runtime_error("a volunteer");
  };
  CHECK_THROWS_WITH(threads.round_with_volunteers(fail_elsewhere), "a volunteer");
}

TEST_CASE("threads find the brute-force optimum, by the same tree every time", "[threads]") {
  int helped = 0;
  for (std::uint64_t seed = 0; seed < test::scaled_down(150); ++seed) {
    CAPTURE(seed);
    const Model model = seed % 7 == 0 ? small_mip(seed, true) : branchy_model(seed);
    const double optimum = brute_force_optimum(model);
    const Limits limits{.threads = 2 + static_cast<int>(seed % 11 % 3)};
    const Searched once = search_in_parts(model, seed, limits);
    REQUIRE(once.result.status == (optimum == infinity ? Status::infeasible : Status::optimal));
    REQUIRE(is_same_value(once.value, optimum));
    const Searched again = search_in_parts(model, seed, limits);
    REQUIRE(again.result.nodes == once.result.nodes);
    REQUIRE(again.solution == once.solution);
    helped += once.helpers == limits.threads - 1 ? 1 : 0;
  }
  CHECK(helped > test::scaled_down(90));
}

TEST_CASE("threads keep to a node limit, with a valid bound", "[threads]") {
  int stopped = 0;
  for (std::uint64_t seed = 0; seed < test::scaled_down(120); ++seed) {
    const Model model = branchy_model(seed);
    const double optimum = brute_force_optimum(model);
    for (const int nodes : {5, 12, 30}) {
      CAPTURE(seed, nodes);
      const SearchResult result = search_in_parts(model, seed, {.nodes = nodes, .threads = 3}).result;
      REQUIRE(result.bound <= optimum + 1e-9);
      REQUIRE(result.nodes <= nodes);
      REQUIRE((result.stop == Stop::done || result.nodes == nodes));
      stopped += result.stop == Stop::nodes ? 1 : 0;
    }
  }
  CHECK(stopped > test::scaled_down(200));
}

TEST_CASE("shards agree on their division, whatever their threads, and together hold the optimum",
          "[threads]") {
  int missed_by_some = 0;
  for (std::uint64_t seed = 0; seed < test::scaled_down(160); ++seed) {
    CAPTURE(seed);
    const Model model = branchy_model(seed);
    const double optimum = brute_force_optimum(model);
    const int count = 2 + static_cast<int>(seed % 7 % 3);
    std::vector<Searched> shards;
    for (int index = 0; index < count; ++index) {
      shards.push_back(search_in_parts(model, seed, {.threads = 1 + index % 2, .shard = {index, count}}));
      REQUIRE(shards.back().result.stop == Stop::done);
      REQUIRE(shards.back().split == shards.front().split);
      REQUIRE((shards.back().split || is_same_value(shards.back().value, optimum)));
    }
    const auto [best, worst] = std::ranges::minmax(shards, {}, &Searched::value);
    REQUIRE(is_same_value(best.value, optimum));
    missed_by_some += is_same_value(worst.value, optimum) ? 0 : 1;
    if (best.split) CHECK(search_in_parts(model, seed, {.shard = {0, count + 1}}).split != best.split);
  }
  CHECK(missed_by_some > test::scaled_down(30));
}

}  // namespace sheaf::testing
