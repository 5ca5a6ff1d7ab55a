// Which commodities may use an arc, and which must (Yang 2020, section 4.3.2).
#pragma once
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "sheaf/core/run.hpp"
#include "sheaf/network/network.hpp"

namespace sheaf::network {

class Routes {
public:
  using Filter = std::function<bool(int arc, int commodity)>;

  // Every pair that the network permits.
  static Routes permitted(const Network& network);

  // Only the arcs that lie between a commodity's origin and its destination, among those that pass `keep`.
  static Routes reachable(const Network& network, const Filter& keep = {});

  // The same for a network on which it may take seconds: nothing if the run is interrupted.
  static std::optional<Routes> reachable(const Network& network, const Run& run, const Filter& keep = {});

  // The commodities that may use the arc, ascending.
  std::span<const int> users(int arc) const { return users_[arc]; }

  // The pairs are numbered by arc and then by commodity; `none` for a pair that is ruled out.
  int pair(int arc, int commodity) const { return pair_[commodity * arc_count_ + arc]; }
  int first_pair(int arc) const { return static_cast<int>(users_[arc].data() - users_[0].data()); }
  int pair_count() const { return static_cast<int>(users_.item_count()); }
  bool allows(int arc, int commodity) const { return pair(arc, commodity) != none; }

  // Whether every commodity has an arc left; from reachable(), whether it has a path.
  bool serves_all() const { return serves_all_; }

private:
  Routes(const Network& network, const Jagged<int>& arcs_by_commodity);

  std::size_t arc_count_;
  Jagged<int> users_;
  std::vector<int> pair_;
  bool serves_all_ = true;
};

// For each arc, the commodities that have no path without it, ascending.
Jagged<int> captive_commodities(const Network& network, const Routes& routes);

}  // namespace sheaf::network
