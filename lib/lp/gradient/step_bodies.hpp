// The kernel that takes primal-dual steps (Chambolle and Pock, 2011). What vectors.hpp says of its copies
// holds here too.
#pragma once
#include "sheaf/lp/gradient/bit_bodies.hpp"

// NOLINTBEGIN(*-anonymous-namespace*)
namespace sheaf::gradient {
namespace {

class Stepper {
public:
  explicit Stepper(const Leg& leg)
      : leg_(leg),
        rows_(leg.by_row.stride),
        columns_(leg.by_column.stride),
        sums_(reinterpret_cast<float*>(leg.scratch)),
        moved_{leg.scratch + longer(), leg.scratch + 2 * longer(), 0},
        y_scale_(largest_half / leg.largest_y) {}

  LegReport run() {
    if (leg_.steps_before == 0) start();
    for (int step = leg_.steps_before; step < leg_.steps_before + leg_.steps; ++step) {
      const float even_share = 1 / static_cast<float>(step + 2);
      const float share = even_share > leg_.mean_share ? even_share : leg_.mean_share;
      move_x(share);
      move_y(share);
      reprice(share);
    }
    return report();
  }

private:
  static constexpr float largest_half = 8192;
  static constexpr float x_scale = 1024;

  std::ptrdiff_t longer() const { return rows_ > columns_ ? rows_ : columns_; }

  void note(const Floats& scaled, int k, int& count) const {
    Ints weight;
    round_into_halves(weight, scaled);
    *at(moved_.weights, k) = weight;
    count = list_nonzeros(weight, k, moved_.which, count);
  }

  void start() {
    int count = 0;
    for (int k = 0; k < rows_; k += lanes) {
      Floats y = *at(leg_.y, k);
      lower_to(y, Floats{} + leg_.largest_y);
      *at(leg_.mean_y, k) = *at(leg_.y, k) = y;
      note(y * y_scale_, k, count);
    }
    moved_.count = count;
    sum_roughly(leg_.by_row, moved_, sums_);
    for (int k = 0; k < columns_; k += lanes) {
      *at(leg_.mean_reduced, k) = *at(leg_.reduced, k) = *at(leg_.costs, k) - *at(sums_, k) * (1 / y_scale_);
      *at(leg_.mean_x, k) = *at(leg_.x, k);
    }
  }

  // Leaves the activities of the point one step further ahead in sums_.
  void move_x(float share) {
    const Leg leg = leg_;
    int count = 0;
    for (int k = 0; k < columns_; k += lanes) {
      const Floats old = *at(leg.x, k);
      Floats x = old - leg.primal_step * *at(leg.reduced, k);
      raise_to(x, Floats{});
      lower_to(x, Floats{} + 1);
      *at(leg.x, k) = x;
      *at(leg.mean_x, k) += share * (x - *at(leg.mean_x, k));
      note((x + x - old) * x_scale, k, count);
    }
    positive_x_ = moved_.count = count;
    sum_roughly(leg.by_column, moved_, sums_);
  }

  // Raising all of y at once changes the reduced costs far more than any other move does, and would force
  // short steps. So most of the tight rows' mean violation is left out.
  void move_y(float share) {
    const Leg leg = leg_;
    float* const sums = sums_;
    Floats activity = {};
    Floats tight = {};
    for (int k = 0; k < rows_; k += lanes) {
      Floats weight = *at(leg.y, k) * (4 * y_scale_);
      lower_to(weight, Floats{} + 1);
      activity += weight * *at(sums, k);
      tight += weight;
    }
    const float tight_rows = total(tight);
    const float ignored = tight_rows < 1 ? 0 : leg.centring * (1 - total(activity) / (x_scale * tight_rows));
    const float per_demand = leg.dual_step * (1 - ignored);
    const float per_activity = leg.dual_step / x_scale;
    const float y_scale = y_scale_;
    Floats motion = {};
    int count = 0;
    for (int k = 0; k < rows_; k += lanes) {
      const Floats old = *at(leg.y, k);
      Floats y = old + (per_demand * *at(leg.demands, k) - per_activity * *at(sums, k));
      raise_to(y, Floats{});
      lower_to(y, Floats{} + leg.largest_y);
      *at(leg.y, k) = y;
      *at(leg.mean_y, k) += share * (y - *at(leg.mean_y, k));
      motion += (y - old) * (y - old);
      note(y * y_scale, k, count);
    }
    moved_.count = count;
    motion_ += motion;
    centred_motion_ += ignored * ignored * tight_rows * (1 - leg.centring) / leg.centring;
  }

  void reprice(float share) {
    const Leg leg = leg_;
    sum_roughly(leg.by_row, moved_, sums_);
    const float* const sums = sums_;
    const float unit = 1 / y_scale_;
    Floats response = {};
    for (int k = 0; k < columns_; k += lanes) {
      const Floats reduced = *at(leg.costs, k) - *at(sums, k) * unit;
      Floats is_free = *at(leg.x, k) * (1 - *at(leg.x, k)) * x_scale;
      lower_to(is_free, Floats{} + 1);
      const Floats change = is_free * (reduced - *at(leg.reduced, k));
      response += change * change;
      *at(leg.reduced, k) = reduced;
      *at(leg.mean_reduced, k) += share * (reduced - *at(leg.mean_reduced, k));
    }
    response_ += response;
  }

  LegReport report() const {
    Floats sum_y = {};
    for (int k = 0; k < rows_; k += lanes) sum_y += *at(leg_.mean_y, k);
    Floats bound = sum_y;
    Floats estimate = sum_y;
    Floats sum_x = {};
    Floats cost_x = {};
    for (int k = 0; k < columns_; k += lanes) {
      Floats reduced = *at(leg_.mean_reduced, k);
      estimate += reduced * *at(leg_.mean_x, k);
      lower_to(reduced, Floats{});
      bound += reduced;
      sum_x += *at(leg_.mean_x, k);
      cost_x += *at(leg_.mean_x, k) * *at(leg_.costs, k);
    }
    return {total(bound),     total(estimate),
            total(sum_x),     total(cost_x),
            positive_x_,      moved_.count,
            total(response_), total(motion_) / leg_.dual_step + leg_.dual_step * centred_motion_};
  }

  const Leg& leg_;
  int rows_;
  int columns_;
  float* sums_;
  Weighted moved_;
  float y_scale_;
  int positive_x_ = 0;
  float centred_motion_ = 0;
  Floats motion_ = {};
  Floats response_ = {};
};

LegReport run_leg(const Leg& leg) {
  return Stepper(leg).run();
}

constexpr Kernels kernel_table{run_leg, sum_exactly, squeeze};

}  // namespace
}  // namespace sheaf::gradient
// NOLINTEND(*-anonymous-namespace*)
