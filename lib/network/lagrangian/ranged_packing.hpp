// The packing problem of an arc whose trucks are confined to a range. Each number of trucks is a knapsack,
// solved by dynamic programming over a core that grows from the break item (Pisinger, 1997).
// Where a truck holds many items, that beats PackingTable even without a range.
#pragma once
#include <limits>

#include "sheaf/network/packing.hpp"

namespace sheaf::network {

struct TruckRange {
  std::int64_t least = 0;
  std::int64_t most = std::numeric_limits<std::int64_t>::max();

  bool contains(std::int64_t trucks) const { return trucks >= least && trucks <= most; }
  bool operator==(const TruckRange&) const = default;
};

class RangedPacking {
public:
  // The most that the items' profits can exceed the trucks by, or more where that is hard to tell, even
  // infinity; `ids` gets the best choice found. Profits are positive and in trucks.
  double solve(std::span<const PackingItem> items, Quantity capacity, TruckRange range,
               std::vector<int>& ids);

private:
  struct State {
    Quantity room;  // negative while overloaded
    double value;
    int last_step;
  };
  struct Step {
    int position;
    int previous;
  };

  State fill(std::int64_t trucks);
  double promise(const State& state) const;
  void improve(const State& filled, std::vector<int>& ids);
  void try_change(int position, int sign);
  void keep(const State& state, int taken, std::vector<int>& ids);

  Quantity capacity_ = 1;
  std::vector<PackingItem> items_;  // by falling profit for their share
  int core_begin_ = 0;              // the items before the core are in every state
  int core_end_ = 0;                // those after it in none
  std::vector<State> states_;       // by falling room and rising value
  std::vector<State> shifted_;
  std::vector<State> merged_;
  std::vector<Step> steps_;
  std::vector<char> chosen_;
  double found_ = 0;
  double unexplored_ = 0;  // the most that a choice could be worth which was not looked at
};

}  // namespace sheaf::network
