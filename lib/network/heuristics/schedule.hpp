// What the searches with a temperature share: how it falls, when they end, and the best plan on the way.
#pragma once
#include "sheaf/network/heuristics/traffic.hpp"

namespace sheaf::network {

struct Cooling {
  std::int64_t moves = 0;
  double first_temperature = 0.3;  // in the mean cost of a truck on the lanes in use
};

class Schedule {
public:
  // Some freight must be under way.
  Schedule(const Cooling& cooling, const Traffic& start, Record& record, const Run& run);

  // Nothing once the search is to end; the record then has its best plan. If the time limit leaves too little
  // for all moves, the temperature falls by the clock.
  std::optional<double> temperature();

  void count(std::int64_t moves) { moves_ += moves; }

  void note(const Traffic& traffic) {
    if (traffic.cost() >= best_cost_ * (1 - tolerance::objective)) return;
    best_cost_ = traffic.cost();
    best_ = traffic.tables();
  }

private:
  Record& record_;
  const Run& run_;
  double all_moves_;
  double first_temperature_;
  double seconds_at_start_;  // left until the limit
  std::int64_t moves_ = 0;
  double next_offer_ = 0;
  Plan best_;  // empty once the record has it
  double best_cost_;
};

}  // namespace sheaf::network
