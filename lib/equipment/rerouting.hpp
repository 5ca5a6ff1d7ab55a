// A minimum-cost flow that stays optimal while arcs lose capacity, one unit and one shortest path at a time.
// LEMON would solve each such problem from the start.
#pragma once
#include <optional>
#include <vector>

#include "sheaf/equipment/flow_network.hpp"

namespace sheaf::equipment {

class Rerouting {
public:
  // The flows must use no arc that has a cost, and no cost may be negative.
  Rerouting(const FlowNetwork& network, const std::vector<Count>& flows);

  // How one unit can avoid an arc. It has no steps if the arc has room to spare.
  struct Detour {
    int arc = 0;
    Count cost = 0;
    std::vector<int> steps{};
  };

  // The cheapest; nothing if the arc cannot do with less.
  std::optional<Detour> find_detour(int arc);

  // Takes one unit off the capacity of the detour's arc. The detour must be the one found last.
  void narrow(const Detour& detour);

private:
  // One direction of an arc in the residual network.
  struct Step {
    int to;
    int reverse;
    Count room;
    Count cost;
  };

  bool find_path(int source, int target);

  std::vector<int> first_step_;  // of each node
  std::vector<Step> steps_;
  std::vector<int> step_of_arc_;
  std::vector<Count> potentials_;
  std::vector<Count> distances_;
  std::vector<int> reached_by_;
};

}  // namespace sheaf::equipment
