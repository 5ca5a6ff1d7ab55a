#include "training/trained_model.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

#include "sheaf/formats/learned/layout.hpp"
#include "sheaf/formats/text/scanner.hpp"

namespace sheaf::training {
namespace {

Value::Object write_notes(const Notes& notes) {
  Value::Array importance;
  for (const auto& [feature, share] : notes.importance)
    importance.emplace_back(Value::Object{{"feature", feature}, {"share", rounded_value(share)}});
  Value::Array selection;
  for (const auto& [features, accuracy] : notes.selection) {
    selection.emplace_back(Value::Object{{"features", features},
                                         {"top1", rounded_value(accuracy.top1)},
                                         {"top5", rounded_value(accuracy.top5)},
                                         {"ndcg", rounded_value(accuracy.ndcg)}});
  }
  const Boosting& boosting = notes.boosting;
  return {{"trees", boosting.trees},          {"depth", boosting.depth},
          {"learning_rate", boosting.rate},   {"tree_method", boosting.method},
          {"objective", boosting.objective},  {"importance", std::move(importance)},
          {"selection", std::move(selection)}};
}

std::span<const Value> elements_of(const Value& value) {
  const auto* const list = value.as<Value::Array>();
  return list != nullptr ? std::span(*list) : std::span<const Value>();
}

template <class Number>
void take_number(const Value& value, Number& target, double least, double most) {
  const std::optional<double> number = parse_real(value.word());
  if (number && *number >= least && *number <= most) target = static_cast<Number>(*number);
}

void take_word(const Value& value, std::string& target, const std::vector<std::string>& words) {
  if (std::ranges::count(words, value.word()) > 0) target = value.word();
}

Notes read_notes(const Value& card) {
  Notes notes;
  take_number(card["trees"], notes.boosting.trees, 1, 1e4);
  take_number(card["depth"], notes.boosting.depth, 1, learned::Tree::most_levels);
  take_number(card["learning_rate"], notes.boosting.rate, 0, 1);
  take_word(card["tree_method"], notes.boosting.method, tree_methods);
  take_word(card["objective"], notes.boosting.objective, ranking_objectives);
  for (const Value& entry : elements_of(card["importance"])) {
    notes.importance.push_back({std::string(entry["feature"].word())});
    take_number(entry["share"], notes.importance.back().share, 0, 1);
  }
  for (const Value& entry : elements_of(card["selection"])) {
    SelectionStep& step = notes.selection.emplace_back();
    take_number(entry["features"], step.features, 0, learned::feature_count(Target::pair));
    take_number(entry["top1"], step.accuracy.top1, 0, 1);
    take_number(entry["top5"], step.accuracy.top5, 0, 1);
    take_number(entry["ndcg"], step.accuracy.ndcg, 0, 1);
  }
  return notes;
}

}  // namespace

Value rounded_value(double number) {
  return std::round(number * 1e4) / 1e4;
}

bool TrainedModel::has_seen(std::uint64_t digest) const {
  return std::ranges::count(instances, digest, &InstanceLabel::digest) > 0;
}

void TrainedModel::note_seen(const InstanceLabel& instance) {
  if (!has_seen(instance.digest)) instances.push_back(instance);
}

learned::ModelFile to_file(const TrainedModel& model) {
  std::vector<InstanceLabel> labels = model.instances;
  std::ranges::stable_sort(labels, {}, &InstanceLabel::name);
  Value::Array instances;
  for (const InstanceLabel& label : labels)
    instances.emplace_back(
        Value::Object{{"name", label.name}, {"digest", fmt::format("{:016x}", label.digest)}});
  Value::Object card{{"samples", model.samples},
                     {"levels", model.labelling.levels},
                     {"top", model.labelling.top},
                     {"closeness", model.labelling.closeness}};
  for (const Target target : learned::targets)
    card.push_back({std::string(learned::key_of(target)), write_notes(model.notes_on(target))});
  card.push_back({"instances", std::move(instances)});
  return {model.rankers, std::move(card)};
}

TrainedModel from_file(const learned::ModelFile& file) {
  TrainedModel model{file.rankers};
  const Value& card = file.card;
  take_number(card["samples"], model.samples, 0, 1e15);
  take_number(card["levels"], model.labelling.levels, 2, 30);
  take_number(card["top"], model.labelling.top, 1, 1e6);
  take_number(card["closeness"], model.labelling.closeness, 0, 1);
  for (const Target target : learned::targets)
    model.notes_on(target) = read_notes(card[learned::key_of(target)]);
  for (const Value& entry : elements_of(card["instances"])) {
    InstanceLabel& label = model.instances.emplace_back();
    label.name = entry["name"].word();
    const std::string_view digits = entry["digest"].word();
    std::from_chars(digits.begin(), digits.end(), label.digest, 16);
  }
  return model;
}

}  // namespace sheaf::training
