// Two basic types under a limit on the imbalance (Yang 2020, section 5.2.3, whose circulation cannot trade
// imbalance for changes and is replaced here).
//
// Let s be a facility's balance over both types, which no change moves, and b that of the first. Its
// imbalance is |s| plus twice the distance from b to the range between 0 and s. Let g(p, q) be the fewest
// changes with those distances adding up to at most p above the ranges and q below: a minimum-cost flow, in
// which p and q are the capacities of two arcs in series. So g is L-natural convex (Murota, 2003). It can be
// minimised along p + q = k by bisection, and a greedy walk that lowers p or q by one meets that minimum for
// every k.
#pragma once
#include <optional>
#include <vector>

#include "sheaf/core/run.hpp"
#include "sheaf/equipment/flow_network.hpp"
#include "sheaf/equipment/problem.hpp"

namespace sheaf::equipment {

// Whether all lanes choose between the same two basic types.
bool has_two_basic_types(const Instance& instance, const Problem& problem);

class TwoTypeNetwork {
public:
  // For a problem of that kind in which every lane can keep its type. It must outlive this.
  explicit TwoTypeNetwork(const Problem& problem);

  // The fewest changes within the limit, which some plan must meet. Nothing if the run is interrupted.
  std::optional<Amounts> fewest_changes(Count limit, const Run& run) const;

  // The fewest changes for every other limit, from the input's imbalance down. It ends early if the run is
  // interrupted.
  std::vector<Score> walk(const Run& run) const;

private:
  struct Trial {
    __int128_t cost = 0;
    std::vector<Count> flows;
  };

  void add_facility(int node, Count first_net, Count second_net);
  Trial try_split(Count above, Count below) const;

  const Problem* problem_;
  Amounts input_;
  FlowNetwork network_;       // the first arcs are the lanes
  std::vector<Count> flows_;  // of the input
  int hub_ = 0;
  int above_node_ = 0;
  int below_node_ = 0;
  int above_arc_ = 0;
  int below_arc_ = 0;
  Count unavoidable_ = 0;  // the imbalance with p = q = 0
};

}  // namespace sheaf::equipment
