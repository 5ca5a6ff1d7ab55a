// Rankers together with how they were made, which one step hands to the next in a model file's card.
#pragma once
#include <array>

#include "sheaf/formats/learned/model_file.hpp"
#include "training/accuracy.hpp"
#include "training/booster.hpp"

namespace sheaf::training {

struct Importance {
  std::string feature;
  double share = 0;
};

struct SelectionStep {
  int features = 0;
  Accuracy accuracy{};  // on held-out instances
};

// Of one ranker.
struct Notes {
  Boosting boosting{};
  std::vector<Importance> importance{};  // the greatest first; from before the selection, if there was one
  std::vector<SelectionStep> selection{};
};

struct TrainedModel {
  learned::Rankers rankers{};
  std::array<Notes, 2> notes{};
  Labelling labelling{};
  std::vector<InstanceLabel> instances{};  // all that training or tuning has seen
  std::int64_t samples = 0;

  Notes& notes_on(Target target) { return notes[static_cast<int>(target)]; }
  const Notes& notes_on(Target target) const { return notes[static_cast<int>(target)]; }
  bool has_seen(std::uint64_t digest) const;
  void note_seen(const InstanceLabel& instance);
};

learned::ModelFile to_file(const TrainedModel& model);

// What the card lacks, or has out of range, keeps its default.
TrainedModel from_file(const learned::ModelFile& file);

// To four places.
Value rounded_value(double number);

}  // namespace sheaf::training
