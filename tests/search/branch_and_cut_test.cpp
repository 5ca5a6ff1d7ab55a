#include "sheaf/search/branch_and_cut.hpp"

#include <catch2/catch.hpp>

#include "search/small_models.hpp"
#include "sheaf/branching/rules.hpp"
#include "sheaf/lp/engine_choice.hpp"
#include "support/seeds.hpp"

namespace sheaf::testing {
namespace {

struct Solved {
  SearchResult result;
  double value = infinity;
  std::vector<double> solution;
};

struct Setup {
  BranchingOptions branching{};
  EngineChoice engine = EngineChoice::dense;
  SearchOptions search{};
  Limits limits{};
  std::function<void(Plugins&)> extend{};
};

Solved solve_with(const Model& model, const Setup& setup) {
  const auto lp = make_engine(model, setup.engine);
  Incumbent incumbent(model);
  Plugins plugins{make_branching_rule(model, setup.branching)};
  if (setup.extend) setup.extend(plugins);
  Run run(setup.limits);
  SearchResult result = branch_and_cut(model, *lp, incumbent, plugins, setup.search, run);
  return {std::move(result), incumbent.value(), incumbent.solution()};
}

void require_optimum(const Model& model, const Solved& solved, double optimum) {
  if (optimum == infinity) {
    REQUIRE(solved.result.status == Status::infeasible);
    return;
  }
  REQUIRE(solved.result.status == Status::optimal);
  REQUIRE(std::abs(solved.value - optimum) < 1e-6);
  REQUIRE(solved.result.bound == solved.value);
  REQUIRE_FALSE(find_violation(model, solved.solution));
}

std::vector<BranchingOptions> every_rule() {
  std::vector<BranchingOptions> rules;
  for (const Rule rule : {Rule::fractional, Rule::pseudocost, Rule::reliability, Rule::strong, Rule::gsb}) {
    rules.push_back({.rule = rule});
  }
  rules.push_back({.rule = Rule::gsb, .set_size = 4});
  for (const PairScheme pairs : {PairScheme::any, PairScheme::above_one, PairScheme::both_positive}) {
    rules.push_back({.rule = Rule::gsb, .candidates = 2, .pairs = pairs});
  }
  return rules;
}

// Offers the rows of a fuller model, which are valid for it and missing from the one being solved.
class HiddenRows final : public Separator {
public:
  explicit HiddenRows(const Model& full) : full_(full) {}
  std::string_view name() const override { return "hidden"; }
  bool is_lazy() const override { return true; }
  void separate(Node& /*node*/, CutSink& cuts) override {
    for (int i = 0; i < full_.row_count(); ++i) {
      const RowView row = full_.row(i);
      cuts.add({{row.terms.begin(), row.terms.end()}, row.lower, row.upper});
    }
  }

private:
  const Model& full_;
};

// Rounds one column after another, solving each time, and leaves the relaxation in that state.
class Dive final : public Heuristic {
public:
  bool search(Node& node) override {
    for (int j = 0; j < node.model.column_count(); ++j) {
      const double value = std::rint(node.lp.values()[j]);
      if (!node.lp.tighten(j, value, value) || node.lp.solve({}) != LpStatus::optimal) return true;
    }
    node.incumbent.offer(node.lp.values());
    return true;
  }
};

class ForbidFirstColumn final : public Propagator {
public:
  bool propagate(Node& node) override { return node.lp.tighten(0, -infinity, node.model.column(0).lower); }
};

}  // namespace

TEST_CASE("an ill-scaled relaxation that GLPK calls infeasible is not pruned, however many rows it has") {
  Model model;
  for (const double cost : {5, -9, 6, 6, 6, -9, 6, 3}) model.add_column({cost, 0, 3, true});
  const auto add = [&](const std::vector<double>& coefficients, double lower, double upper) {
    Row row{{}, lower, upper};
    for (int j = 0; j < std::ssize(coefficients); ++j) row.terms.push_back({j, coefficients[j]});
    model.add_row(row);
  };
  add({1, 7e6, -6e7, -4, -1000, -9, 5e6, 4000}, -40995020, infinity);
  add({1, -6, 6e7, 9e7, -3e7, 8, -9, -2}, -infinity, 239999984);
  add({3e7, 7e7, -1, -4, -4, -5e6, 2, 6}, 164999989, infinity);
  add({3e7, -3, 0, -3000, -5, 2000, 0, 8e7}, 189992979, 189992979);
  add({2e7, 7e7, 9, 9, 8, -9, 4, -8}, 160000039, infinity);
  const double optimum = brute_force_optimum(model);
  REQUIRE(optimum < infinity);
  for (int idle_rows = GENERATE(0, 61, 300); idle_rows > 0; --idle_rows)
    add({1, 1}, -infinity, 10 + idle_rows);
  require_optimum(model, solve_with(model, {.engine = GENERATE(EngineChoice::glpk, EngineChoice::dense)}),
                  optimum);
}

TEST_CASE("every rule, engine and node order finds the brute-force optimum") {
  std::int64_t set_branches = 0;
  int infeasible = 0;
  for (std::uint64_t seed = 0; seed < test::scaled_down(3000); ++seed) {
    CAPTURE(seed);
    const Model model = small_mip(seed, seed % 5 == 0);
    const double optimum = brute_force_optimum(model);
    infeasible += optimum == infinity ? 1 : 0;
    Setup setup;
    setup.search.order = static_cast<NodeOrder>(seed / 4 % 4);
    setup.search.strict = seed % 4 == 1;
    setup.search.on_node = [&](const NodeReport& node) {
      set_branches += node.restriction.columns.size() > 1 ? 1 : 0;
    };
    for (const BranchingOptions& rule : every_rule()) {
      for (const EngineChoice engine : {EngineChoice::glpk, EngineChoice::dense}) {
        setup.branching = rule;
        setup.engine = engine;
        require_optimum(model, solve_with(model, setup), optimum);
      }
    }
  }
  CHECK(set_branches > test::scaled_down(1000));
  CHECK(infeasible > test::scaled_down(20));
}

TEST_CASE("the bound is valid wherever a limit stops the search") {
  int stopped = 0;
  for (std::uint64_t seed = 0; seed < test::scaled_down(1500); ++seed) {
    CAPTURE(seed);
    const Model model = small_mip(seed, false);
    const double optimum = brute_force_optimum(model);
    Setup setup{.branching = {.rule = Rule::fractional}};
    setup.search.order = static_cast<NodeOrder>(seed / 4 % 4);
    setup.search.open_node_bytes = seed % 2 == 0 ? 1 : 1000000;
    for (setup.limits.nodes = 0; setup.limits.nodes < 8; ++setup.limits.nodes) {
      const Solved solved = solve_with(model, setup);
      REQUIRE(solved.result.bound <= optimum + 1e-9);
      REQUIRE(solved.result.nodes <= setup.limits.nodes);
      if (solved.result.stop == Stop::done) {
        require_optimum(model, solved, optimum);
      } else {
        REQUIRE(solved.result.stop == Stop::nodes);
        REQUIRE(solved.result.status == (solved.solution.empty() ? Status::unknown : Status::feasible));
        ++stopped;
      }
    }
  }
  CHECK(stopped > test::scaled_down(2000));
}

TEST_CASE("lazy rows, heuristics and propagators plug in") {
  std::int64_t cuts = 0;
  for (std::uint64_t seed = 0; seed < test::scaled_down(1000); ++seed) {
    CAPTURE(seed);
    const Model full = small_mip(seed, false);
    const double optimum = brute_force_optimum(full);
    Setup setup{.engine = seed % 2 == 0 ? EngineChoice::glpk : EngineChoice::dense};
    setup.search.cuts.max_depth = static_cast<int>(seed % 3);

    Model bare;
    bare.sense = full.sense;
    bare.offset = full.offset;
    for (int j = 0; j < full.column_count(); ++j) bare.add_column(full.column(j));
    setup.extend = [&](Plugins& plugins) {
      plugins.separators.push_back(std::make_unique<HiddenRows>(full));
    };
    const Solved lazily = solve_with(bare, setup);
    require_optimum(full, lazily, optimum);
    cuts += lazily.result.cuts.at(0).added;

    setup.extend = [](Plugins& plugins) {
      plugins.heuristics.push_back(std::make_unique<Dive>());
      plugins.heuristics.push_back(std::make_unique<Dive>());
    };
    require_optimum(full, solve_with(full, setup), optimum);

    Model restricted = full;
    restricted.column(0).upper = full.column(0).lower;
    setup.extend = [](Plugins& plugins) {
      plugins.propagators.push_back(std::make_unique<ForbidFirstColumn>());
    };
    require_optimum(restricted, solve_with(full, setup), brute_force_optimum(restricted));
  }
  CHECK(cuts > test::scaled_down(1000));
}

TEST_CASE("an unbounded relaxation is told apart from an infeasible model") {
  const EngineChoice engine = GENERATE(EngineChoice::glpk, EngineChoice::dense);
  for (const double right_side : {2.0, 1.0}) {
    Model model;
    model.add_column({-1, 0, infinity, false});
    model.add_column({0, 0, 5, true});
    model.add_row({{{1, 2}}, right_side, right_side});
    CHECK(solve_with(model, {.engine = engine}).result.status ==
          (right_side == 2 ? Status::unbounded : Status::infeasible));
  }
}

TEST_CASE("a point that is integral only within the tolerance is no solution") {
  Model model;
  model.add_column(Column::binary(-1));
  model.add_row({{{0, 10000001}}, -infinity, 10000000});
  const Solved solved = solve_with(model, {.engine = GENERATE(EngineChoice::glpk, EngineChoice::dense)});
  require_optimum(model, solved, 0);
}

TEST_CASE("a signal, the root and the gap each stop the search") {
  Model model;
  Random random(1);
  Row weight{{}, -infinity, 7001};
  for (int j = 0; j < 30; ++j) {
    weight.terms.push_back({j, 2.0 * random.between(100, 400)});
    model.add_column(Column::binary(-weight.terms.back().coefficient - random.between(50, 60)));
  }
  model.add_row(weight);
  const double optimum = solve_with(model, {}).value;

  const std::atomic<bool> interrupt = true;
  CHECK(solve_with(model, {.limits = {.interrupt = &interrupt}}).result.stop == Stop::signal);
  CHECK(solve_with(model, {.limits = {.seconds = 0}}).result.stop == Stop::time);
  CHECK(solve_with(model, {.limits = {.memory = 1}}).result.stop == Stop::memory);

  const Solved root = solve_with(model, {.limits = {.root_only = true}});
  CHECK(root.result.stop == Stop::root);
  CHECK(root.result.nodes == 1);
  CHECK(root.result.bound <= optimum);

  const Solved near = solve_with(model, {.limits = {.gap = 0.05}});
  CHECK(near.result.stop == Stop::gap);
  CHECK(near.result.status == Status::feasible);
  CHECK(relative_gap(near.value, near.result.bound) <= 0.05);
  CHECK(near.result.bound <= optimum);
}

}  // namespace sheaf::testing
