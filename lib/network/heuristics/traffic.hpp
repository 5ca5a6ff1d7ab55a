// Next-hop tables together with the freight that they move, kept up to date as it is rerouted.
//
// Quantities are 64-bit units here. Where the instance needs more digits they are coarsened, so cost() only
// guides a search: a Record prices every plan again.
#pragma once
#include <cstdint>
#include <vector>

#include "sheaf/network/plan.hpp"

namespace sheaf::network {

using Units = std::int64_t;

// An arc and its present load.
struct LoadedArc {
  Units load = 0;
  double per_unit = 1;  // trucks
  double cost = 0;
  double price = 0;  // of the present load
  int to = 0;

  // Half a unit is taken off, so that a rounding error cannot tip a full truck over.
  double price_of(Units units) const {
    const double trucks = (static_cast<double>(units) - 0.5) * per_unit + 1;
    return cost * static_cast<double>(static_cast<std::int64_t>(trucks));
  }

  double price_change(Units more) const { return price_of(load + more) - price; }
};

class Traffic {
public:
  // Nothing is under way at first.
  explicit Traffic(const Network& network);

  const Network& network() const { return *network_; }
  const Plan& tables() const { return next_; }
  double cost() const { return cost_; }

  const LoadedArc& arc(int index) const { return arcs_[index]; }
  Units units(int commodity) const { return units_[commodity]; }

  // The freight that leaves by the slot's entry. An entry without any may be changed at will.
  Units flow(std::size_t slot) const { return flow_[slot]; }
  int next(std::size_t slot) const { return next_[slot]; }
  void set_next(std::size_t slot, int arc_index) { next_[slot] = arc_index; }

  // The slots with freight, in no order.
  const std::vector<int>& busy_slots() const { return busy_; }

  // Whether a commodity that is under way leaves the terminal.
  bool passes(int commodity, int terminal) const;

  // Starts again with these tables and sends what they can deliver. Returns the other commodities.
  std::vector<int> adopt(const Plan& tables);

  // Sends freight along the tree's entries from one terminal up to another, or takes it off if negative.
  void send(int tree, int from, int until, Units amount);

  void add(int commodity) { send_whole(commodity, units_[commodity]); }
  void remove(int commodity) { send_whole(commodity, -units_[commodity]); }

private:
  void send_whole(int commodity, Units amount);
  void add_flow(std::size_t slot, Units amount);

  const Network* network_;
  std::vector<LoadedArc> arcs_;
  std::vector<Units> units_;
  Plan next_;
  std::vector<Units> flow_;
  std::vector<int> busy_;
  std::vector<int> place_;  // of a slot in busy_
  double cost_ = 0;
};

}  // namespace sheaf::network
