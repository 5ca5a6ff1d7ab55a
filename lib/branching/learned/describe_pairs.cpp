#include "sheaf/branching/learned/describer.hpp"

namespace sheaf::learned {
namespace {

double quotient(double part, double whole) {
  return whole > 0 ? part / whole : 1;
}

}  // namespace

FeatureTable& Describer::describe_pairs(const Node& node, std::span<const int> members) {
  using enum Interaction;
  pair_table_.resize(feature_count(Target::pair), static_cast<int>(members.size()));
  const int leader = columns_[members[0]];
  const auto write = [&](Interaction feature, float for_leader, auto formula) {
    if (!needs_.has(feature)) return;
    float* const line = pair_table_[feature];
    line[0] = for_leader;
    for (std::size_t k = 1; k < members.size(); ++k) line[k] = tamed(formula(columns_[members[k]]));
  };
  write(cost_difference, 0,
        [&](int j) { return std::abs(matrix_.cost_position(leader) - matrix_.cost_position(j)); });
  write(sum_fraction, 0, [&](int j) { return fractional_part(node.values[leader] + node.values[j]); });
  write(sum_above_one, 0, [&](int j) { return node.values[leader] + node.values[j] > 1 ? 1 : 0; });
  write(alone, 1, [](int) { return 0; });
  write(cost_ratio, 1, [&](int j) {
    return quotient(std::abs(node.model.column(j).cost), std::abs(node.model.column(leader).cost));
  });
  if (needs_.has(shared_rows, shared_binding_rows)) describe_overlaps(members);
  if (needs_.has(down_ratio, up_ratio, ratio, down_reach, up_reach, leader_down_reach, leader_up_reach))
    describe_pair_estimates(node, members);
  if (needs_.has(down_cost_reach, up_cost_reach, leader_down_cost_reach, leader_up_cost_reach))
    describe_cost_reaches(node, members);
  if (needs_.has(reduced_cost, reduced_cost_reach)) describe_reduced_costs(node, members);
  return pair_table_;
}

void Describer::describe_overlaps(std::span<const int> members) {
  matrix_.set_leader(columns_[members[0]]);
  for (std::size_t k = 0; k < members.size(); ++k) {
    const auto overlap = k == 0 ? MatrixFacts::Overlap{} : matrix_.overlap_with(columns_[members[k]]);
    pair_table_[Interaction::shared_rows][k] = tamed(overlap.rows);
    pair_table_[Interaction::shared_binding_rows][k] = tamed(overlap.binding_rows);
  }
}

void Describer::describe_pair_estimates(const Node& node, std::span<const int> members) {
  using enum Interaction;
  find_prospects(node);
  const Prospect& leader = prospects_[members[0]];
  const Gains single = gains_of<linearly>(leader);
  const double per_room = inverse_room(node);
  std::fill_n(pair_table_[leader_down_reach], members.size(), tamed(single.down * per_room));
  std::fill_n(pair_table_[leader_up_reach], members.size(), tamed(single.up * per_room));
  for (std::size_t k = 0; k < members.size(); ++k) {
    const Gains pair = k == 0 ? single : gains_of<linearly>(leader, prospects_[members[k]]);
    const float down = pair_table_[down_ratio][k] = tamed(quotient(pair.down, single.down));
    const float up = pair_table_[up_ratio][k] = tamed(quotient(pair.up, single.up));
    pair_table_[ratio][k] = std::sqrt(down * up);
    pair_table_[down_reach][k] = tamed(pair.down * per_room);
    pair_table_[up_reach][k] = tamed(pair.up * per_room);
  }
}

void Describer::describe_cost_reaches(const Node& node, std::span<const int> members) {
  using enum Interaction;
  const Prospect leader = prospect_by_cost(node, members[0]);
  const double per_room = inverse_room(node);
  for (std::size_t k = 0; k < members.size(); ++k) {
    const Gains pair = gains_of<steeply>(leader, k == 0 ? Prospect{} : prospect_by_cost(node, members[k]));
    pair_table_[down_cost_reach][k] = tamed(pair.down * per_room);
    pair_table_[up_cost_reach][k] = tamed(pair.up * per_room);
    pair_table_[leader_down_cost_reach][k] = pair_table_[down_cost_reach][0];
    pair_table_[leader_up_cost_reach][k] = pair_table_[up_cost_reach][0];
  }
}

void Describer::describe_reduced_costs(const Node& node, std::span<const int> members) {
  const std::span<const double> reduced = node.lp.reduced_costs();
  const double per_room = inverse_room(node);
  raw_.assign(members.size(), 0);
  for (std::size_t k = 0; k < members.size(); ++k) {
    if (members[k] >= candidates_) raw_[k] = std::abs(reduced[columns_[members[k]]]);
    pair_table_[Interaction::reduced_cost_reach][k] = tamed(raw_[k] * per_room);
  }
  write_normalised(raw_, static_cast<int>(members.size()), pair_table_[Interaction::reduced_cost]);
}

}  // namespace sheaf::learned
