// The primal-dual method on a remainder: its step sizes, when it stops, and the proof of its bound.
#pragma once
#include "sheaf/lp/gradient/remainder.hpp"

namespace sheaf::gradient {

// Where the method stands. A child goes on from its parent's.
struct Point {
  // Sets the step sizes from x and y, which must be an optimum of this cost.
  void calibrate(double cost);

  std::vector<float> x;  // by place in the remainder, padded with zeros
  std::vector<float> y;
  float pace = 1;       // falls where the steps prove too long
  float crowding = 1;   // about how many positive entries a tight row or column has
  float unit_cost = 0;  // of the columns in use; 0 until calibrated
};

enum class Ending {
  proven,   // the bound exceeds the cut-off
  settled,  // the optimum seems to be below it
  stuck,    // it seems to be above, but the bound does not get there
  lost,     // the steps have not come near the optimum
};

// Values include the remainder's taken cost.
struct Finding {
  Ending ending = Ending::settled;
  double bound = -infinity;
  double estimate = -infinity;
};

class Method {
public:
  Method(const Model& model, const Kernels& kernels);

  // No row of the remainder may be empty.
  Finding solve(const Remainder& rest, Point& point, double cutoff);

  // Of the last solve unless it was proven or lost, by place. The multipliers and reduced costs are exactly
  // those of the bound.
  std::span<const float> values() const { return mean_x_; }
  double multiplier(int row) const { return weights_[row] * weight_unit_; }
  std::span<const double> reduced_costs() const { return reduced_costs_; }

  // For each column, about the sum of the non-negative, padded `weights` over its rows.
  void sum_by_column(const Remainder& rest, std::span<const float> weights, std::vector<float>& totals);

  // In units of about a dense engine's pivot.
  std::int64_t work() const;

private:
  Finding iterate(const Remainder& rest, Point& point, double cutoff);
  LegReport run_leg(const Remainder& rest, Point& point, int steps_before);
  double prove(const Remainder& rest);

  const Model& model_;
  const Kernels& kernels_;
  std::vector<float> demands_;
  std::vector<float> reduced_;
  std::vector<float> mean_x_;
  std::vector<float> mean_y_;
  std::vector<float> mean_reduced_;
  std::vector<std::int32_t> weights_;
  std::vector<std::int32_t> other_weights_;
  std::vector<std::int32_t> sums_;
  std::vector<std::int32_t> scratch_;
  std::vector<double> reduced_costs_;
  double weight_unit_ = 0;
  std::int64_t cycles_ = 0;
};

}  // namespace sheaf::gradient
