// The search for sets of terminals that barely have the trucks to send their freight out. Finding the
// tightest is NP-hard, so small networks are enumerated and larger ones searched by tabu walks.
#pragma once
#include <vector>

#include "sheaf/network/cuts/separators.hpp"

namespace sheaf::network {

// For each terminal, whether it is inside.
using TerminalSet = std::vector<char>;

// At most `count` sets, tightest first, whose leaving trucks exceed the rounded-up need by less than `slack`.
// With mixed capacities the need is overestimated, so that no set is missed.
std::vector<TerminalSet> tight_terminal_sets(const Network& network, Point point, double slack, int count,
                                             Run& run);

// What leaves a set.
struct Crossing {
  Crossing(const Network& network, const TerminalSet& inside);

  std::vector<int> arcs;
  std::vector<int> commodities;
  Quantity quantity = 0;
  Quantity capacity = 1;  // the largest on the arcs
};

}  // namespace sheaf::network
