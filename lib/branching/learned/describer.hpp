// The one code that turns a node into features, for training and for solving. It computes only what is
// needed, and follows one search.
#pragma once
#include "sheaf/branching/learned/history.hpp"
#include "sheaf/branching/learned/matrix_facts.hpp"
#include "sheaf/branching/learned/prospect.hpp"

namespace sheaf::learned {

class Describer {
public:
  // The model must outlive it.
  Describer(const Model& model, const FeatureNeeds& needs);

  // It must be told of every node that branches, before that is described.
  History& history() { return history_; }

  // Describes `columns`. The first `candidates` are fractional, and features are relative to their mean. The
  // others can only be partners.
  const FeatureTable& describe_columns(const Node& node, std::span<const int> columns, int candidates);

  // Then the interactions of `members`, which are positions in those columns: of the first alone, and of the
  // first with each other one. The table has room for all pair features.
  FeatureTable& describe_pairs(const Node& node, std::span<const int> members);

private:
  void describe(const Node& node, ColumnFeature feature);
  void describe_from_history(const Node& node, ColumnFeature feature);
  void describe_from_prospects(const Node& node, ColumnFeature feature);
  void describe_overlaps(std::span<const int> members);
  void describe_pair_estimates(const Node& node, std::span<const int> members);
  void describe_cost_reaches(const Node& node, std::span<const int> members);
  void describe_reduced_costs(const Node& node, std::span<const int> members);
  void find_prospects(const Node& node);
  Prospect prospect_by_cost(const Node& node, int position) const;

  template <class Formula>
  void write_relative(ColumnFeature feature, Formula formula);
  template <class Formula>
  void write_absolute(ColumnFeature feature, Formula formula);

  FeatureNeeds needs_;
  MatrixFacts matrix_;
  History history_;
  std::vector<int> columns_;
  int candidates_ = 0;
  std::vector<double> fractions_;
  std::vector<Prospect> prospects_;  // empty until they are needed at this node
  std::vector<Stiffness> stiffness_;
  std::vector<double> raw_;
  FeatureTable column_table_;
  FeatureTable pair_table_;
};

// One over the distance from the node's objective to the cut-off; 0 while there is none.
double inverse_room(const Node& node);

}  // namespace sheaf::learned
