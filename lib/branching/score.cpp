#include "sheaf/branching/score.hpp"

namespace sheaf {
namespace {

constexpr double least_gain = 1e-6;
constexpr double gain_of_infeasible_side = 1e3;  // while there is no cut-off

}  // namespace

double objective_scale(const Node& node) {
  const double size = node.objective == 0 ? 1 : std::max(std::abs(node.objective), least_gain);
  // In a large knapsack the whole gap is a millionth of the objective, and every gain would be at the floor.
  constexpr double most_rooms = 1e3;
  const double room = node.incumbent.cutoff() - node.objective;
  return room > 0 ? std::min(size, most_rooms * room) : size;
}

double typical_dual(const Node& node) {
  double sum = 0;
  for (const int j : node.fractional)
    sum += std::abs(node.model.column(j).cost) * fractional_part(node.values[j]);
  return (sum > 0 ? sum : objective_scale(node)) / static_cast<double>(node.fractional.size());
}

double relative_gain(const Node& node, double child_objective) {
  const double reached = std::min(child_objective, node.incumbent.cutoff());
  return reached == infinity ? gain_of_infeasible_side
                             : std::max(0.0, reached - node.objective) / objective_scale(node);
}

double product_score(const Gains& gains) {
  return std::max(gains.down, least_gain) * std::max(gains.up, least_gain);
}

double weighted_product_score(const Node& node, const Branch& branch, const Gains& gains, double alpha,
                              bool down_is_freer) {
  // A side is the freer one if it holds the larger part of the range of the set's sum.
  double room_down = down_is_freer ? infinity : branch.threshold;
  double room_up = -(branch.threshold + 1);
  for (const int j : branch.columns) {
    room_down -= node.lp.lower()[j];
    room_up += node.lp.upper()[j];
  }
  if (room_down == room_up || branch.columns.size() == 1) return product_score(gains);
  const double down_exponent = room_down > room_up ? alpha : 2 - alpha;
  return std::pow(std::max(gains.down, least_gain), down_exponent) *
         std::pow(std::max(gains.up, least_gain), 2 - down_exponent);
}

// The weights may only count against a set. Else one with a lopsided pair of gains would beat a better
// column.
double set_score(const Node& node, const ProbedBranch& probed, double alpha, bool down_is_freer) {
  return std::min(product_score(probed.gains),
                  weighted_product_score(node, probed.branch, probed.gains, alpha, down_is_freer));
}

// The child of lower bound is the likelier one to hold a good solution. But a dive through rows such as
// x + y <= 1 fixes nothing, and need never end.
Side first_side(const Branch& branch, const Gains& gains) {
  const bool down_is_a_row = branch.columns.size() > 1 && branch.threshold > 0;
  return gains.down < gains.up && !down_is_a_row ? Side::down : Side::up;
}

Branch branch_on(const Node& node, std::vector<int> columns) {
  double sum = 0;
  for (const int j : columns) sum += node.values[j];
  return {std::move(columns), std::floor(sum)};
}

ProbedBranch probe_branch(Node& node, Branch branch, std::int64_t iterations) {
  const auto gain = [&](Side side) {
    const Probe probe = node.lp.probe(branch.side(side), node.lp_limits(iterations));
    if (is_hopeless(probe.status)) branch.hopeless = side;
    return relative_gain(node, is_hopeless(probe.status) ? infinity : probe.objective);
  };
  const Gains gains{gain(Side::down), gain(Side::up)};
  return {std::move(branch), gains, product_score(gains)};
}

}  // namespace sheaf
