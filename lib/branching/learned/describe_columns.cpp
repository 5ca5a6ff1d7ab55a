#include "sheaf/branching/learned/describer.hpp"

namespace sheaf::learned {
namespace {

double size_or_one(double objective) {
  return objective == 0 ? 1 : std::abs(objective);
}

double mean_infeasibility(const Node& node) {
  double sum = 0;
  for (const int j : node.fractional) sum += std::abs(node.values[j] - std::rint(node.values[j]));
  return sum / static_cast<double>(node.fractional.size());
}

}  // namespace

double inverse_room(const Node& node) {
  return 1 / std::max(node.incumbent.cutoff() - node.objective,
                      tolerance::objective * size_or_one(node.objective));
}

Describer::Describer(const Model& model, const FeatureNeeds& needs)
    : needs_(needs), matrix_(model, needs), history_(model.column_count(), needs) {}

const FeatureTable& Describer::describe_columns(const Node& node, std::span<const int> columns,
                                                int candidates) {
  columns_.assign(columns.begin(), columns.end());
  candidates_ = candidates;
  fractions_.assign(columns.size(), 0);
  for (int k = 0; k < candidates; ++k) fractions_[k] = fractional_part(node.values[columns[k]]);
  prospects_.clear();
  if (needs_.has(ColumnFeature::binding_rows, Interaction::shared_binding_rows))
    matrix_.find_binding_rows(node);
  column_table_.resize(column_feature_count, static_cast<int>(columns.size()));
  for (int feature = 0; feature < column_feature_count; ++feature) {
    if (needs_.columns[feature]) describe(node, static_cast<ColumnFeature>(feature));
  }
  return column_table_;
}

// A formula takes a column and its position.
template <class Formula>
void Describer::write_relative(ColumnFeature feature, Formula formula) {
  raw_.resize(columns_.size());
  for (int k = 0; k < std::ssize(columns_); ++k) raw_[k] = formula(columns_[k], k);
  write_normalised(raw_, candidates_, column_table_[feature]);
}

template <class Formula>
void Describer::write_absolute(ColumnFeature feature, Formula formula) {
  float* const line = column_table_[feature];
  for (int k = 0; k < std::ssize(columns_); ++k) line[k] = tamed(formula(columns_[k], k));
}

void Describer::describe(const Node& node, ColumnFeature feature) {
  using enum ColumnFeature;
  if (feature <= greatest_coefficient)
    return write_relative(feature, [&](int j, int) { return matrix_.static_feature(feature, j); });
  const auto write_for_all = [&](double value) { write_absolute(feature, [=](int, int) { return value; }); };
  switch (feature) {
    case depth:
      return write_for_all(node.depth);
    case node_gap:
      return write_for_all(std::abs(node.objective - history_.root_objective()) /
                           size_or_one(history_.root_objective()));
    case node_infeasibility:
      return write_for_all(mean_infeasibility(node));
    case down_distance:
      return write_relative(feature, [&](int, int k) { return fractions_[k]; });
    case up_distance:
      return write_relative(feature, [&](int, int k) { return k < candidates_ ? 1 - fractions_[k] : 0; });
    case value_times_cost:
      return write_relative(feature, [&](int j, int) { return node.values[j] * matrix_.cost_position(j); });
    case binding_rows:
      return write_relative(feature, [&](int j, int) { return matrix_.share_of_binding_rows(j); });
    case down_cost_reach:
    case up_cost_reach:
      return write_absolute(feature, [&, per_room = inverse_room(node)](int, int k) {
        const Gains gains = gains_of<steeply>(prospect_by_cost(node, k));
        return (feature == down_cost_reach ? gains.down : gains.up) * per_room;
      });
    case carried_cost:
      return write_relative(
          feature, [&](int j, int k) { return std::abs(node.model.column(j).cost) * fractions_[k]; });
    case displaced_cost:
      return write_relative(feature, [&, around = matrix_.cost_of_neighbours(node, columns_)](int j, int k) {
        return around[k] - (k < candidates_ ? std::abs(node.model.column(j).cost) * (1 - fractions_[k]) : 0);
      });
    default:
      return feature < down_estimate ? describe_from_history(node, feature)
                                     : describe_from_prospects(node, feature);
  }
}

void Describer::describe_from_history(const Node& node, ColumnFeature feature) {
  using enum ColumnFeature;
  const double scale = 1 / size_or_one(node.objective);
  const auto now = [&](int j, Side side) { return scale * history_.pseudocosts().rate(j, side); };
  const auto mean = [&](int j, Side side) { return scale * history_.mean_pseudocost(j, side); };
  const Side side =
      feature == up_pseudocost || feature == up_gain || feature == mean_up_pseudocost ? Side::up : Side::down;
  switch (feature) {
    case up_pseudocost:
    case down_pseudocost:
      return write_relative(feature, [&](int j, int) { return now(j, side); });
    case pseudocost:
      return write_relative(feature,
                            [&](int j, int) { return std::sqrt(now(j, Side::down) * now(j, Side::up)); });
    case branched:
      return write_relative(feature, [&](int j, int) { return history_.share_branched(j); });
    case basic:
      return write_relative(feature, [&](int j, int) { return history_.share_fractional(j); });
    case up_gain:
    case down_gain:
      return write_relative(feature, [&](int j, int) { return scale * history_.mean_gain(j, side); });
    case mean_reduced_cost:
      return write_relative(feature, [&](int j, int) { return scale * history_.mean_reduced_cost(j); });
    case mean_down_pseudocost:
    case mean_up_pseudocost:
      return write_relative(feature, [&](int j, int) { return mean(j, side); });
    case mean_pseudocost:
      return write_relative(feature,
                            [&](int j, int) { return std::sqrt(mean(j, Side::down) * mean(j, Side::up)); });
    default:
      return write_relative(feature, [&](int j, int) { return history_.mean_value(j); });
  }
}

void Describer::describe_from_prospects(const Node& node, ColumnFeature feature) {
  find_prospects(node);
  const auto gains = [&](int k) { return gains_of<linearly>(prospects_[k]); };
  const double per_room = inverse_room(node);
  switch (feature) {
    case ColumnFeature::down_estimate:
      return write_relative(feature, [&](int, int k) { return gains(k).down; });
    case ColumnFeature::up_estimate:
      return write_relative(feature, [&](int, int k) { return gains(k).up; });
    case ColumnFeature::estimate:
      return write_relative(feature, [&](int, int k) { return std::sqrt(gains(k).down * gains(k).up); });
    case ColumnFeature::blended_estimate:
      return write_relative(feature, [&](int j, int k) {
        const auto& [fraction, rates] = prospects_[k];
        return fraction * fraction * std::sqrt(rates.down) * steeply(1 - fraction) *
               std::abs(node.model.column(j).cost);
      });
    case ColumnFeature::down_reach:
      return write_absolute(feature, [&](int, int k) { return gains(k).down * per_room; });
    default:
      return write_absolute(feature, [&](int, int k) { return gains(k).up * per_room; });
  }
}

// From the tableau if there is one, and else from the pseudocosts.
void Describer::find_prospects(const Node& node) {
  if (!prospects_.empty()) return;
  prospects_.resize(columns_.size());
  stiffness_.resize(candidates_);
  const double dual = typical_dual(node);
  const bool has_tableau = node.lp.stiffness(std::span(columns_).first(candidates_), dual, stiffness_);
  const double steepest = 1e3 * dual;  // for a column that nothing can make up for
  const Pseudocosts& costs = history_.pseudocosts();
  for (int k = 0; k < candidates_; ++k) {
    const Stiffness rates =
        has_tableau ? Stiffness{std::min(steepest, stiffness_[k].down), std::min(steepest, stiffness_[k].up)}
                    : Stiffness{costs.rate(columns_[k], Side::down), costs.rate(columns_[k], Side::up)};
    prospects_[k] = {fractions_[k], rates};
  }
}

Prospect Describer::prospect_by_cost(const Node& node, int position) const {
  const double cost = std::abs(node.model.column(columns_[position]).cost);
  return {fractions_[position], {cost, cost}};
}

}  // namespace sheaf::learned
