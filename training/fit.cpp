#include "training/fit.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>
#include <set>

#include "sheaf/formats/learned/layout.hpp"

namespace sheaf::training {

std::vector<int> FeatureChoice::resolve(Target target, std::span<const int> column_features) const {
  if (kind == Kind::listed) return listed;
  const bool of_columns = target == Target::column;
  const int in_thesis = of_columns ? static_cast<int>(learned::ColumnFeature::mean_value) + 1
                                   : static_cast<int>(learned::Interaction::alone) + 1;
  const int in_all = of_columns ? learned::column_feature_count : learned::interaction_count;
  std::vector<int> features(kind == Kind::thesis ? in_thesis : in_all);
  std::iota(features.begin(), features.end(), 0);
  if (of_columns) return features;
  for (const int feature : column_features) features.push_back(learned::partner_feature(feature));
  for (const int feature : column_features) features.push_back(learned::product_feature(feature));
  return features;
}

RankingData ranking_data(const Samples& samples, Target target, std::span<const int> features,
                         const Labelling& labelling, bool binary_labels) {
  RankingData data{{features.begin(), features.end()}};
  const auto best = static_cast<float>(labelling.levels - 1);
  for_each_group(samples, target, features, [&](const FeatureTable& table, std::span<const float> scores) {
    data.group_sizes.push_back(scores.size());
    int entry = 0;
    for (const float label : labels_of(scores, labelling)) {
      data.labels.push_back(binary_labels ? static_cast<float>(label == best) : label);
      for (const int feature : features) data.rows.push_back(table[feature][entry]);
      ++entry;
    }
  });
  return data;
}

Fitter::Fitter(const SampleSet& samples, const FitOptions& options, const Monitor& monitor)
    : samples_(samples),
      options_(options),
      monitor_(monitor),
      all_(samples.all()),
      split_(split_by_instance(all_)) {
  if (all_.empty()) throw NothingToLearn("found no samples, so there is nothing to learn from");
  bool teaches = false;
  for (const Target target : learned::targets)
    for_each_group(all_, target, {}, [&](const FeatureTable&, std::span<const float>) { teaches = true; });
  if (!teaches)
    throw NothingToLearn("at every sampled node all branches score the same, so there is nothing to learn");
}

const SampleSplit& Fitter::split() const {
  if (!can_hold_out())
    throw NothingToLearn("found samples of one instance, expected two or more, so that some can be held out");
  return split_;
}

Fitter::Fitted Fitter::fit_ranker(const Samples& samples, Target target, std::span<const int> features,
                                  const Boosting& boosting, const Labelling& labelling) const {
  // Mean average precision knows only relevant and irrelevant.
  const RankingData data =
      ranking_data(samples, target, features, labelling, boosting.objective == "rank:map");
  Fitted fitted{{data.features}, {}};
  std::vector<double> scores(features.size());
  if (!data.group_sizes.empty() && !features.empty()) {
    const Booster booster(data, boosting, monitor_);
    fitted.ranker = booster.ranker();
    scores = booster.importance(options_.importance);
  }
  const double sum = std::accumulate(scores.begin(), scores.end(), 0.0);
  for (std::size_t k = 0; k < features.size(); ++k)
    fitted.importance.push_back({learned::feature_name(target, features[k]), sum > 0 ? scores[k] / sum : 0});
  std::ranges::stable_sort(fitted.importance, std::greater<>(), &Importance::share);
  return fitted;
}

void Fitter::note_sources(TrainedModel& model) const {
  std::set<std::string> problems;
  for (const InstanceLabel& instance : samples_.instances()) {
    model.note_seen(instance);
    problems.insert(instance.problem);
  }
  model.rankers.problems.assign(problems.begin(), problems.end());
  model.samples = std::ssize(all_);
}

std::vector<int> Fitter::first_features(const TrainedModel& model, Target target) const {
  return options_.features[static_cast<int>(target)].resolve(target, model.rankers.columns.features);
}

void Fitter::fit(TrainedModel& model) const {
  note_sources(model);
  for (const Target target : learned::targets) {
    monitor_.progress(fmt::format("fit: {}, on {} samples", learned::key_of(target), all_.size()));
    Notes& notes = model.notes_on(target);
    const std::vector<int> features = first_features(model, target);
    if (features != model.rankers[target].features) notes.selection.clear();
    Fitted fitted = fit_ranker(all_, target, features, notes.boosting, model.labelling);
    model.rankers[target] = std::move(fitted.ranker);
    if (notes.selection.empty()) notes.importance = std::move(fitted.importance);
  }
}

}  // namespace sheaf::training
