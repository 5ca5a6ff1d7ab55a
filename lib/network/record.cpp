#include "sheaf/network/record.hpp"

namespace sheaf::network {
namespace {

// How far a computed bound may lie above the true one.
double bound_noise(double value, double step) {
  return std::max(tolerance::objective * std::abs(value), tolerance::integrality * step);
}

}  // namespace

Record::Record(const Network& network, const Run& run)
    : network_(network), run_(run), step_(network.cost_step().to_double()) {}

bool Record::offer(const Plan& plan) {
  const double cost = cost_of(network_, plan);
  if (cost >= cost_ - step_ / 2) return false;
  plan_ = plan;
  cost_ = cost;
  run_.log("incumbent", {{"objective", cost_}, {"bound", bound()}});
  return true;
}

void Record::raise_bound(double bound) {
  if (bound < infinity) {
    // Where the noise exceeds the step, rounding would only lose.
    const double noise = bound_noise(bound, step_);
    if (noise < step_ / 2) bound = std::ceil((bound - noise) / step_) * step_;
  }
  bound_ = std::max(bound_, bound);
}

double Record::cutoff() const {
  if (!has_plan()) return infinity;
  const double noise = bound_noise(cost_, step_);
  return cost_ - std::max(step_ - noise, noise);
}

void Record::log_progress() const {
  run_.log("progress", {{"objective", cost_}, {"bound", bound()}});
}

}  // namespace sheaf::network
