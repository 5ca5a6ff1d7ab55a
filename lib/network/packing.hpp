// The packing problem of one arc: choose items to maximise their profit less the cost of whole trucks.
//
// Trucks are unlimited, so all that matters about a choice is its value and the room left in its last truck.
// The dynamic program keeps the choices that no other beats on both, which are at most as many as a truck
// has units. Where very fine quantities make them too many, neighbours are merged into a state with the best
// of each, so a value is never too low and whatever is derived from it stays valid.
#pragma once
#include <span>
#include <vector>

#include "sheaf/network/network.hpp"

namespace sheaf::network {

struct PackingItem {
  int id = 0;
  Quantity quantity = 0;
  double share = 0;  // of a truck
  double profit = 0;
};

class PackingTable {
public:
  // Starts again with nothing to choose from. The cost of a truck is at least zero.
  void reset(Quantity capacity, double truck_cost);

  // Adds an item that may be taken. A negative quantity stands for putting one back.
  void offer(const PackingItem& item);

  // Adds items of which the others can only be taken together with the first.
  void offer_group(const PackingItem& leader, std::span<const PackingItem> others);

  // The best value when `extra` has to be carried as well, and the ids of the items that attain it.
  double best(Quantity extra = 0) const;
  void collect(Quantity extra, std::vector<int>& ids) const;

  // The same as offering all items and asking for the best, but much faster: it starts from those that pay
  // for their share of a truck, and tries only changes that cost less than the room that is wasted. The
  // table is of no use afterwards.
  double solve(std::span<const PackingItem> items, Quantity extra, std::vector<int>& ids);

private:
  struct State {
    Quantity room;
    double value;
    int last_step;
  };
  struct Step {
    int id;
    int previous;
  };
  struct Change {
    double loss;
    int position;
  };

  void shift(const PackingItem& item);
  void merge_shifted();
  const State& best_state(Quantity extra, double& value) const;
  void try_changes(std::span<const PackingItem> items);

  Quantity capacity_ = 1;
  double truck_cost_ = 0;
  std::vector<State> states_;  // by falling room and rising value
  std::vector<State> shifted_;
  std::vector<State> merged_;
  std::vector<Step> steps_;
  std::vector<Change> changes_;
  std::vector<char> taken_;
};

}  // namespace sheaf::network
