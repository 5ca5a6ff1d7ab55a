// Pseudocost branching (Benichou and others, 1971): a column is expected to gain, for each unit that it is
// moved, what it gained on average before. A column never branched on is taken to be an average one.
#pragma once
#include <array>

#include "sheaf/branching/score.hpp"

namespace sheaf {

class Pseudocosts {
public:
  explicit Pseudocosts(int columns) : columns_(columns) {}

  // Sets of several columns teach nothing about any one of them, and are ignored.
  void record(const SetRestriction& taken, double distance, double gain);

  // The expected gain in objective for each unit of distance.
  double rate(int column, Side side) const;

  // How often the column's less known side has been seen.
  int observations(int column) const {
    return std::min(columns_[column][0].count, columns_[column][1].count);
  }

  Gains expected_gains(const Node& node, int column) const;

private:
  struct Mean {
    double sum = 0;
    int count = 0;
  };

  std::vector<std::array<Mean, 2>> columns_;
  std::array<Mean, 2> overall_{};
};

class PseudocostRule final : public BranchingRule {
public:
  explicit PseudocostRule(const Model& model) : costs_(model.column_count()) {}

  Branch choose(Node& node) override;
  void observe(const SetRestriction& taken, double distance, double gain) override {
    costs_.record(taken, distance, gain);
  }

private:
  Pseudocosts costs_;
};

}  // namespace sheaf
