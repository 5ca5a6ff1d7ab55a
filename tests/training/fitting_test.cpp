#include <catch2/catch.hpp>
#include <set>

#include "sheaf/formats/learned/layout.hpp"
#include "sheaf/formats/text/input.hpp"
#include "training/tune.hpp"

namespace sheaf::training {
namespace {

using Floats = std::vector<float>;

// The score depends on two features. Values repeat, so that many lie exactly on a threshold.
SampleSet planted_samples(int instances, int nodes) {
  constexpr int candidates = 19;
  SampleSet samples(100'000);
  Random random(1);
  for (int node = 0; node < instances * nodes; ++node) {
    Sample sample;
    sample.columns.resize(learned::column_feature_count, candidates);
    for (int k = 0; k < candidates; ++k) {
      for (int feature = 0; feature < learned::column_feature_count; ++feature)
        sample.columns[feature][k] = static_cast<float>(random.below(40)) / 13;
      sample.candidates.push_back({sample.columns[9][k] * (1 + sample.columns[20][k])});
    }
    samples.add({"planted", "mip", static_cast<std::uint64_t>(node % instances)}, std::move(sample));
  }
  return samples;
}

TEST_CASE("Labels are the ranks of the thesis, turned round") {
  // Three are above 0.9 of the best. The range from 92 down to 2 has three parts of 30.
  CHECK(labels_of(Floats{2, 100, 95, 92, 90, 63, 62, 33, 32}, {4, 2, 0.9}) ==
        Floats{0, 3, 3, 3, 2, 2, 1, 1, 0});
  // Only one is close, so the best rank is filled up to two.
  CHECK(labels_of(Floats{100, 10, 9, 1}, {3, 2, 0.9}) == Floats{2, 2, 1, 0});
  CHECK(labels_of(Floats{5, 1}, {3, 2, 0.9}) == Floats{2, 0});
  CHECK(labels_of(Floats{9, 1, 1, 1}, {3, 1, 0.9}) == Floats{2, 0, 0, 0});
}

TEST_CASE("A ranker that went through a model file predicts as XGBoost does, bit for bit") {
  const Boosting boosting{12, GENERATE(1, 4, 8), 0.3, GENERATE(from_range(tree_methods)),
                          GENERATE(from_range(ranking_objectives))};
  CAPTURE(boosting.depth, boosting.method, boosting.objective);
  const SampleSet samples = planted_samples(2, 15);
  const std::vector features{20, 3, 9};
  const Booster booster(
      ranking_data(samples.all(), Target::column, features, {}, boosting.objective == "rank:map"), boosting,
      {});
  const learned::ModelFile file{{{"mip"}, booster.ranker()}};
  const learned::Rankers read = learned::read_model_file(text_from(learned::write_model_file(file))).rankers;
  CHECK(read == file.rankers);
  Floats all;
  for_each_group(samples.all(), Target::column, features, [&](const FeatureTable& table, auto /*scores*/) {
    Floats scores;
    read.columns.score(table, table.entries(), scores);
    all.insert(all.end(), scores.begin(), scores.end());
  });
  CHECK(std::set(all.begin(), all.end()).size() > 4);
  CHECK(all == booster.predictions());
}

TEST_CASE("Accuracy counts ties, for the ranker and for a random pick") {
  SampleSet samples(10);
  for (const Floats& scores : {Floats{9, 9, 8, 7, 6, 5, 4, 3}, Floats{2, 9, 8, 7, 6, 2, 1, 1},
                               Floats{1, 9, 8, 7, 6, 5, 4, 3}, Floats(8, 1)}) {
    Sample sample;
    sample.columns.resize(1, 8);
    for (const float score : scores) sample.candidates.push_back({score});
    samples.add({}, sample);
  }
  // Without trees it picks the first.
  const Accuracy accuracy = accuracy_of({}, Target::column, samples.all(), {});
  CHECK(accuracy.nodes == 3);
  CHECK(accuracy.top1 == Approx(1.0 / 3));
  CHECK(accuracy.top5 == Approx(2.0 / 3));
  CHECK(accuracy.random_top1 == Approx((2 + 1 + 1) / 24.0));
  CHECK(accuracy.random_top5 == Approx((5 + 6 + 5) / 24.0));
}

TEST_CASE("No instance is on both sides of the split") {
  const SampleSet samples = planted_samples(8, 3);
  const SampleSplit split = split_by_instance(samples.all());
  CHECK(split.held_out.size() == 6);
  CHECK(split.training.size() == 18);
  for (const Sample* held : split.held_out)
    CHECK(std::ranges::count(split.training, held->instance, &Sample::instance) == 0);
}

TEST_CASE("Selection ends at five features, among them the two that matter") {
  const SampleSet samples = planted_samples(4, 60);
  const FitOptions options{.tolerance = 0.03};
  const Monitor monitor;
  TrainedModel model;
  Fitter(samples, options, monitor).select(model);
  CHECK(model.rankers.columns.features.size() == 5);
  CHECK_THAT(model.rankers.columns.features, Catch::Contains(std::vector{9, 20}));
  CHECK(model.notes_on(Target::column).selection.back().accuracy.top5 > 0.95);
}

TEST_CASE("The features of the thesis number 25, and 6 + 2u") {
  const FeatureChoice thesis{FeatureChoice::Kind::thesis};
  CHECK(thesis.resolve(Target::column, {}).size() == 25);
  CHECK(thesis.resolve(Target::pair, std::array{1, 9, 15}).size() == 12);
}

TEST_CASE("A margin is carried to a new ranker so that as many pairs are taken") {
  constexpr int feature = static_cast<int>(learned::Interaction::sum_fraction);
  SampleSet samples(10);
  for (const float fraction : {0.1F, 0.3F, 0.6F, 0.9F}) {
    Sample sample{.members = {0, 1}, .pairs = {{1}, {2}}};
    sample.interactions.resize(learned::interaction_count, 2);
    sample.interactions[feature][0] = 0;
    sample.interactions[feature][1] = fraction;
    samples.add({}, sample);
  }
  // The four pairs lead by 0, 1, 2 and 3 steps.
  const auto ranker = [&](float step) {
    const learned::Tree tree{{{feature, 0.5F}, {feature, 0.2F}, {feature, 0.8F}},
                             {0, step, 2 * step, 3 * step}};
    return learned::Ranker{{feature}, 0, {tree}};
  };
  const auto carried = [&](float margin) {
    learned::Rankers rankers{.pairs = ranker(10), .margin = margin};
    carry_margin({.pairs = ranker(1), .margin = margin}, rankers, samples.all());
    return rankers.margin;
  };
  CHECK(carried(5) == 30);
  CHECK(carried(1.5) == 10);
  CHECK(carried(0) == 0);
  CHECK(carried(-1) < 0);
}

TEST_CASE("A setting wins by a steady gain or by proofs, and not by noise") {
  const auto trials = [](std::vector<std::int64_t> nodes, Stop stop = Stop::done) {
    std::vector<Trial> made(nodes.size());
    for (std::size_t k = 0; k < nodes.size(); ++k) made[k].solved = {stop, nodes[k], 0.1};
    return made;
  };
  const std::vector<Trial> holder = trials({1000, 1000, 1000});
  CHECK(is_clearly_better(trials({950, 970, 960}), holder, Criterion::nodes));
  CHECK_FALSE(is_clearly_better(trials({400, 1500, 1200}), holder, Criterion::nodes));
  CHECK_FALSE(is_clearly_better(trials({995, 994, 995}), holder, Criterion::nodes));
  CHECK_FALSE(is_clearly_better(holder, holder, Criterion::nodes));
  CHECK_FALSE(is_clearly_better(trials({10, 10, 10}, Stop::time), holder, Criterion::nodes));
  CHECK(is_clearly_better(holder, trials({10, 10, 10}, Stop::time), Criterion::nodes));
}

}  // namespace
}  // namespace sheaf::training
