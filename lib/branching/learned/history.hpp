// What a search has seen of each column so far. A rule is shown only the nodes that branch, so its means
// are over those, the present one included.
#pragma once
#include "sheaf/branching/learned/features.hpp"
#include "sheaf/branching/pseudocost.hpp"

namespace sheaf::learned {

class History {
public:
  History(int columns, const FeatureNeeds& needs);

  void note_node(const Node& node);
  void note_branch(const Branch& branch);
  void note_gain(const SetRestriction& taken, double distance, double gain);

  const Pseudocosts& pseudocosts() const { return pseudocosts_; }
  double root_objective() const { return root_objective_; }
  bool began_without_solution() const { return began_without_solution_; }

  // A dive is a row of nodes, each a child of the one solved before. This is the mean gain of its steps up to
  // the present node, or nothing at its first.
  std::optional<double> dive_pace() const { return dive_pace_; }

  double share_branched(int column) const { return records_[column].branched / std::max(1.0, branchings_); }
  double share_fractional(int column) const { return records_[column].fractional / nodes_; }
  double mean_value(int column) const { return value_sums_[column] / nodes_; }
  double mean_reduced_cost(int column) const { return reduced_cost_sums_[column] / nodes_; }

  // Zero for a side that was never taken.
  double mean_gain(int column, Side side) const {
    const SideRecord& record = records_[column].sides[static_cast<int>(side)];
    return record.gain_sum / std::max(1.0, record.gains);
  }

  // Over the nodes at which the column was fractional.
  double mean_pseudocost(int column, Side side) const {
    const Record& record = records_[column];
    return record.sides[static_cast<int>(side)].pseudocost_sum / std::max(1.0, record.fractional);
  }

private:
  struct SideRecord {
    double gains = 0;
    double gain_sum = 0;
    double pseudocost_sum = 0;
  };
  struct Record {
    double branched = 0;
    double fractional = 0;
    std::array<SideRecord, 2> sides{};
  };

  Pseudocosts pseudocosts_;
  std::vector<Record> records_;
  // These cost a pass over all columns at each node, and stay empty unless they are needed.
  std::vector<double> value_sums_;
  std::vector<double> reduced_cost_sums_;
  bool follows_pseudocosts_;
  double root_objective_ = 0;
  bool began_without_solution_ = false;
  std::int64_t last_number_ = -1;
  int last_depth_ = 0;
  int dive_length_ = 0;
  double dive_objective_ = 0;  // at its first node
  std::optional<double> dive_pace_;
  double nodes_ = 0;
  double branchings_ = 0;
};

}  // namespace sheaf::learned
