// Minimum-cost flows, by LEMON's network simplex.
#pragma once
#include <vector>

#include "sheaf/equipment/instance.hpp"

namespace sheaf::equipment {

struct FlowArc {
  int from = 0;
  int to = 0;
  Count capacity = 0;
  Count cost = 0;
};

struct FlowNetwork {
  // More than any flow here.
  static constexpr Count unlimited = Count{1} << 42;

  std::vector<Count> supplies;  // outflow less inflow at each node; they add up to zero
  std::vector<FlowArc> arcs;

  int add_node(Count supply = 0) {
    supplies.push_back(supply);
    return static_cast<int>(supplies.size()) - 1;
  }

  int add_arc(const FlowArc& arc) {
    arcs.push_back(arc);
    return static_cast<int>(arcs.size()) - 1;
  }

  // The flow on each arc. Throws std::logic_error if the supplies cannot be met.
  std::vector<Count> solve() const;
};

}  // namespace sheaf::equipment
