// A model's accuracy, and what it saves against other rules (Yang 2020, Tables 3.3 and 3.4).
#pragma once
#include "training/trained_model.hpp"
#include "training/trial.hpp"

namespace sheaf::training {

inline const std::vector<Rule> usual_rules{Rule::pseudocost, Rule::learned_sb, Rule::learned_gsb,
                                           Rule::automatic};

class Evaluation {
public:
  struct Row {
    std::string instance;
    std::vector<Trial> trials;  // one for each rule
  };

  struct Total {
    int proven = 0;
    std::int64_t nodes = 0;
    double seconds = 0;
    double rule_share = 0;
  };

  // Savings are against the first of the rules. The model must outlive it.
  Evaluation(const TrainedModel& model, std::vector<Rule> rules, std::size_t most_samples)
      : model_(model), rules_(std::move(rules)), samples_(most_samples) {}

  // Solves the instance under each rule, and takes up to `samples` samples under learned-gsb.
  void add(const Instance& instance, int samples, const SearchSettings& settings, const Monitor& monitor);

  // For the accuracy alone, samples may also be added directly.
  SampleSet& samples() { return samples_; }

  const std::vector<Rule>& rules() const { return rules_; }
  const std::vector<Row>& rows() const { return rows_; }
  Total total(std::size_t rule) const;
  Accuracy accuracy(Target target) const;

private:
  const TrainedModel& model_;
  std::vector<Rule> rules_;
  SampleSet samples_;
  std::vector<Row> rows_;
};

}  // namespace sheaf::training
