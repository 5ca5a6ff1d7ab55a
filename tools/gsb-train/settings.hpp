// The options of gsb-train. Each step takes those groups that concern it.
#pragma once
#include "common/instance_options.hpp"
#include "sheaf/formats/learned/shipped_models.hpp"
#include "sheaf/lp/engine_choice.hpp"
#include "training/pipeline.hpp"

namespace sheaf::tools {

enum class Step { all, collect, fit, select, tune, evaluate };

struct TrainSettings {
  InstanceOptions input{};
  std::vector<std::string> generate{};
  bool plain = false;
  EngineChoice engine = EngineChoice::automatic;
  learned::ShippedModels shipped{};  // for auto
  training::Recipe recipe{};
  training::Boosting boosting{};
  training::Labelling labelling{};
  std::vector<Rule> rules = training::usual_rules;
  std::string model_file{};
  std::string instances_file{};
  std::string output_file{};
  std::string card_file{};
  std::string samples_file{};
  std::string drawing_file{};
  bool json = false;
  bool progress = false;
  bool quiet = false;

  void add_to(Options& options, Step step);

  // Gives the model the settings that the options have named. If it came from a file, its own features are
  // the ones to start from unless others are named.
  void apply(const Options& options, training::TrainedModel& model);
};

}  // namespace sheaf::tools
