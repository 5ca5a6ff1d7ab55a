#include "sheaf/search/watch.hpp"

#include <fmt/core.h>

namespace sheaf {
namespace {

constexpr double point_error = 1e-5;

}  // namespace

std::optional<std::string> find_miss(const RowView& row, std::span<const double> point) {
  double size = 1;
  for (const Term& term : row.terms)
    size =
        std::max(size, std::abs(term.coefficient * (is_integral(point[term.index]) ? 1 : point[term.index])));
  const double missed = violation(row, point);
  if (missed <= point_error * size) return std::nullopt;
  return fmt::format("it misses a row by {:.6g}", missed);
}

double value_noise(const Model& model, std::span<const double> point) {
  double noise = tolerance::objective * magnitude(model.objective(point));
  for (int j = 0; j < model.column_count(); ++j) {
    const Column& column = model.column(j);
    if (!column.integer) noise += tolerance::feasibility * std::abs(column.cost) * magnitude(point[j]);
  }
  return noise;
}

void retire_if_matched(const Witness& witness, const Model& model, const Incumbent& incumbent) {
  if (!witness) return;
  const double value = model.sense_sign() * model.objective(witness.point());
  if (incumbent.value() <= value + value_noise(model, witness.point())) witness.retire();
}

Watch::Watch(const Node& node, Witness witness) : node_(node), witness_(std::move(witness)) {
  if (!witness_) return;
  value_ = node.model.sense_sign() * node.model.objective(witness_.point());
  noise_ = value_noise(node.model, witness_.point());
}

void Watch::locate(const SetRestriction& restriction) {
  retire_if_matched(witness_, node_.model, node_.incumbent);
  if (!witness_) return;
  if (node_.incumbent.cutoff() < value_ - noise_)
    blame("the cut-off", "it is lower than the solution's value");
  is_here_ = node_.depth == 0 || (obeys(restriction) && !find_exclusion(node_.model.row_count()));
  if (node_.depth > 0) return;
  if (const std::optional<std::string> exclusion = find_exclusion(0)) blame("the relaxation", *exclusion);
}

void Watch::check_relaxation(std::string_view step) {
  if (!is_here_) return;
  if (const std::optional<std::string> exclusion = find_exclusion(node_.model.row_count()))
    blame(step, *exclusion);
}

void Watch::check_bound(std::string_view step, double bound) {
  check_relaxation(step);
  if (!is_here_ || bound <= value_ + noise_) return;
  blame(step, bound == infinity ? "the node is declared infeasible"
                                : fmt::format("the bound passes its value by {:.6g}", bound - value_));
}

void Watch::check_cut(std::string_view separator, const Row& cut) {
  if (const std::optional<std::string> miss = find_miss(cut.view(), witness_.point()))
    blame(fmt::format("a cut of the class {}", separator), *miss);
}

void Watch::check_fate(NodeFate fate, const Branch& branch) {
  if (!is_here_ || fate == NodeFate::unresolved) return;
  if (fate != NodeFate::branched) return blame("pruning", "the node is closed without it");
  check_relaxation("the branching rule");
  if (branch.hopeless && obeys(branch.side(*branch.hopeless)))
    blame("the branching rule", "its side is declared hopeless");
}

bool Watch::obeys(const SetRestriction& restriction) const {
  double sum = 0;
  for (const int j : restriction.columns) sum += witness_.point()[j];
  return (sum <= restriction.threshold + 0.5) == (restriction.side == Side::down);
}

std::optional<std::string> Watch::find_exclusion(int first_row) const {
  const std::span<const double> point = witness_.point();
  const std::span<const double> lower = node_.lp.lower();
  const std::span<const double> upper = node_.lp.upper();
  for (int j = 0; j < node_.model.column_count(); ++j) {
    const double error = point_error * (node_.model.column(j).integer ? 1 : magnitude(point[j]));
    if (point[j] < lower[j] - error || point[j] > upper[j] + error)
      return fmt::format("a column at {} is confined to {} to {}", point[j], lower[j], upper[j]);
  }
  for (int i = first_row; i < node_.lp.row_count(); ++i) {
    if (std::optional<std::string> miss = find_miss(node_.lp.row(i), point)) return miss;
  }
  return std::nullopt;
}

void Watch::blame(std::string_view step, std::string_view how) const {
  retire_if_matched(witness_, node_.model, node_.incumbent);
  witness_.lose(fmt::format("{} at node {}, depth {}", step, node_.number, node_.depth), how);
}

}  // namespace sheaf
