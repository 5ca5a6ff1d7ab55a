#include <fmt/core.h>

#include <algorithm>

#include "sheaf/formats/learned/layout.hpp"
#include "training/fit.hpp"

namespace sheaf::training {
namespace {

// Drops those without any importance, and a quarter of the others: one at a time would take three times as
// many fits.
std::vector<int> most_important(const std::vector<Importance>& importance, Target target, int least) {
  const std::ptrdiff_t used =
      std::ranges::count_if(importance, [](const auto& entry) { return entry.share > 0; });
  const std::ptrdiff_t count = std::max<std::ptrdiff_t>(least, used - std::max<std::ptrdiff_t>(1, used / 4));
  std::vector<int> features;
  for (const Importance& entry : std::span(importance).first(count))
    features.push_back(*learned::find_feature(target, entry.feature));
  std::ranges::sort(features);
  return features;
}

std::size_t last_good_step(const std::vector<SelectionStep>& steps, double tolerance) {
  Accuracy best;
  for (const auto& [features, accuracy] : steps) {
    best.top5 = std::max(best.top5, accuracy.top5);
    best.ndcg = std::max(best.ndcg, accuracy.ndcg);
  }
  const auto loss = [&](const Accuracy& own) {
    return std::max({best.top5 - own.top5, best.ndcg - own.ndcg, tolerance});
  };
  std::size_t chosen = 0;
  for (std::size_t k = 1; k < steps.size(); ++k) {
    if (loss(steps[k].accuracy) <= loss(steps[chosen].accuracy)) chosen = k;
  }
  return chosen;
}

}  // namespace

std::vector<int> Fitter::select_features(TrainedModel& model, Target target) const {
  Notes& notes = model.notes_on(target);
  notes.selection.clear();
  std::vector<std::vector<int>> tried{first_features(model, target)};
  while (true) {
    const int count = static_cast<int>(tried.back().size());
    const Fitted fitted = fit_ranker(split().training, target, tried.back(), notes.boosting, model.labelling);
    const Accuracy accuracy = accuracy_of(fitted.ranker, target, split().held_out, model.labelling);
    monitor_.progress(fmt::format("select: {} with {} features: top-5 {:.1f}%, ndcg {:.3f}",
                                  learned::key_of(target), count, 100 * accuracy.top5, accuracy.ndcg));
    if (notes.selection.empty()) notes.importance = fitted.importance;
    notes.selection.push_back({count, accuracy});
    if (count <= options_.least_features) return tried[last_good_step(notes.selection, options_.tolerance)];
    tried.push_back(most_important(fitted.importance, target, options_.least_features));
  }
}

void Fitter::select(TrainedModel& model) const {
  note_sources(model);
  for (const Target target : learned::targets) {
    const std::vector<int> features = select_features(model, target);
    model.rankers[target] =
        fit_ranker(all_, target, features, model.notes_on(target).boosting, model.labelling).ranker;
  }
}

}  // namespace sheaf::training
