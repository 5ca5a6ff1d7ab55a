// The integer programs of Yang (2020), section 5.1, with identical loads merged into one integer variable.
//
// Every basic type is counted at every facility, where (5.1) leaves out those that a facility does not take.
// One variable for the positive part of each balance replaces (5.2) and (5.3): the negative parts add up to
// the same, so the imbalance is twice the sum.
#pragma once
#include <optional>
#include <span>
#include <vector>

#include "sheaf/core/model.hpp"
#include "sheaf/equipment/instance.hpp"

namespace sheaf::equipment {

// Minimise imbalance_weight * imbalance + change_weight * changes.
struct Objective {
  Count imbalance_weight = 0;
  Count change_weight = 0;
  std::optional<Count> limit{};  // on the imbalance

  static Objective first_stage() { return {1, 0}; }
  static Objective second_stage(Count limit) { return {0, 1, limit}; }

  // Both stages in one. The imbalance moves in steps of two, so the least weight that serves is just over
  // half the number of loads that can change.
  static Objective weighted(const Instance& instance);
};

class ThesisModel {
public:
  // The instance must outlive this.
  ThesisModel(const Instance& instance, const Objective& objective);

  const Model& model() const { return model_; }
  std::vector<double> point(const Plan& plan) const;
  Plan plan(std::span<const double> solution) const;

private:
  int column_of(int lane, int type) const;

  const Instance* instance_;
  Model model_;
  std::vector<int> first_column_;  // of each lane; -1 unless it is free
  std::vector<int> balance_rows_;
  int first_balance_column_ = 0;
};

}  // namespace sheaf::equipment
