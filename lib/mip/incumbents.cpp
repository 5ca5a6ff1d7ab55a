#include "sheaf/mip/incumbents.hpp"

#include "sheaf/core/model_check.hpp"
#include "sheaf/lp/engine_choice.hpp"

namespace sheaf::mip {
namespace {

// The best point that has these integer values, rounded.
std::optional<std::vector<double>> complete_integers(const Model& model, std::span<const double> point,
                                                     const Run& run) {
  Model fixed = model;
  for (int j = 0; j < fixed.column_count(); ++j) {
    Column& column = fixed.column(j);
    if (!std::isfinite(point[j])) return std::nullopt;
    if (column.integer) column.lower = column.upper = std::rint(point[j]);
  }
  // Presolve takes the integer columns out, and with them any big M that would distort the LP's scaling.
  const std::optional<Presolved> rest = presolve(fixed, run);
  if (!rest) return std::nullopt;
  if (rest->model.column_count() == 0) return rest->postsolve.expand({});
  const std::unique_ptr<LpEngine> lp = make_engine(rest->model, EngineChoice::sparse);
  if (lp->solve({.run = &run}) != LpStatus::optimal) return std::nullopt;
  return rest->postsolve.expand(lp->values());
}

}  // namespace

Incumbent::Verdict RepairingIncumbent::offer(std::span<const double> point) {
  const Verdict verdict = Incumbent::offer(point);
  if (verdict != Verdict::infeasible) return verdict;
  const std::optional<std::vector<double>> repaired = complete_integers(model(), point, run_);
  return repaired ? Incumbent::offer(*repaired) : verdict;
}

void RepairingIncumbent::polish() {
  int integers = 0;
  for (int j = 0; j < model().column_count(); ++j) integers += model().column(j).integer ? 1 : 0;
  if (solution().empty() || integers == 0 || integers == model().column_count() || run_.interrupted()) return;
  const std::optional<std::vector<double>> completed = complete_integers(model(), solution(), run_);
  if (!completed) return;
  std::vector<double> point = rounded(*completed);
  const double polished = model().sense_sign() * model().objective(point);
  if (std::abs(polished - value()) <= tolerance::objective * std::abs(value()) &&
      !find_violation(model(), point))
    keep(std::move(point), polished);
}

PresolvedIncumbent::PresolvedIncumbent(const Presolved& presolved, Incumbent& parent)
    : Incumbent(presolved.model), postsolve_(presolved.postsolve), parent_(parent) {
  follow_parent();
}

Incumbent::Verdict PresolvedIncumbent::offer(std::span<const double> point) {
  const Verdict verdict = parent_.offer(postsolve_.expand(rounded(point)));
  if (verdict == Verdict::improved) follow_parent();
  return verdict;
}

void PresolvedIncumbent::follow_parent() {
  if (parent_.value() == infinity) return;
  keep(parent_.solution().empty() ? std::vector<double>() : postsolve_.project(parent_.solution()),
       parent_.value());
  // This model's values may come in larger steps, of which the parent's solution need not be one.
  cutoff_ = std::min(parent_.cutoff(), Incumbent::cutoff() + (round_bound(value()) - value()));
}

}  // namespace sheaf::mip
