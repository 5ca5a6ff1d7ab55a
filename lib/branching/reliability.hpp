// Reliability branching (Achterberg, Koch and Martin, 2005): pseudocosts, with short probes for the columns
// that have been seen too rarely to trust theirs. Probes may take a share of the search's own work.
#pragma once
#include "sheaf/branching/pseudocost.hpp"

namespace sheaf {

class ReliabilityRule final : public BranchingRule {
public:
  explicit ReliabilityRule(const Model& model) : costs_(model.column_count()) {}

  Branch choose(Node& node) override;
  void observe(const SetRestriction& taken, double distance, double gain) override {
    costs_.record(taken, distance, gain);
  }

private:
  bool may_probe(const Node& node) const;
  ProbedBranch probe_and_learn(Node& node, int column);

  Pseudocosts costs_;
  std::int64_t probe_iterations_ = 0;
};

}  // namespace sheaf
