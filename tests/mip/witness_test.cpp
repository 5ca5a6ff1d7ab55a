#include <catch2/catch.hpp>

#include "mip/hostile_models.hpp"
#include "sheaf/mip/presolve/watch.hpp"
#include "sheaf/mip/solve.hpp"
#include "sheaf/search/branch_and_cut.hpp"
#include "support/seeds.hpp"

namespace sheaf::testing {
namespace {

// Of a model whose columns are all integer; nothing if there is none, or several.
std::optional<std::vector<double>> only_optimum(const Model& model) {
  for (int j = 0; j < model.column_count(); ++j) {
    if (!model.column(j).integer) return std::nullopt;
  }
  const double optimum = brute_force_optimum(model);
  std::vector<std::vector<double>> optima;
  for_each_solution(model, [&](std::span<const double> point) {
    if (model.sense_sign() * model.objective(point) < optimum + 1e-6)
      optima.emplace_back(point.begin(), point.end());
  });
  return optima.size() == 1 ? std::optional(optima.front()) : std::nullopt;
}

TEST_CASE("Presolve, cuts and search never remove the only optimum") {
  int followed = 0;
  for (std::uint64_t seed = 0; seed < test::scaled_down(1500); ++seed) {
    const Model model = any_small_mip(seed);
    const std::optional<std::vector<double>> optimum = only_optimum(model);
    if (!optimum) continue;
    ++followed;
    const mip::Options options{.branching = {.rule = seed % 3 == 0 ? Rule::gsb : Rule::automatic},
                               .plain = seed % 5 < 2,
                               .witness = Witness(*optimum)};
    Run run;
    CAPTURE(seed);
    REQUIRE(mip::solve(model, options, run).status == Status::optimal);
    REQUIRE(options.witness.loss().value_or("").empty());
  }
  CHECK(followed > test::scaled_down(200));
}

TEST_CASE("A wrong step of presolve is named, and a harmless one is not") {
  Model model;
  for (const double cost : {1, 0, -1}) model.add_column(Column::binary(cost));
  model.add_row({.terms = {{0, 1}, {2, -1}}, .lower = 0});
  const auto loss_after_fixing = [&](int column) {
    mip::Draft draft(model);
    Witness witness({1, 1, 1});
    mip::PresolveWatch watch(model, draft, witness);
    draft.tighten(column, {0, 0});
    watch.after("a guess");
    return witness.loss().value_or("none");
  };
  CHECK(loss_after_fixing(0) == "presolve, a guess: it misses a row by 1");
  CHECK(loss_after_fixing(1) == "none");
  CHECK(loss_after_fixing(2) == "presolve, a guess: what is left of it is worse");
}

// Each of these wrongly rules out the first column.
class FalseCuts final : public Separator {
public:
  std::string_view name() const override { return "false"; }
  void separate(Node& /*node*/, CutSink& cuts) override { cuts.add({.terms = {{0, 1}}, .upper = 0}); }
};

class FalseFixing final : public Propagator {
public:
  bool propagate(Node& node) override { return node.lp.tighten(0, 0, 0); }
};

class FalsePruning final : public Propagator {
public:
  bool propagate(Node& node) override { return node.lp.lower()[0] == 0; }
};

class FalseProbe final : public BranchingRule {
public:
  Branch choose(Node& node) override {
    const int column = node.fractional.front();
    return {.columns = {column}, .hopeless = column == 0 ? std::optional(Side::up) : std::nullopt};
  }
};

TEST_CASE("A wrong cut, fixing, pruning or probe is named") {
  // The relaxation has the first column at 0.8, and the optimum has it alone.
  Model model;
  model.sense = Sense::maximize;
  model.add_column(Column::binary(9));
  model.add_column(Column::binary(4));
  model.add_row({.terms = {{0, 5}, {1, 2}}, .upper = 6});
  const auto loss_with = [&](const std::function<void(Plugins&)>& spoil) {
    const auto lp = make_engine(model);
    Incumbent incumbent(model);
    Plugins plugins{make_branching_rule(model, {.rule = Rule::fractional})};
    spoil(plugins);
    const SearchOptions options{.witness = Witness({1, 0})};
    Run run;
    branch_and_cut(model, *lp, incumbent, plugins, options, run);
    return options.witness.loss().value_or("none");
  };
  CHECK(loss_with([](Plugins&) {}) == "none");
  CHECK(loss_with([](Plugins& plugins) { plugins.separators.push_back(std::make_unique<FalseCuts>()); }) ==
        "a cut of the class false at node 0, depth 0: it misses a row by 1");
  CHECK(loss_with([](Plugins& plugins) { plugins.propagators.push_back(std::make_unique<FalseFixing>()); }) ==
        "propagation at node 0, depth 0: a column at 1 is confined to 0 to 0");
  CHECK_THAT(
      loss_with([](Plugins& plugins) { plugins.propagators.push_back(std::make_unique<FalsePruning>()); }),
      Catch::Matches("propagation at node ., depth 1: the node is declared infeasible"));
  CHECK(loss_with([](Plugins& plugins) { plugins.rule = std::make_unique<FalseProbe>(); }) ==
        "the branching rule at node 0, depth 0: its side is declared hopeless");
}

}  // namespace
}  // namespace sheaf::testing
