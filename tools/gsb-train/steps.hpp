// The steps of gsb-train as filters, and all of them as one.
#pragma once
#include "common/output.hpp"
#include "sources.hpp"

namespace sheaf::tools {

class Trainer {
public:
  // `files` may be empty. The options must have been parsed into the settings. All must outlive it.
  Trainer(const Options& options, TrainSettings& settings, const Arguments& files,
          const training::Monitor& monitor);

  // `command` is for the card.
  Exit run(Step step, std::string_view command);

private:
  void train(std::string_view command);
  void collect();
  void refine(Step step);
  void evaluate();

  void read_instances(const Sources::Visitor& visit);
  std::vector<training::Instance> tuning_instances(const training::SampleSet& samples);
  void admit_to_evaluation(const training::InstanceLabel& instance);
  void load_model(const std::string& path);
  void require_clean_input() const;
  void write_model();
  void draw() const;

  TrainSettings& settings_;
  const Arguments& files_;
  const training::Monitor& monitor_;
  Sources sources_;
  Output output_;
  training::TrainedModel model_;
  std::string model_path_;  // empty while there is no model
};

}  // namespace sheaf::tools
