#include "training/pipeline.hpp"

#include <fmt/core.h>

#include "training/collect.hpp"

namespace sheaf::training {
namespace {

// Shares of the budget. The rest is for testing.
constexpr double collecting_share = 0.5;
constexpr double trying_share = 0.35;

}  // namespace

NothingToLearn no_samples(bool all_solved) {
  return NothingToLearn(all_solved
                            ? "the instances never branch, so there is nothing to learn: each is solved "
                              "at the root. Take harder ones, or --plain"
                            : "no search came to a first sample within its limits, so there is nothing "
                              "to learn. Allow more time or nodes, or take easier instances");
}

// Evenly, so that a stream sorted by size gives every set all sizes.
Pipeline::Pipeline(std::vector<Instance> instances, const Recipe& recipe, const Monitor& monitor)
    : recipe_(recipe), monitor_(monitor) {
  double dealt = 0;
  const auto is_due = [&](const std::vector<Instance>& set, double share) {
    return training_.size() >= 2 && static_cast<double>(set.size() + 1) <= share * dealt + 0.5;
  };
  for (Instance& instance : instances) {
    ++dealt;
    problems_.insert(instance.label.problem);
    std::vector<Instance>& set = is_due(tuning_, recipe.tuning_share)  ? tuning_
                                 : is_due(testing_, recipe.test_share) ? testing_
                                                                       : training_;
    set.push_back(std::move(instance));
  }
}

SearchSettings Pipeline::within(double seconds) const {
  SearchSettings settings = recipe_.search;
  settings.limits.seconds = std::min(settings.limits.seconds, seconds);
  return settings;
}

void Pipeline::collect_round(const TrainedModel* guide, SampleSet& samples, const SampleSink& sink) const {
  const Run clock({.seconds = recipe_.budget * collecting_share / recipe_.rounds});
  const std::size_t fair_share = recipe_.most_samples / recipe_.rounds / training_.size() + 1;
  const int most = static_cast<int>(std::min<std::size_t>(recipe_.samples, fair_share));
  std::vector<std::string> barren;
  bool all_solved = true;
  for (std::size_t k = 0; k < training_.size() && clock.seconds_left() > 0; ++k) {
    const Instance& instance = training_[k];
    monitor_.progress(fmt::format("collect: {}, {} of {}{}", instance.label.name, k + 1, training_.size(),
                                  guide != nullptr ? ", under the learned rule" : ""));
    // Of very many hard instances, some with enough time are worth more than all with too little.
    constexpr std::size_t most_parts = 30;
    const double seconds = std::max(clock.seconds_left() / static_cast<double>(training_.size() - k),
                                    clock.limits().seconds / most_parts);
    SearchSettings settings = within(seconds);
    if (guide != nullptr)
      settings.branching.rankers = std::make_shared<const learned::Rankers>(guide->rankers);
    const Collected collected = collect(instance, settings, most, monitor_, [&](Sample sample) {
      sink(instance.label, sample);
      samples.add(instance.label, std::move(sample));
    });
    monitor_.check();
    all_solved = all_solved && collected.stop == Stop::done;
    if (collected.samples == 0 && guide == nullptr)
      barren.push_back(explain_no_samples(instance.label, collected.stop));
  }
  if (samples.instances().empty()) throw no_samples(all_solved && clock.seconds_left() > 0);
  for (const std::string& sentence : barren) monitor_.warn(sentence);
}

void Pipeline::train(TrainedModel& model, const SampleSink& sink) const {
  SampleSet samples(recipe_.most_samples);
  for (int round = 0; round < recipe_.rounds; ++round) {
    if (round > 0) Fitter(samples, recipe_.fit, monitor_).fit(model);
    collect_round(round > 0 ? &model : nullptr, samples, sink);
  }
  const Fitter fitter(samples, recipe_.fit, monitor_);
  if (fitter.can_hold_out()) {
    fitter.select(model);
    const double trials =
        static_cast<double>(std::max<std::size_t>(1, tuning_.size())) * recipe_.tune.trial_count();
    tune(model, fitter, tuning_, recipe_.tune, within(recipe_.budget * trying_share / trials), monitor_);
  } else {
    monitor_.warn("only one instance gave samples, so no features are selected and nothing is tuned");
    fitter.fit(model);
  }
  // Else it would refuse a problem whose few instances were held out, or never branched.
  model.rankers.problems.assign(problems_.begin(), problems_.end());
}

Evaluation Pipeline::test(const TrainedModel& model) const {
  Evaluation evaluation(model, usual_rules, recipe_.most_samples);
  const auto searches = static_cast<double>(testing_.size() * (evaluation.rules().size() + 1));
  const double seconds = recipe_.budget * (1 - collecting_share - trying_share);
  for (const Instance& instance : testing_)
    evaluation.add(instance, recipe_.samples, within(seconds / searches), monitor_);
  return evaluation;
}

}  // namespace sheaf::training
