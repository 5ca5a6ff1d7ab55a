// The integer program over what prices leave open.
//
// A plan that scores no worse than a target lies within a known slack of the prices' bound, and each dear
// option and each balance of the wrong sign uses some of it up. Near the optimum that fixes most loads.
// What remains has a column for all options of a lane but one, and a column for the negative part of each
// balance. The imbalance is a constant plus twice those, so the search sees its parity.
#pragma once
#include <vector>

#include "sheaf/core/model.hpp"
#include "sheaf/equipment/prices.hpp"
#include "sheaf/equipment/subproblem.hpp"

namespace sheaf::equipment {

class ResidualModel {
public:
  // Its solutions are the plans with at most the target's imbalance and, in the second stage, its changes.
  // The objective is that of the prices' stage.
  ResidualModel(const Problem& problem, const Prices& prices, Score target);

  const Model& model() const { return model_; }

  // Whether it is plain without a search that there is no such plan. The model is then incomplete.
  bool is_empty() const { return is_empty_; }

  Amounts amounts(std::span<const double> solution) const;

private:
  void add_lane(int lane, const Prices& prices);
  void add_balances(const Prices& prices, Count most_imbalance);
  void add_row(Row row);

  __int128_t slack_;
  Restriction restriction_;
  Model model_;
  std::vector<int> columns_;  // of each option; -1 for the one that takes the rest of its lane
  std::vector<Row> balances_;
  std::vector<Count> net_;  // and the changes, when all columns are zero
  Count changes_;
  Row change_terms_;
  bool is_empty_ = false;
};

}  // namespace sheaf::equipment
