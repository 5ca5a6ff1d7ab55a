#include "sheaf/network/lagrangian/volume.hpp"

namespace sheaf::network {
namespace {

constexpr double largest_step_factor = 2;
constexpr double least_step_factor = 1e-4;
constexpr int patience = 10;
constexpr double least_weight = 0.01;
constexpr double weight_decay = 0.9;
constexpr int iterations_between_rounds = 50;

}  // namespace

bool Volume::has_converged() const {
  return step_factor_ < least_step_factor;
}

void Volume::ascend(std::int64_t iterations, Record& record, Run& run) {
  record.raise_bound(dual_.bound());
  for (; iterations > 0 && !has_converged() && !record.is_final(); --iterations) {
    if ((dual_.iterations() + 1) % iterations_between_rounds == 0) dual_.renew_rows(run);
    const double length = step_factor_ * (record.cost() - dual_.bound()) / dual_.squared_norm();
    const double bound = dual_.explore(dual_.best(), std::min(1.0, length), weight_, run);
    const bool improved = bound > dual_.bound();
    adapt_step(improved);
    if (!improved) continue;
    dual_.keep_trial(bound);
    record.raise_bound(bound);
  }
}

void Volume::adapt_step(bool improved) {
  if (improved) {
    failures_ = 0;
    step_factor_ = std::min(largest_step_factor, step_factor_ * 1.1);
  } else if (++failures_ == patience) {
    failures_ = 0;
    step_factor_ *= 0.66;
    weight_ = std::max(least_weight, weight_ * weight_decay);
  }
}

}  // namespace sheaf::network
