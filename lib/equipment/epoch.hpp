// The iterations of the first-order method between two restarts.
//
// They are those of the primal-dual hybrid gradient method with diagonal steps (Pock and Chambolle, 2011),
// reflected and pulled towards their starting point. Only the balances get prices: each lane is projected
// onto its count, and the limit on the imbalance acts as a common clamp on all prices.
#pragma once
#include <cstdint>
#include <span>
#include <vector>

#include "sheaf/equipment/prices.hpp"

namespace sheaf::equipment {

// The first stage has a limit of 0 and a penalty of 1.
struct Aim {
  Stage stage = Stage::imbalance;
  Count limit = 0;
  double penalty = 1;  // for each unit of imbalance above the limit

  double change_cost() const { return stage == Stage::changes ? 1 : 0; }
};

// A fractional plan with its prices.
struct Point {
  std::vector<double> amounts;
  std::vector<double> prices;
  double weight = 1;      // the clamp: what a unit of imbalance is worth
  double step_ratio = 1;  // the steps of prices grow with it, and those of amounts shrink
};

void price_slots(const Problem& problem, std::span<const double> prices, std::span<double> slot_prices);

class Epoch {
public:
  // Each lane needs an active option, and the others must be unused. A lane with one only is settled in
  // `start`.
  Epoch(const Problem& problem, const Aim& aim, const std::vector<bool>& active, Point& start);

  // Moves the point on, and returns how far it is from being a fixed point of the iteration.
  double run(int iterations, Point& point);

  // Makes the distances that amounts and prices have moved more alike for the next epoch.
  void adapt_step_ratio(Point& point) const;

private:
  struct ActiveLane {
    double loads;
    double step;
    int size;
  };

  struct ActiveOption {
    int from;
    int to;
    double cost;
    double amount;
    double anchor;
  };

  void add_lane(int lane, double change_cost, const std::vector<bool>& active, const Point& start);
  void set_price_steps(double step_ratio);
  template <bool Recorded>
  void move_amounts(double share, Point& point);
  template <bool Recorded, int Size>
  void move_lane(const ActiveLane& lane, int first, double share, Point& point);
  template <bool Recorded>
  void move_prices(double share, Point& point);
  double clamp_level(double guess) const;

  const Problem* problem_;
  double limit_;  // on the imbalance that the options touch
  double penalty_;
  bool is_first_stage_;
  bool slots_are_balances_;
  std::vector<ActiveLane> lanes_;
  std::vector<ActiveOption> options_;
  std::vector<int> option_numbers_;
  std::vector<double> resting_net_;
  std::vector<double> prices_;
  std::vector<double> price_anchors_;
  std::vector<double> price_steps_;
  std::vector<double> inverse_steps_;
  std::vector<double> slot_prices_;
  std::vector<double> slot_flows_;
  std::vector<double> trial_;
  std::vector<double> scratch_;
  double squared_residual_ = 0;
  double iterations_ = 0;
};

}  // namespace sheaf::equipment
