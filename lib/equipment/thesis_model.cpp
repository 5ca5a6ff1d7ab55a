#include "sheaf/equipment/thesis_model.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>

namespace sheaf::equipment {
namespace {

// The two totals come first, for those who read a solver's answer.
constexpr int imbalance_column = 0;
constexpr int changes_column = 1;

// By facility and basic type: what leaves less what arrives, with the constant part as the upper side.
class BalanceRows {
public:
  explicit BalanceRows(const Instance& instance) : instance_(instance) {}

  // A column of -1 stands for all loads of the lane.
  void haul(const Lane& lane, int type, int column) {
    if (lane.origin == lane.destination) return;
    for (const auto& [basic, trailers] : instance_.types[type].components) {
      add({lane.origin, basic}, column, trailers, lane.count);
      add({lane.destination, basic}, column, -trailers, lane.count);
    }
  }

  std::map<std::pair<int, int>, Row>& rows() { return rows_; }

private:
  void add(std::pair<int, int> key, int column, double trailers, Count loads) {
    Row& row = rows_.try_emplace(key, Row{.terms = {}, .upper = 0}).first->second;
    if (column < 0) {
      row.upper -= trailers * static_cast<double>(loads);
    } else {
      row.terms.push_back({column, trailers});
    }
  }

  const Instance& instance_;
  std::map<std::pair<int, int>, Row> rows_;
};

}  // namespace

Objective Objective::weighted(const Instance& instance) {
  Count free_loads = 0;
  for (const Lane& lane : instance.lanes) free_loads += instance.is_free(lane) ? lane.count : 0;
  return {free_loads / 2 + 1, 1};
}

ThesisModel::ThesisModel(const Instance& instance, const Objective& objective) : instance_(&instance) {
  model_.add_column({0, 0, objective.limit ? static_cast<double>(*objective.limit) : infinity}, "imbalance");
  model_.add_column({}, "changes");
  Row imbalance{{{imbalance_column, -1}}, 0, 0};
  Row changes{{{changes_column, -1}}, 0, 0};
  BalanceRows balance_rows(instance);
  for (const Lane& lane : instance.lanes) {
    first_column_.push_back(instance.is_free(lane) ? model_.column_count() : -1);
    if (!instance.is_free(lane)) {
      balance_rows.haul(lane, lane.type, -1);
      continue;
    }
    const auto loads = static_cast<double>(lane.count);
    Row all_loads{{}, loads, loads};
    for (const int type : instance.allowed(lane)) {
      const double cost = type == lane.type ? 0 : static_cast<double>(objective.change_weight);
      const int column = model_.add_column(
          {cost, 0, loads, true}, fmt::format("y{}_{}", first_column_.size(), instance.types[type].name));
      all_loads.terms.push_back({column, 1});
      if (type != lane.type) changes.terms.push_back({column, 1});
      balance_rows.haul(lane, type, column);
    }
    model_.add_row(std::move(all_loads), fmt::format("lane{}", first_column_.size()));
  }
  first_balance_column_ = model_.column_count();
  for (auto& [key, row] : balance_rows.rows()) {
    const std::string name = instance.facilities[key.first] + '_' + instance.types[key.second].name;
    const int column = model_.add_column(
        {2 * static_cast<double>(objective.imbalance_weight), 0, infinity, true}, "short_" + name);
    imbalance.terms.push_back({column, 2});
    row.terms.push_back({column, -1});
    balance_rows_.push_back(model_.add_row(std::move(row), "balance_" + name));
  }
  model_.add_row(std::move(imbalance), "total_imbalance");
  model_.add_row(std::move(changes), "total_changes");
}

int ThesisModel::column_of(int lane, int type) const {
  const std::span<const int> allowed = instance_->allowed(instance_->lanes[lane]);
  return first_column_[lane] + static_cast<int>(std::ranges::lower_bound(allowed, type) - allowed.begin());
}

std::vector<double> ThesisModel::point(const Plan& plan) const {
  const std::vector<Lane>& lanes = instance_->lanes;
  std::vector<double> values(model_.column_count());
  for (int lane = 0; lane < std::ssize(lanes); ++lane) {
    if (first_column_[lane] >= 0)
      values[column_of(lane, lanes[lane].type)] = static_cast<double>(lanes[lane].count);
  }
  for (const auto& [lane, type, count] : plan) {
    values[column_of(lane, lanes[lane].type)] -= static_cast<double>(count);
    values[column_of(lane, type)] += static_cast<double>(count);
    values[changes_column] += static_cast<double>(count);
  }
  for (std::size_t i = 0; i < balance_rows_.size(); ++i) {
    const double shortfall = violation(model_.row(balance_rows_[i]), values);
    values[first_balance_column_ + i] = shortfall;
    values[imbalance_column] += 2 * shortfall;
  }
  return values;
}

Plan ThesisModel::plan(std::span<const double> solution) const {
  Plan changes;
  for (int index = 0; index < std::ssize(first_column_); ++index) {
    if (first_column_[index] < 0) continue;
    const Lane& lane = instance_->lanes[index];
    for (const int type : instance_->allowed(lane)) {
      const Count loads = std::llround(solution[column_of(index, type)]);
      if (type != lane.type && loads > 0) changes.push_back({index, type, loads});
    }
  }
  return changes;
}

}  // namespace sheaf::equipment
