// Simulated annealing on the next-hop tables.
//
// A move gives one entry another arc. All freight that passes there takes a detour, through terminals with no
// freight for the destination or along their entries, until it meets its old path. Only the arcs of the two
// stretches are priced, so a move costs some tens of nanoseconds at any size.
#pragma once
#include "sheaf/network/heuristics/schedule.hpp"

namespace sheaf::network {

class Annealer {
public:
  explicit Annealer(const Network& network);

  // Starts from a plan, and offers the record the best that it meets.
  void anneal(const Plan& start, const Cooling& cooling, Record& record, Run& run);

  // The incremental state, for tests.
  const Traffic& traffic() const { return traffic_; }

private:
  struct Step {
    int terminal;
    int arc;
  };

  bool try_move(double temperature, Random& random);
  int draw_exit(std::size_t slot, int avoided, Random& random) const;
  int draw_onward(std::size_t slot, Random& random) const;
  bool breaks_a_ban(int tree, int terminal) const;

  const Network& network_;
  Traffic traffic_;
  Jagged<int> exits_;   // for each slot the arcs that lead on to the destination, the most direct first
  Jagged<int> banned_;  // for each tree its commodities with bans
  std::vector<std::int64_t> seen_;  // by terminal: stamp_ on the old path, one more on the detour
  std::int64_t stamp_ = 0;
  std::vector<Step> detour_;
};

}  // namespace sheaf::network
