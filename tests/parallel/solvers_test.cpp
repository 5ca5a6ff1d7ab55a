#include <catch2/catch.hpp>

#include "sheaf/cover/solve.hpp"
#include "sheaf/mip/solve.hpp"
#include "sheaf/pack/solve.hpp"

namespace sheaf::testing {
namespace {

SetSystem random_sets(std::uint64_t seed, int rows, int columns, double density, int least_cost) {
  Random random(seed);
  SetSystem system;
  for (int j = 0; j < columns; ++j) system.costs.push_back(random.between(least_cost, 2 * least_cost));
  for (int i = 0; i < rows; ++i) {
    const int certain = random.below(columns);
    for (int j = 0; j < columns; ++j) {
      if (j == certain || random.chance(density)) system.rows.append(j);
    }
    system.rows.close_list();
  }
  return system;
}

// `solve` takes a Run. Compares threads and shards with one plain run, and returns whether shards divided it.
template <class Solve>
bool agrees_in_parts(const Solve& solve, Sense sense) {
  const auto under = [&](const Limits& limits) {
    Run run(limits);
    auto result = solve(run);
    return std::pair{std::move(result), run.split()};
  };
  const auto whole = under({}).first;
  REQUIRE(whole.status == Status::optimal);
  const auto threaded = under({.threads = 3}).first;
  REQUIRE(threaded.status == Status::optimal);
  REQUIRE(*threaded.objective == *whole.objective);
  REQUIRE(under({.threads = 3}).first.nodes == threaded.nodes);

  constexpr int count = 3;
  const auto split = under({.shard = {0, count}}).second;
  bool found = false;
  for (int index = 0; index < count; ++index) {
    const auto [part, digest] = under({.threads = 1 + index, .shard = {index, count}});
    REQUIRE(part.stop == Stop::done);
    REQUIRE((digest == split || !digest || !split));
    if (!part.objective) continue;
    REQUIRE((sense == Sense::minimize ? *part.objective >= *whole.objective
                                      : *part.objective <= *whole.objective));
    REQUIRE((digest || *part.objective == *whole.objective));
    found |= *part.objective == *whole.objective;
  }
  REQUIRE(found);
  return split.has_value();
}

}  // namespace

TEST_CASE("a covering has the same optimum on threads and in shards", "[threads]") {
  int divided = 0;
  for (std::uint64_t seed = 0; seed < 6; ++seed) {
    CAPTURE(seed);
    const SetSystem system = random_sets(seed, 100, 120, 0.09, 10);
    const cover::Options options{.plain = seed % 2 == 0};
    divided += agrees_in_parts([&](Run& run) { return cover::solve(system, options, run); }, Sense::minimize);
  }
  CHECK(divided >= 4);
}

TEST_CASE("a packing has the same optimum on threads and in shards, by cliques and by the LP", "[threads]") {
  std::array<int, 2> divided{};
  for (std::uint64_t seed = 0; seed < 8; ++seed) {
    CAPTURE(seed);
    const bool by_lp = seed % 4 == 0;
    const SetSystem system =
        by_lp ? random_sets(seed, 100, 250, 0.07, 50) : random_sets(seed, 70, 250, 0.08, 50);
    pack::Options options;
    if (by_lp) options.branching.rule = Rule::fractional;
    options.plain = by_lp;
    divided[by_lp ? 1 : 0] +=
        agrees_in_parts([&](Run& run) { return pack::solve(system, options, run); }, Sense::maximize);
  }
  CHECK(divided[0] >= 4);
  CHECK(divided[1] >= 1);
}

TEST_CASE("a general model has the same optimum on threads and in shards", "[threads]") {
  int divided = 0;
  for (std::uint64_t seed = 0; seed < 3; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    Model model;
    for (int j = 0; j < 45; ++j) model.add_column({1.0 * random.between(50, 99), 0, 2, true});
    for (int i = 0; i < 8; ++i) {
      Row row;
      row.lower = 1600;
      for (int j = 0; j < model.column_count(); ++j) row.terms.push_back({j, 1.0 * random.between(20, 99)});
      model.add_row(row);
    }
    divided += agrees_in_parts([&](Run& run) { return mip::solve(model, {}, run); }, Sense::minimize);
  }
  CHECK(divided >= 2);
}

}  // namespace sheaf::testing
