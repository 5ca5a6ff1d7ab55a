// What the searches with a temperature share: how it falls, when they end, and the best plan on the way.
#pragma once
#include "sheaf/network/heuristics/traffic.hpp"
#include "sheaf/network/record.hpp"

namespace sheaf::network {

struct Cooling {
  std::int64_t moves = 0;
  double first_temperature = 0.3;  // in the mean cost of a truck on the lanes in use
};

class Schedule {
public:
  // Some freight must be under way. The traffic is the one that the search changes.
  Schedule(const Cooling& cooling, const Traffic& traffic, Record& record, const Run& run);

  // Nothing once the search is to end; the record then has its best plan. If the time limit leaves too little
  // for all moves, the temperature falls by the clock.
  std::optional<double> temperature();

  void count(std::int64_t moves) { moves_ += moves; }

  // After a change of the traffic. Large tables improve at nearly every move, and are only copied now and
  // then.
  void note() {
    if (moves_ >= next_copy_) keep_if_best();
  }

private:
  void keep_if_best();

  const Traffic& traffic_;
  Record& record_;
  const Run& run_;
  double all_moves_;
  double first_temperature_;
  double seconds_at_start_;  // left until the limit
  std::int64_t moves_ = 0;
  std::int64_t next_copy_ = 0;
  double next_offer_ = 0;
  Plan best_;  // empty once the record has it
  double best_cost_;
};

}  // namespace sheaf::network
