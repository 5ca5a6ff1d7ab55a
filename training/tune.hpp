// Tuning in two stages (Yang 2020, section 3.2.1). The first varies the depth, the learning rate, the tree
// method and the objective in turn, and judges by ndcg on held-out samples. The second solves other instances
// with the best few, and also settles which child comes first, and when a pair is taken.
#pragma once
#include "training/fit.hpp"
#include "training/trial.hpp"

namespace sheaf::training {

struct TuneOptions {
  int finalists = 2;
  Criterion criterion = Criterion::both;

  // How often the second stage solves each instance, at most.
  int trial_count() const;
};

// Keeps the model's features. Without instances there is no second stage. Throws NothingToLearn if the
// samples are of one instance.
void tune(TrainedModel& model, const Fitter& fitter, std::span<const Instance> instances,
          const TuneOptions& options, const SearchSettings& settings, const Monitor& monitor);

// A margin that tuning found suits only the ranker that it was found for. This gives `rankers` the one at
// which they take a pair at as many of the samples as `former` do. A margin of 0 suits any ranker, and stays.
void carry_margin(const learned::Rankers& former, learned::Rankers& rankers, const Samples& samples);

}  // namespace sheaf::training
