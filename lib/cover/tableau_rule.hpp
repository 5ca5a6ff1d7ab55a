// The branching rule that `auto` uses for coverings. It reads what each child will gain off the tableau, and
// solves no LP to find out.
//
// The score is the geometric mean of the two gains that the stiffness predicts, times the cost that the
// column carries at the node's point, times the root of 1 - x. A dear column at a high value makes both
// children hard.
#pragma once
#include "sheaf/branching/reliability.hpp"

namespace sheaf::cover {

class TableauRule final : public BranchingRule {
public:
  explicit TableauRule(const Model& model) : without_tableau_(model) {}

  Branch choose(Node& node) override;
  void observe(const SetRestriction& taken, double distance, double gain) override {
    without_tableau_.observe(taken, distance, gain);
  }

private:
  ReliabilityRule without_tableau_;
  std::vector<Stiffness> stiffness_;
};

}  // namespace sheaf::cover
