// What the features need of the model's costs and rows. Only that is prepared, so a ranker that looks at
// neither costs no pass over the matrix.
#pragma once
#include "sheaf/branching/learned/features.hpp"
#include "sheaf/search/node.hpp"

namespace sheaf::learned {

class MatrixFacts {
public:
  // The model must outlive it.
  MatrixFacts(const Model& model, const FeatureNeeds& needs);

  // One of the first six features, before it is normalised.
  double static_feature(ColumnFeature feature, int column) const;

  // Between 0 for the least cost and 1 for the greatest.
  double cost_position(int column) const { return (model_.column(column).cost - least_cost_) * cost_factor_; }

  // Finds the model's rows that hold with equality at the node's point.
  void find_binding_rows(const Node& node);
  double share_of_binding_rows(int column) const;

  // For each of `columns`, the sum of |cost * value| over the other columns that share a row with it.
  std::vector<double> cost_of_neighbours(const Node& node, std::span<const int> columns) const;

  // The shares of all rows, and of the binding ones, that hold both the leader and the partner.
  struct Overlap {
    double rows = 0;
    double binding_rows = 0;
  };
  void set_leader(int column);
  Overlap overlap_with(int partner) const;

private:
  void summarise_coefficients();

  // Of a column's coefficients, each over the mean of its row.
  struct Summary {
    double mean = 0;
    double least = 0;
    double greatest = 0;
  };

  const Model& model_;
  double least_cost_ = infinity;
  double cost_factor_ = 0;
  TermsByColumn columns_;
  std::vector<Summary> summaries_;
  std::vector<double> activities_;
  std::vector<std::uint8_t> is_binding_;
  double binding_share_ = 0;  // of one binding row among all
  std::vector<std::uint8_t> holds_leader_;
  int leader_ = 0;
};

}  // namespace sheaf::learned
