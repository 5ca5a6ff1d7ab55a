#include "sheaf/network/watch.hpp"

namespace sheaf::network {

PlanWatch::PlanWatch(const Network& network, const Record& record, Witness witness)
    : record_(record), witness_(std::move(witness)) {
  if (!witness_) return;
  for (const double arc : witness_.point()) plan_.push_back(static_cast<int>(arc));
  cost_ = cost_of(network, plan_) * (1 + tolerance::objective);
}

void PlanWatch::check_bound(std::string_view step) const {
  if (witness_)
    witness_.compare(cost_, record_.cost(), record_.is_closed() ? record_.cost() : record_.bound(), step);
}

Witness PlanWatch::within(const Variables& variables) const {
  check_bound("the fixing of routes");
  if (!witness_) return {};
  std::vector<double> point = variables.point_of(plan_);
  if (point.empty()) witness_.lose("the fixing of routes", "a shipment may no longer use one of its arcs");
  return witness_.as(std::move(point));
}

}  // namespace sheaf::network
