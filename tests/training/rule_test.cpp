#include "sheaf/branching/learned/rule.hpp"

#include <catch2/catch.hpp>

#include "search/small_models.hpp"
#include "sheaf/branching/partners.hpp"
#include "sheaf/mip/solve.hpp"
#include "staged_node.hpp"

namespace sheaf::learned {
namespace {

Ranker stump(Target target, std::string_view name, float threshold) {
  const int feature = find_feature(target, name).value();
  return {{feature}, 0, {{{{feature, threshold}}, {0, 1}}}};
}

// The leader is a column of more than mean cost, and a pair with a sum below 1 that exceeds 0.8 wins by 1.
struct Stage {
  Model model = [] {
    Model made;
    for (const double cost : {1, 9, 1, 1}) made.add_column(Column::binary(cost));
    return made;
  }();
  testing::StagedNode staged{model};
  std::shared_ptr<Rankers> rankers = std::make_shared<Rankers>(
      Rankers{{"mip"}, stump(Target::column, "cost", 1), stump(Target::pair, "sum-fraction", 0.8F), 0.5});

  Node& node() { return staged.at({0.5, 0.6, 0.3, 0.1}, 7); }
  LearnedRule rule(Rule kind) const { return {model, {.rule = kind, .rankers = rankers}}; }
};

TEST_CASE_METHOD(Stage, "A pair is taken if it wins by the margin") {
  CHECK(rule(Rule::learned_sb).choose(node()).columns == std::vector{1});
  CHECK(rule(Rule::learned_gsb).choose(node()).columns == std::vector{1, 2});
  rankers->margin = 1;
  CHECK(rule(Rule::learned_gsb).choose(node()).columns == std::vector{1});
}

TEST_CASE("The columns that are cheapest to move are those that a full sort puts first") {
  for (int seed = 0; seed < 200; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    Model model;
    for (int j = 0; j < 30; ++j) model.add_column({.upper = 1, .integer = j % 7 != 0});
    testing::StagedNode staged(model);
    std::vector<double> point;
    std::vector<int> sorted;
    for (int j = 0; j < model.column_count(); ++j) {
      staged.reduced[j] = static_cast<double>(random.between(-6, 6));
      point.push_back(0.5 * static_cast<double>(random.between(0, 2)));
      if (model.column(j).integer && point[j] != 0.5) sorted.push_back(j);
    }
    std::ranges::stable_sort(sorted, {}, [&](int j) { return std::abs(staged.reduced[j]); });
    const int count = seed % 25;
    sorted.resize(std::min<std::size_t>(count, sorted.size()));
    REQUIRE(cheapest_to_move(staged.at(point, 0), count) == sorted);
  }
}

TEST_CASE_METHOD(Stage, "The model says which child comes first") {
  rankers->first = FirstChild::down;
  CHECK(rule(Rule::learned_sb).choose(node()).first == Side::down);
  rankers->first = FirstChild::nearer;
  CHECK(rule(Rule::learned_sb).choose(node()).first == Side::up);
  CHECK(rule(Rule::learned_sb).choose(staged.at({0.5, 0.4, 0, 0}, 7)).first == Side::down);
}

TEST_CASE_METHOD(Stage, "A pair's row that binds is followed up, and a slack one is not") {
  staged.added_rows = {{{{0, 1}, {2, 1}}, 1, infinity}};
  CHECK(rule(Rule::learned_gsb).choose(staged.at({0.6, 0.5, 0.4, 0}, 7)).columns == std::vector{0});
  CHECK(rule(Rule::learned_gsb).choose(staged.at({0.6, 0.5, 0.6, 0}, 7)).columns == std::vector{1});
}

TEST_CASE_METHOD(Stage,
                 "A dive far from the cut-off rounds pairs up, unless the search began with a solution") {
  const bool has_solution = GENERATE(false, true);
  if (has_solution) staged.limit = 20;
  rankers->margin = 5;
  rankers->dive = 2;
  LearnedRule diving = rule(Rule::learned_gsb);
  const auto choose = [&](int number, int depth, double objective) {
    Node& next = node();
    next.number = number;
    next.depth = depth;
    next.objective = objective;
    return diving.choose(next).columns;
  };
  const std::vector<int> alone{1};
  const std::vector<int> far = has_solution ? alone : std::vector{1, 0};
  CHECK(choose(0, 0, 7) == alone);
  CHECK(choose(1, 1, 9) == far);
  staged.limit = 20;
  CHECK(choose(2, 2, 13) == far);    // steps of 3, and a room of 7
  CHECK(choose(3, 3, 16) == alone);  // a room of 4
  CHECK(choose(5, 1, 8) == alone);   // a new dive
}

Ranker random_ranker(Target target, Random& random) {
  Ranker ranker;
  for (int feature = 0; feature < feature_count(target); ++feature) {
    ranker.features.push_back(feature);
    ranker.trees.push_back({{{feature, static_cast<float>(random.between(1, 15)) / 10}},
                            {0, static_cast<float>(random.between(-9, 9))}});
  }
  return ranker;
}

TEST_CASE("Whatever the rankers say, the learned rules find the optimum") {
  std::int64_t branched = 0;
  for (std::uint64_t seed = 0; seed < 600; ++seed) {
    CAPTURE(seed);
    const Model model = testing::small_mip(seed, seed % 3 == 0);
    Random random(seed);
    const auto rankers = std::make_shared<const Rankers>(Rankers{{"mip"},
                                                                 random_ranker(Target::column, random),
                                                                 random_ranker(Target::pair, random),
                                                                 seed % 2 == 0 ? -1e9F : 0,
                                                                 static_cast<FirstChild>(random.below(3)),
                                                                 random.below(3)});
    mip::Options options{
        .branching = {.rule = seed % 5 == 0 ? Rule::learned_sb : Rule::learned_gsb, .rankers = rankers},
        .plain = true};
    options.cuts = false;
    Run run;
    const mip::Result result = mip::solve(model, options, run);
    const double optimum = testing::brute_force_optimum(model);
    REQUIRE(result.status == (optimum < infinity ? Status::optimal : Status::infeasible));
    if (result.objective) REQUIRE(model.sense_sign() * *result.objective == Approx(optimum).margin(1e-6));
    branched += result.nodes > 1 ? 1 : 0;
  }
  CHECK(branched > 100);
}

}  // namespace
}  // namespace sheaf::learned
