// An instance as the algorithms see it: quantities are integers, shipments that must travel together are one
// commodity, and those that need no truck are gone. Arcs and terminals keep the instance's numbers.
#pragma once
#include <cstdint>
#include <span>
#include <vector>

#include "sheaf/core/jagged.hpp"
#include "sheaf/network/instance.hpp"

namespace sheaf::network {

// Wide enough for thousands of quantities that a program printed with 17 digits.
using Quantity = __int128_t;

inline constexpr int none = -1;

// Both round toward minus or plus infinity whatever the sign of the load.
inline std::int64_t full_trucks(Quantity load, Quantity capacity) {
  if (load >= -capacity && load < capacity) return load < 0 ? -1 : 0;
  const Quantity quotient = load / capacity;
  return static_cast<std::int64_t>(quotient * capacity > load ? quotient - 1 : quotient);
}

inline std::int64_t trucks_for(Quantity load, Quantity capacity) {
  return -full_trucks(-load, capacity);
}

inline double ratio(Quantity part, Quantity whole) {
  return static_cast<double>(part) / static_cast<double>(whole);
}

struct Arc {
  int from = 0;
  int to = 0;
  double cost = 0;
  Quantity capacity = 1;
};

struct Commodity {
  int origin = 0;
  int tree = 0;
  Quantity quantity = 0;
  std::vector<int> banned{};  // arcs, ascending
};

// The commodities that share one in-tree: those for one destination, each from an origin of its own.
struct Tree {
  int destination = 0;
  std::vector<int> commodities{};
};

class Network {
public:
  // Throws std::invalid_argument if quantities and capacities span more than 36 digits together, or if a lane
  // could need more than 10^12 trucks.
  explicit Network(const Instance& instance);

  // The arcs of `whole` with other freight. `destinations` has one entry for each tree, and the
  // commodities come in the order of their trees.
  Network(const Network& whole, std::span<const int> destinations, std::vector<Commodity> commodities);

  int terminal_count() const { return leaving_.size(); }
  int arc_count() const { return static_cast<int>(arcs_.size()); }
  int commodity_count() const { return static_cast<int>(commodities_.size()); }
  int tree_count() const { return static_cast<int>(trees_.size()); }

  const Arc& arc(int index) const { return arcs_[index]; }
  const Commodity& commodity(int index) const { return commodities_[index]; }
  const Tree& tree(int index) const { return trees_[index]; }
  int destination(int commodity_index) const {
    return trees_[commodities_[commodity_index].tree].destination;
  }

  // Arcs from a terminal to itself are in neither.
  std::span<const int> leaving(int terminal) const { return leaving_[terminal]; }
  std::span<const int> entering(int terminal) const { return entering_[terminal]; }

  // The tree's commodity that starts at the terminal, or `none`.
  int starting(int tree_index, int terminal) const { return starting_[slot(tree_index, terminal)]; }

  // The place of a tree's terminal in a table of slot_count() entries.
  std::size_t slot(int tree_index, int terminal) const {
    return static_cast<std::size_t>(tree_index) * terminal_count() + terminal;
  }
  std::size_t slot_count() const { return slot(tree_count(), 0); }

  // Whether the arc is neither banned for the commodity, nor a loop, nor one that leaves its destination.
  bool permits(int arc_index, int commodity_index) const;

  Quantity total_quantity() const { return total_quantity_; }
  Quantity largest_capacity() const { return largest_capacity_; }
  Quantity largest_capacity(std::span<const int> arc_indices) const;
  bool has_one_capacity() const { return has_one_capacity_; }

  // Every plan costs a multiple of this.
  const Decimal& cost_step() const { return cost_step_; }

  // A quantity in the instance's own units.
  Decimal to_decimal(Quantity quantity) const;

private:
  void index_arcs(int terminals);
  void index_freight(std::span<const int> destinations);

  std::vector<Arc> arcs_;
  std::vector<Commodity> commodities_;
  std::vector<Tree> trees_;
  Jagged<int> leaving_;
  Jagged<int> entering_;
  std::vector<int> starting_;
  Quantity total_quantity_ = 0;
  Quantity largest_capacity_ = 1;
  bool has_one_capacity_ = true;
  Decimal cost_step_;
  Decimal quantity_step_;
};

}  // namespace sheaf::network
