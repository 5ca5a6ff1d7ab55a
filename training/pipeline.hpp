// From instances to a model: collect, fit, collect again under the learned rule, select, tune and evaluate.
#pragma once
#include <set>

#include "training/evaluate.hpp"
#include "training/tune.hpp"

namespace sheaf::training {

struct Recipe {
  SearchSettings search{};
  int samples = 100;  // from each instance in each round
  std::size_t most_samples = 5000;
  int rounds = 2;
  double budget = 360;  // seconds for all searches together
  double tuning_share = 0.2;
  double test_share = 0.1;
  FitOptions fit{};
  TuneOptions tune{};
};

class Pipeline {
public:
  using SampleSink = std::function<void(const InstanceLabel&, const Sample&)>;

  // Deals the instances, which must be distinct, out to training, tuning and testing. The recipe and the
  // monitor must outlive it.
  Pipeline(std::vector<Instance> instances, const Recipe& recipe, const Monitor& monitor);

  // Takes the settings of `model`, and makes it one for the problems of all the instances. `sink` sees each
  // sample as it is taken. Throws NothingToLearn.
  void train(TrainedModel& model, const SampleSink& sink) const;

  // On the instances that train() has not seen.
  Evaluation test(const TrainedModel& model) const;

private:
  void collect_round(const TrainedModel* guide, SampleSet& samples, const SampleSink& sink) const;
  SearchSettings within(double seconds) const;

  const Recipe& recipe_;
  const Monitor& monitor_;
  std::set<std::string> problems_;
  std::vector<Instance> training_;
  std::vector<Instance> tuning_;
  std::vector<Instance> testing_;
};

// The message for instances that gave no sample at all.
NothingToLearn no_samples(bool all_solved);

}  // namespace sheaf::training
