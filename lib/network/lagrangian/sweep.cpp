#include "sheaf/network/lagrangian/sweep.hpp"

namespace sheaf::network {
namespace {

constexpr double first_step_in_tolls = 0.07;
constexpr double subgradient_weight = 0.07;
constexpr double fall_in_an_iteration = 0.1;  // the first step over the last, for each iteration of the sweep
constexpr double memories_in_a_sweep = 15;    // the mean looks back over one of so many parts
constexpr int iterations_between_offers = 20;

}  // namespace

Sweep::Sweep(Dual& dual, std::int64_t length, Run& run)
    : dual_(dual),
      first_step_(first_step_in_tolls * std::clamp(dual.mean_toll(), 1e-3, 1.0)),
      length_(length) {
  dual.renew_rows(run);
  dual.come_to_rest();
  mean_ = dual.best();
}

void Sweep::step(const Run& run) {
  const auto length = static_cast<double>(length_);
  const double fall = std::pow(1 + fall_in_an_iteration * length, static_cast<double>(done_) / length);
  dual_.explore(dual_.trial(), first_step_ / fall, subgradient_weight, run);
  dual_.blend_into(mean_, std::min(1.0, memories_in_a_sweep / length));
  if (++done_ % iterations_between_offers == 0 || is_over()) dual_.offer(mean_, run);
}

}  // namespace sheaf::network
