#include "sheaf/mip/incumbents.hpp"

#include "sheaf/lp/engine_choice.hpp"

namespace sheaf::mip {

Incumbent::Verdict RepairingIncumbent::offer(std::span<const double> point) {
  const Verdict verdict = Incumbent::offer(point);
  if (verdict != Verdict::infeasible) return verdict;
  Model fixed = model();
  for (int j = 0; j < fixed.column_count(); ++j) {
    Column& column = fixed.column(j);
    if (!std::isfinite(point[j])) return verdict;
    if (column.integer) column.lower = column.upper = std::rint(point[j]);
  }
  // Presolve takes the integer columns out, and with them any big M that would distort the LP's scaling.
  const std::optional<Presolved> rest = presolve(fixed, run_);
  if (!rest) return verdict;
  if (rest->model.column_count() == 0) return Incumbent::offer(rest->postsolve.expand({}));
  const std::unique_ptr<LpEngine> lp = make_engine(rest->model, EngineChoice::sparse);
  if (lp->solve({.run = &run_}) != LpStatus::optimal) return verdict;
  return Incumbent::offer(rest->postsolve.expand(lp->values()));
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
