// A search for better tolls from good ones. The volume algorithm only accepts gains, and near the optimum
// hardly any step is one. A sweep takes every step, along the averaged subgradient and at lengths that fall
// on a schedule, and offers the running mean of where it has been, in which the noise of the steps cancels.
// The longer it is, the nearer it ends to the optimum.
#pragma once
#include "sheaf/network/lagrangian/dual.hpp"

namespace sheaf::network {

class Sweep {
public:
  // Starts at the best prices of the dual, which must outlive this. The length is in iterations.
  Sweep(Dual& dual, std::int64_t length, Run& run);

  bool is_over() const { return done_ >= length_; }
  void step(const Run& run);

private:
  Dual& dual_;
  Prices mean_;
  double first_step_;
  std::int64_t length_;
  std::int64_t done_ = 0;
};

}  // namespace sheaf::network
