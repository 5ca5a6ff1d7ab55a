// The Lagrangian relaxation that splits a network into paths and packings.
//
// Commodity k pays arc a a toll of t(a, k) trucks. Each commodity takes its cheapest path, and each arc, on
// its own, accepts the commodities whose tolls most exceed the whole trucks that they need. What the
// commodities pay less what the arcs gain is a lower bound for any tolls. At the best tolls it equals the
// relaxation with every arc-set inequality. Further rows, over paths or trucks, may be priced in.
//
// The paths and packings are shared out among threads. No result depends on how many there are.
#pragma once
#include "sheaf/core/lockstep.hpp"
#include "sheaf/network/lagrangian/ranged_packing.hpp"
#include "sheaf/network/paths.hpp"
#include "sheaf/network/variables.hpp"

namespace sheaf::network {

// terms >= lower, with positive coefficients on trucks and negative ones on paths.
struct PricedRow {
  Row row;
  double price = 0;
};

class Relaxation {
public:
  // The variables are those of Formulation::paths. They and the team must outlive this. Tolls are indexed by
  // Routes::pair().
  Relaxation(const Variables& variables, Lockstep& team);

  // Each commodity's share of a truck. Off its cheapest path that is lowered for as long as the path stays
  // the cheapest: in the ratio of that path to the cheapest through the arc. No arc gains more for it.
  std::vector<float> first_tolls(const Run& run);

  // From now on only plans count whose trucks, by arc, lie in these ranges.
  void confine(std::span<const TruckRange> ranges) { ranges_.assign(ranges.begin(), ranges.end()); }

  // The bound: infinity if a commodity has no path, and -infinity if the run is interrupted. Prices that
  // would make a truck's cost negative are lowered first.
  double evaluate(std::span<const float> tolls, std::span<PricedRow> rows, const Run& run);

  // Of the last evaluate(): the arcs of a commodity's path, the pairs that an arc accepts, and the trucks
  // that the paths pay for on it less its gain.
  const std::vector<int>& travelled(int commodity) const { return travelled_[commodity]; }
  const std::vector<int>& accepted(int arc) const { return accepted_[arc]; }
  double trucks(int arc) const { return trucks_[arc]; }

  // By pair, how much more than the last bound a plan costs at least if it uses the pair. The tolls must be
  // those of the last evaluate(), with no arc confined. Zero from where the run is interrupted.
  std::vector<double> penalties(std::span<const float> tolls, const Run& run);

private:
  // What one thread works with, on cache lines of its own.
  struct alignas(64) Desk {
    ShortestPaths ahead;
    ShortestPaths behind;
    PackingTable table{};
    RangedPacking ranged{};
    std::vector<PackingItem> items{};
  };

  double price_rows(std::span<PricedRow> rows);
  double length(std::span<const float> tolls, int arc, int commodity) const;
  double route(Desk& desk, std::span<const float> tolls, int commodity);
  double pack(Desk& desk, std::span<const float> tolls, int arc);
  void list_items(Desk& desk, std::span<const float> tolls, int arc) const;

  // Calls work(desk, index) for 0 to count - 1, or for some of them if the run is interrupted.
  template <class Work>
  void for_each(int count, const Run& run, Work work);

  // Calls visit(pair, through, cheapest) with the lengths of the cheapest path through the pair's arc and of
  // the cheapest of all.
  template <class Length, class Visit>
  void for_each_detour(Desk& desk, int commodity, Length length_of, Visit visit) const;

  const Network& network_;
  const Routes& routes_;
  Lockstep& team_;
  std::vector<Desk> desks_;
  std::vector<double> quantities_;
  std::vector<TruckRange> ranges_;
  std::vector<double> truck_costs_;
  std::vector<double> surcharges_;  // by pair, from the rows; empty while there are none
  std::vector<int> surcharged_;
  std::vector<double> paid_;   // by commodity
  std::vector<double> gains_;  // by arc, in trucks
  std::vector<double> trucks_;
  std::vector<std::vector<int>> travelled_;
  std::vector<std::vector<int>> accepted_;
};

}  // namespace sheaf::network
