#include "sheaf/branching/learned/history.hpp"

namespace sheaf::learned {
namespace {

void add_to(std::vector<double>& sums, std::span<const double> values) {
  for (std::size_t j = 0; j < sums.size(); ++j) sums[j] += values[j];
}

}  // namespace

History::History(int columns, const FeatureNeeds& needs)
    : pseudocosts_(columns),
      records_(columns),
      value_sums_(needs.has(ColumnFeature::mean_value) ? columns : 0),
      reduced_cost_sums_(needs.has(ColumnFeature::mean_reduced_cost) ? columns : 0),
      follows_pseudocosts_(needs.has(ColumnFeature::mean_down_pseudocost, ColumnFeature::mean_up_pseudocost,
                                     ColumnFeature::mean_pseudocost)) {}

void History::note_node(const Node& node) {
  if (nodes_++ == 0) {
    root_objective_ = node.objective;
    began_without_solution_ = node.incumbent.cutoff() == infinity;
  }
  dive_length_ = node.number == last_number_ + 1 && node.depth == last_depth_ + 1 ? dive_length_ + 1 : 0;
  if (dive_length_ == 0) dive_objective_ = node.objective;
  dive_pace_ =
      dive_length_ > 0 ? std::optional((node.objective - dive_objective_) / dive_length_) : std::nullopt;
  last_number_ = node.number;
  last_depth_ = node.depth;
  add_to(value_sums_, node.values);
  if (!reduced_cost_sums_.empty()) add_to(reduced_cost_sums_, node.lp.reduced_costs());
  for (const int j : node.fractional) {
    ++records_[j].fractional;
    if (!follows_pseudocosts_) continue;
    for (const Side side : {Side::down, Side::up})
      records_[j].sides[static_cast<int>(side)].pseudocost_sum += pseudocosts_.rate(j, side);
  }
}

void History::note_branch(const Branch& branch) {
  ++branchings_;
  for (const int j : branch.columns) ++records_[j].branched;
}

void History::note_gain(const SetRestriction& taken, double distance, double gain) {
  pseudocosts_.record(taken, distance, gain);
  if (taken.columns.size() != 1) return;
  SideRecord& record = records_[taken.columns[0]].sides[static_cast<int>(taken.side)];
  ++record.gains;
  record.gain_sum += gain;
}

}  // namespace sheaf::learned
