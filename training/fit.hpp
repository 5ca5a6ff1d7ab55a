// Fits rankers to samples, and selects their features (Yang 2020, sections 3.2.1 and 3.2.2).
#pragma once
#include "training/trained_model.hpp"

namespace sheaf::training {

// The features that a ranker starts from.
struct FeatureChoice {
  enum class Kind { all, thesis, listed };
  Kind kind = Kind::all;
  std::vector<int> listed{};

  // Unless they are listed, a pair has its interactions and two features for each of `column_features`.
  std::vector<int> resolve(Target target, std::span<const int> column_features) const;
};

struct FitOptions {
  std::array<FeatureChoice, 2> features{};
  std::string importance = "total_gain";
  int least_features = 5;
  double tolerance = 0.015;  // the loss in top-5 accuracy or ndcg that fewer features may cost
};

RankingData ranking_data(const Samples& samples, Target target, std::span<const int> features,
                         const Labelling& labelling, bool binary_labels);

class Fitter {
public:
  // All must outlive it.
  Fitter(const SampleSet& samples, const FitOptions& options, const Monitor& monitor);

  // These take the settings of `model`, and replace its rankers.
  void fit(TrainedModel& model) const;

  // Drops the least important features step by step, and keeps the fewest that lose little accuracy on
  // held-out instances. Throws NothingToLearn if there is only one instance.
  void select(TrainedModel& model) const;

  struct Fitted {
    learned::Ranker ranker;  // without trees if the samples teach nothing
    std::vector<Importance> importance;
  };
  Fitted fit_ranker(const Samples& samples, Target target, std::span<const int> features,
                    const Boosting& boosting, const Labelling& labelling) const;

  // Notes the samples' instances and problems in the model.
  void note_sources(TrainedModel& model) const;

  const Samples& all() const { return all_; }
  bool can_hold_out() const { return !split_.held_out.empty(); }
  const SampleSplit& split() const;

private:
  std::vector<int> first_features(const TrainedModel& model, Target target) const;
  std::vector<int> select_features(TrainedModel& model, Target target) const;

  const SampleSet& samples_;
  const FitOptions& options_;
  const Monitor& monitor_;
  Samples all_;
  SampleSplit split_;
};

}  // namespace sheaf::training
