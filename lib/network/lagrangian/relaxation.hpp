// The Lagrangian relaxation that splits a network into paths and packings.
//
// Commodity k pays arc a a toll of t(a, k) trucks. Each commodity takes its cheapest path, and each arc, on
// its own, accepts the commodities whose tolls most exceed the whole trucks that they need. What the
// commodities pay less what the arcs gain is a lower bound for any tolls. At the best tolls it equals the
// relaxation with every arc-set inequality. Further rows, over paths or trucks, may be priced in.
#pragma once
#include "sheaf/network/packing.hpp"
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
  // The variables are those of Formulation::paths and must outlive this. Tolls are indexed by Routes::pair().
  explicit Relaxation(const Variables& variables);

  // Each commodity's share of a truck, after spread().
  std::vector<float> first_tolls(const Run& run);

  // Lowers the tolls off a commodity's cheapest path for as long as that stays the cheapest: each in the
  // ratio of that path to the cheapest through the arc. No arc gains more for it, so the bound cannot fall.
  void spread(std::span<float> tolls, const Run& run);

  // The bound, or -infinity if the run is interrupted. Prices that would make a truck's cost negative are
  // lowered first.
  double evaluate(std::span<const float> tolls, std::span<PricedRow> rows, const Run& run);

  // Of the last evaluate(): the pairs on the paths, the pairs that the arcs accept, and by arc the cost of a
  // truck after the rows' prices, and the trucks that the paths pay for less the arc's gain.
  const std::vector<int>& travelled() const { return travelled_; }
  const std::vector<int>& accepted() const { return accepted_; }
  const std::vector<double>& truck_costs() const { return truck_costs_; }
  const std::vector<double>& trucks() const { return trucks_; }

  // By pair, how much more than the last bound a plan costs at least if it uses the pair. The tolls must be
  // those of the last evaluate(). Zero from where the run is interrupted.
  std::vector<double> penalties(std::span<const float> tolls, const Run& run);

private:
  double price_rows(std::span<PricedRow> rows);
  double length(std::span<const float> tolls, int arc, int commodity) const;
  double route(std::span<const float> tolls, int commodity);
  double pack(std::span<const float> tolls, int arc);
  void list_items(std::span<const float> tolls, int arc);

  // Calls visit(pair, through, cheapest) with the lengths of the cheapest path through the pair's arc and of
  // the cheapest of all.
  template <class Length, class Visit>
  void for_each_detour(int commodity, Length length_of, Visit visit);

  const Network& network_;
  const Routes& routes_;
  std::vector<double> quantities_;
  std::vector<double> truck_costs_;
  std::vector<double> surcharges_;  // by pair, from the rows; empty while there are none
  std::vector<int> surcharged_;
  std::vector<double> trucks_;
  std::vector<int> travelled_;
  std::vector<int> accepted_;
  ShortestPaths ahead_;
  ShortestPaths behind_;
  PackingTable table_;
  std::vector<PackingItem> items_;
  std::vector<int> chosen_;
};

}  // namespace sheaf::network
