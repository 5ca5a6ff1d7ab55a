// Each feature against a value worked out from its definition in sheaf-learning(7).
#include <catch2/catch.hpp>
#include <map>

#include "sheaf/branching/learned/describer.hpp"
#include "staged_node.hpp"

namespace sheaf::learned {
namespace {

using Values = std::vector<double>;
using Expectations = std::map<std::string, Values>;
using testing::StagedNode;

// At (0.5, 0.25, 0.75, 0) the first two rows bind. The rows' mean coefficients are 1, 2 and 1.
Model worked_model() {
  Model model;
  for (const double cost : {2, 4, 10, 6}) model.add_column(Column::binary(cost));
  model.add_row({{{0, 1}, {1, 2}, {3, 1}}, 1, infinity});
  model.add_row({{{0, 1}, {1, 1}, {2, 6}}, -infinity, 5.25});
  model.add_row({{{1, 3}, {2, 1}}, -infinity, 5});
  return model;
}

// Two nodes. Between them the pseudocosts become 1, 2, 3 down and 4, 8, 6 up, where 2 and 6 are the means
// that stand in for a side never taken. The second has the objective 10, and a room of 4.
const FeatureTable& describe_worked_node(Describer& describer, StagedNode& staged) {
  History& history = describer.history();
  staged.reduced = {0, 3, 0, -1};
  history.note_node(staged.at({0.5, 0, 0.5, 1}, 8));
  history.note_branch({{0}, 0});
  history.note_branch({{0, 1}, 0});
  const auto gain = [&](int column, Side side, double distance, double amount) {
    history.note_gain({std::span(&column, 1), 0, side}, distance, amount);
  };
  gain(0, Side::up, 0.5, 2);
  gain(0, Side::down, 0.5, 0.5);
  gain(1, Side::up, 0.25, 2);
  gain(2, Side::down, 0.5, 1.5);
  staged.reduced = {0, 0, 0, 5};
  staged.limit = 14;
  Node& node = staged.at({0.5, 0.25, 0.75, 0}, 10);
  node.depth = 3;
  history.note_node(node);
  return describer.describe_columns(node, std::array{0, 1, 2, 3}, 3);
}

Values relative(Values values) {
  const double mean = (std::abs(values[0]) + std::abs(values[1]) + std::abs(values[2])) / 3;
  for (double& value : values) value /= mean;
  return values;
}

double steep(double distance) {
  return std::pow(distance, 1.5);
}

Expectations column_expectations() {
  using std::sqrt;
  return {
      {"rows", relative({2.0 / 3, 1, 2.0 / 3, 1.0 / 3})},
      {"cost", relative({0, 0.25, 1, 0.5})},
      {"cost-per-coefficient", relative({0, 0.25 / 2, 1 / 3.5, 0.5})},
      {"mean-coefficient", relative({1.5 / 3, 5.5 / 3, 4.0 / 3, 1.0 / 3})},
      {"least-coefficient", relative({0, 0.5, 0, 0})},
      {"greatest-coefficient", relative({1, 3, 3, 1})},
      {"depth", {3, 3, 3}},
      {"node-gap", {0.25, 0.25, 0.25}},
      {"node-infeasibility", {1.0 / 3, 1.0 / 3, 1.0 / 3}},
      {"down-distance", relative({0.5, 0.25, 0.75, 0})},
      {"up-distance", relative({0.5, 0.75, 0.25, 0})},
      {"value-times-cost", relative({0, 0.0625, 0.75, 0})},
      {"up-pseudocost", relative({4, 8, 6})},
      {"down-pseudocost", relative({1, 2, 3})},
      {"pseudocost", relative({2, 4, sqrt(18)})},
      {"binding-rows", relative({1, 1, 0.5, 0.5})},
      {"branched", relative({1, 0.5, 0})},
      {"basic", relative({1, 0.5, 1})},
      {"up-gain", relative({2, 2, 0})},
      {"down-gain", relative({0.5, 0, 1.5})},
      {"mean-reduced-cost", relative({0, 1.5, 0, 2})},
      // At the first node every pseudocost was 1, and the second column was integral.
      {"mean-down-pseudocost", relative({1, 2, 2})},
      {"mean-up-pseudocost", relative({2.5, 8, 3.5})},
      {"mean-pseudocost", relative({sqrt(2.5), 4, sqrt(7)})},
      {"mean-value", relative({0.5, 0.125, 0.625, 0.5})},
      // The tableau's rates are 2, 4, 8 down and 6, 12, 4 up.
      {"down-estimate", relative({1, 1, 6})},
      {"up-estimate", relative({3, 9, 1})},
      {"estimate", relative({sqrt(3), 3, sqrt(6)})},
      {"blended-estimate", relative({0.25 * sqrt(2) * steep(0.5) * 2, 0.0625 * 2 * steep(0.75) * 4,
                                     0.5625 * sqrt(8) * steep(0.25) * 10})},
      {"down-reach", {0.25, 0.25, 1.5}},
      {"up-reach", {0.75, 2.25, 0.25}},
      {"down-cost-reach", {steep(0.5) * 2 / 4, steep(0.25) * 4 / 4, steep(0.75) * 10 / 4}},
      {"up-cost-reach", {steep(0.5) * 2 / 4, steep(0.75) * 4 / 4, steep(0.25) * 10 / 4}},
      {"carried-cost", relative({1, 1, 7.5})},
      {"displaced-cost", relative({1 + 7.5 - 1, 1 + 7.5 - 3, 1 + 1 - 2.5, 1 + 1})},
  };
}

// For the first column alone, and with each of the others. Their sums are 0.75, 1.25 and 0.5.
Expectations interaction_expectations() {
  using std::hypot;
  using std::sqrt;
  const Values down{1, sqrt(2), 0.25 / hypot(1.0 / 2, 1.0 / 8), 1};
  const Values up{3, 0.25 / hypot(1.0 / 6, 1.0 / 12), sqrt(10), 3};
  const double own = steep(0.5) * 2 / 4;
  return {
      {"cost-difference", {0, 0.25, 1, 0.5}},
      {"shared-rows", {0, 2.0 / 3, 1.0 / 3, 1.0 / 3}},
      {"shared-binding-rows", {0, 1, 0.5, 0.5}},
      {"sum-fraction", {0, 0.75, 0.25, 0.5}},
      {"sum-above-one", {0, 0, 1, 0}},
      {"alone", {1, 0, 0, 0}},
      {"down-ratio", down},
      {"up-ratio", {1, up[1] / 3, up[2] / 3, 1}},
      {"ratio", {1, sqrt(down[1] * up[1] / 3), sqrt(down[2] * up[2] / 3), 1}},
      {"pair-down-reach", {0.25, down[1] / 4, down[2] / 4, 0.25}},
      {"pair-up-reach", {0.75, up[1] / 4, up[2] / 4, 0.75}},
      {"leader-down-reach", Values(4, 0.25)},
      {"leader-up-reach", Values(4, 0.75)},
      {"pair-down-cost-reach", {own, hypot(own, steep(0.25)), steep(0.25) / hypot(0.5, 0.1) / 4, own}},
      {"pair-up-cost-reach",
       {own, steep(0.25) / hypot(0.5, 0.25) / 4, hypot(own, steep(0.25) * 10 / 4), own}},
      {"leader-down-cost-reach", Values(4, own)},
      {"leader-up-cost-reach", Values(4, own)},
      {"cost-ratio", {1, 2, 5, 3}},
      {"reduced-cost", {0, 0, 0, 4}},
      {"reduced-cost-reach", {0, 0, 0, 1.25}},
  };
}

// Asks for this feature alone, so that it cannot lean on what another has prepared.
void check_feature(Target target, int feature, const Values& expected, bool has_tableau = true) {
  CAPTURE(feature_name(target, feature));
  const Model model = worked_model();
  StagedNode staged(model);
  if (has_tableau) staged.rates = {{2, 6}, {4, 12}, {8, 4}};
  const std::array features{feature};
  FeatureNeeds needs;
  needs.add(target, features);
  Describer describer(model, needs);
  const FeatureTable* table = &describe_worked_node(describer, staged);
  if (target == Target::pair) {
    const std::array members{0, 1, 2, 3};
    FeatureTable& pairs = describer.describe_pairs(staged.node(), members);
    derive_pair_features(*table, members, features, pairs);
    table = &pairs;
  }
  for (std::size_t k = 0; k < expected.size(); ++k) CHECK((*table)[feature][k] == Approx(expected[k]));
}

TEST_CASE("Each feature of a column has the value of its definition") {
  const Expectations expected = column_expectations();
  for (int feature = 0; feature < column_feature_count; ++feature)
    check_feature(Target::column, feature, expected.at(feature_name(Target::column, feature)));
}

TEST_CASE("Each feature of a pair has the value of its definition") {
  const Expectations interactions = interaction_expectations();
  for (int feature = 0; feature < interaction_count; ++feature)
    check_feature(Target::pair, feature, interactions.at(feature_name(Target::pair, feature)));
  for (auto [name, values] : column_expectations()) {
    check_feature(Target::pair, find_feature(Target::pair, "partner." + name).value(), values);
    const double leader = std::exchange(values[0], 0);
    for (double& value : values) value *= leader;
    check_feature(Target::pair, find_feature(Target::pair, "product." + name).value(), values);
  }
}

TEST_CASE("Without a tableau, the estimates come from the pseudocosts") {
  check_feature(Target::column, static_cast<int>(ColumnFeature::down_estimate), relative({0.5, 0.5, 2.25}),
                false);
  check_feature(Target::column, static_cast<int>(ColumnFeature::up_reach), {0.5, 1.5, 0.375}, false);
}

TEST_CASE("Features stay finite with empty columns, zero sums, equal costs and an objective of zero") {
  const double cost = GENERATE(0.0, 1.0, 1e300);
  Model model;
  for (int j = 0; j < 3; ++j) model.add_column(Column::binary(cost));
  if (GENERATE(false, true)) model.add_row({{{0, 1}, {1, -1}}, 0, infinity});
  StagedNode staged(model);
  staged.limit = GENERATE(0.0, infinity);
  staged.rates = {{infinity, 0}, {0, 0}, {infinity, infinity}};
  Describer describer(model, FeatureNeeds::all());
  const Node& node = staged.at({0.25, 0.25, 0.5}, 0);
  describer.history().note_node(node);
  const std::array members{0, 1, 2};
  const FeatureTable& columns = describer.describe_columns(node, members, 3);
  FeatureTable& pairs = describer.describe_pairs(node, members);
  for (int feature = 0; feature < feature_count(Target::pair); ++feature) {
    CAPTURE(feature_name(Target::pair, feature));
    derive_pair_features(columns, members, std::array{feature}, pairs);
    CHECK(std::all_of(pairs[feature], pairs[feature] + 3, [](float value) { return std::isfinite(value); }));
  }
}

}  // namespace
}  // namespace sheaf::learned
