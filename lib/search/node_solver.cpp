#include "sheaf/search/node_solver.hpp"

#include <algorithm>

#include "sheaf/search/broken_rows.hpp"
#include "sheaf/search/reduced_cost_fixing.hpp"

namespace sheaf {
namespace {

// Whether the incumbent is as good as the node's point, taken back within its bounds. Errors are relative to
// the objective or, where that is near zero, to its parts.
bool is_attained(const Node& node) {
  constexpr double share_of_parts = 1e-3;
  const std::span<const double> lower = node.lp.lower();
  const std::span<const double> upper = node.lp.upper();
  double objective = node.objective;
  double parts = 0;
  double least_cost = infinity;
  for (int j = 0; j < node.model.column_count(); ++j) {
    const double cost = node.model.sense_sign() * node.model.column(j).cost;
    if (cost == 0) continue;
    objective += cost * (std::clamp(node.values[j], lower[j], upper[j]) - node.values[j]);
    parts += std::abs(cost * node.values[j]);
    least_cost = std::min(least_cost, std::abs(cost));
  }
  const double size =
      std::max({std::abs(objective), share_of_parts * parts, least_cost < infinity ? least_cost : 0});
  return node.incumbent.value() <= objective + tolerance::objective * size;
}

}  // namespace

NodeSolver::NodeSolver(Node& node, Plugins& plugins, const SearchOptions& options, const SearchLog& log,
                       Role role)
    : node_(node),
      plugins_(plugins),
      options_(options),
      log_(log),
      role_(role),
      cuts_(plugins.separators, options.cuts),
      watch_(node, options.witness) {
  for (int j = 0; j < node.model.column_count(); ++j) {
    if (node.model.column(j).integer) integer_columns_.push_back(j);
  }
  fractional_.resize(integer_columns_.size() + 1);
}

NodeOutcome NodeSolver::solve(const OpenNode& open) {
  outcome_ = {};
  outcome_.bound = open.bound;
  if (!enter(open)) {
    close(NodeFate::infeasible);
    watch_.bound_by("propagation", infinity);
    return std::move(outcome_);
  }
  watch_.after("propagation");
  bool optimal = solve_relaxation();
  teach_rule(open);
  while (optimal && examine_point() == Next::solve_again) optimal = solve_relaxation();
  watch_.leave(outcome_.fate, outcome_.branch);
  return std::move(outcome_);
}

bool NodeSolver::enter(const OpenNode& open) {
  node_.depth = open.depth;
  heuristic_round_ = -1;
  improved_here_ = false;
  cuts_.begin_node();
  watch_.enter(open.restriction());
  LpEngine& lp = node_.lp;
  if (open.depth == 0) {
    for (const int j : integer_columns_) {
      if (!lp.tighten(j, std::ceil(lp.lower()[j] - tolerance::zero),
                      std::floor(lp.upper()[j] + tolerance::zero))) {
        return false;
      }
    }
  } else if (!lp.impose(open.restriction())) {
    return false;
  }
  return std::all_of(plugins_.propagators.begin(), plugins_.propagators.end(),
                     [&](const auto& propagator) { return propagator->propagate(node_); });
}

// Returns whether there is an optimal point to examine; if not, the node's outcome is set.
bool NodeSolver::solve_relaxation() {
  outcome_.state.reset();
  const LpStatus status = outcome_.lp_status = node_.lp.solve(node_.lp_limits());
  outcome_.bound = std::max(outcome_.bound, node_.lp.bound());
  watch_.bound_by("the LP", outcome_.bound);
  if (status == LpStatus::infeasible) {
    close(NodeFate::infeasible);
  } else if (status == LpStatus::cut_off || outcome_.bound > node_.incumbent.cutoff()) {
    close(improved_here_ ? NodeFate::solution : NodeFate::cut_off);
  } else if (status == LpStatus::optimal) {
    outcome_.objective = node_.objective = node_.lp.objective();
    return true;
  } else if (status == LpStatus::failed) {
    branch_on_any_column({});
  }
  return false;
}

void NodeSolver::teach_rule(const OpenNode& open) const {
  if (open.distance <= 0) return;
  const double cutoff = node_.incumbent.cutoff();
  const double reached =
      outcome_.lp_status == LpStatus::optimal ? std::min(node_.lp.objective(), cutoff) : cutoff;
  if ((outcome_.lp_status == LpStatus::optimal || is_hopeless(outcome_.lp_status)) && reached < infinity) {
    plugins_.rule->observe(open.restriction(), open.distance, std::max(0.0, reached - open.parent_objective));
  }
}

NodeSolver::Next NodeSolver::examine_point() {
  const std::span<const double> values = node_.values = node_.lp.values();
  const std::span<const double> lower = node_.lp.lower();
  const std::span<const double> upper = node_.lp.upper();
  std::size_t count = 0;
  for (const int j : integer_columns_) {
    if (values[j] == 0) continue;
    fractional_[count] = j;
    // A value that an engine's tolerance leaves outside its range would be branched on for ever.
    count += is_integral(values[j]) || values[j] < lower[j] || values[j] > upper[j] ? 0 : 1;
  }
  node_.fractional = std::span(fractional_).first(count);
  if (node_.depth == 0 && heuristic_round_ < cuts_.rounds()) {
    log_.root_round(cuts_.rounds(), outcome_.bound, cuts_.counts());
  }
  return count == 0 ? examine_integral_point() : examine_fractional_point();
}

NodeSolver::Next NodeSolver::examine_integral_point() {
  if (cuts_.separate(node_, watch_)) return Next::solve_again;
  outcome_.awaits_lead = role_ == Role::helper;
  if (outcome_.awaits_lead) return Next::finish;
  Incumbent& incumbent = node_.incumbent;
  const Incumbent::Verdict verdict = incumbent.offer(node_.values);
  if (verdict != Incumbent::Verdict::infeasible) {
    // Rounding a column by a hair can cost much, if its cost is huge.
    if (outcome_.bound > incumbent.cutoff() || (!options_.strict && is_attained(node_)))
      return close(NodeFate::solution);
    if (options_.strict && verdict == Incumbent::Verdict::improved) {
      improved_here_ = true;
      return Next::solve_again;
    }
  }
  const Enforcement enforced = enforce_broken_rows(node_);
  watch_.after("the repair of a rounded point");
  if (enforced == Enforcement::infeasible) return close(NodeFate::infeasible);
  if (enforced == Enforcement::tightened) return Next::solve_again;
  branch_on_any_column(node_.values);
  if (outcome_.fate == NodeFate::branched) return Next::finish;
  // Every integer column is fixed. Without other columns the point is the only one, and it has been judged.
  if (verdict != Incumbent::Verdict::infeasible) return close(NodeFate::solution);
  return std::ssize(integer_columns_) == node_.model.column_count() ? close(NodeFate::infeasible)
                                                                    : Next::finish;
}

NodeSolver::Next NodeSolver::examine_fractional_point() {
  // At the root, a solution before the cuts lets columns be fixed and gives a limit something to return.
  if (node_.depth == 0 && heuristic_round_ < 0 && run_heuristics()) return Next::solve_again;
  fix_columns();
  if (heuristic_round_ < cuts_.rounds() || cuts_.rounds() == 0) {
    if (cuts_.separate(node_, watch_)) return Next::solve_again;
    cuts_.end_node(node_);
  }
  if (heuristic_round_ < cuts_.rounds() && run_heuristics()) return Next::solve_again;
  if (node_.depth == 0 && node_.run.limits().root_only) return Next::finish;

  outcome_.fate = NodeFate::branched;
  outcome_.branch = plugins_.rule->choose(node_);
  for (const int j : outcome_.branch.columns) outcome_.branch_sum += node_.values[j];
  return Next::finish;
}

// Returns whether the relaxation must be solved again, because a heuristic used it or moved the cut-off.
bool NodeSolver::run_heuristics() {
  heuristic_round_ = cuts_.rounds();
  if (plugins_.heuristics.empty() || role_ == Role::helper) return false;
  const std::shared_ptr<const LpState> state = node_.lp.save();
  const double value = node_.incumbent.value();
  // A heuristic that solves the relaxation overwrites the engine's point, which the next one needs.
  std::vector<double> point;
  if (plugins_.heuristics.size() > 1) {
    point.assign(node_.values.begin(), node_.values.end());
    node_.values = point;
  }
  bool disturbed = false;
  for (const auto& heuristic : plugins_.heuristics) {
    if (!heuristic->search(node_)) continue;
    disturbed = true;
    node_.lp.restore(*state);
    if (heuristic != plugins_.heuristics.back() && node_.lp.solve(node_.lp_limits()) != LpStatus::optimal)
      break;
  }
  if (disturbed || node_.incumbent.value() != value) return true;
  node_.values = node_.lp.values();
  outcome_.state = state;
  return false;
}

void NodeSolver::fix_columns() {
  if (options_.reduced_cost_fixing)
    fix_by_reduced_costs(node_.lp, integer_columns_, node_.incumbent.cutoff());
  watch_.after("reduced-cost fixing");
}

// For a node whose relaxation neither settles it nor offers a fractional column: splits the range of some
// integer column. `point` may be empty. Leaves the node unresolved if all are fixed.
void NodeSolver::branch_on_any_column(std::span<const double> point) {
  if (!point.empty()) fix_columns();
  const std::span<const double> lower = node_.lp.lower();
  const std::span<const double> upper = node_.lp.upper();
  const auto value_of = [&](int j) { return std::clamp(point.empty() ? 0 : point[j], lower[j], upper[j]); };
  // The column furthest from an integer is the likeliest cause; after that, one that is in use. An endless
  // range could be split for ever.
  int best = -1;
  std::tuple<double, bool, bool> best_claim{-1, false, false};
  for (const int j : integer_columns_) {
    const double value = value_of(j);
    if (lower[j] == upper[j] || std::abs(value) >= largest_exact_integer / 2) continue;
    const double off = point.empty() ? 0 : std::abs(point[j] - std::rint(point[j]));
    const std::tuple claim{off, upper[j] - lower[j] < infinity, value != lower[j]};
    if (claim > best_claim) std::tie(best, best_claim) = std::pair{j, claim};
  }
  if (best < 0) return;
  const double threshold = std::min(std::floor(value_of(best)), upper[best] - 1);
  outcome_.fate = NodeFate::branched;
  outcome_.branch = {{best}, threshold, std::rint(value_of(best)) > threshold ? Side::up : Side::down};
  outcome_.objective = -infinity;
}

NodeSolver::Next NodeSolver::close(NodeFate fate) {
  outcome_.fate = fate;
  if (fate == NodeFate::infeasible) outcome_.bound = infinity;
  return Next::finish;
}

std::vector<std::shared_ptr<const Row>> NodeSolver::root_cuts() const {
  std::vector<std::shared_ptr<const Row>> rows;
  if (plugins_.separators.empty()) return rows;
  for (int i = node_.model.row_count(); i < node_.lp.row_count(); ++i) {
    const RowView row = node_.lp.row(i);
    rows.push_back(
        std::make_shared<const Row>(Row{{row.terms.begin(), row.terms.end()}, row.lower, row.upper}));
  }
  return rows;
}

}  // namespace sheaf
