// Service network design with in-tree constraints (Yang 2020, chapter 4), as the planner states it.
//
// Every shipment follows one path, all freight at a terminal for one destination leaves by one lane, and a
// lane costs its price for each truck that its load needs.
#pragma once
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "sheaf/core/decimal.hpp"

namespace sheaf::network {

struct Lane {
  int from = 0;
  int to = 0;
  Decimal cost;      // of one truck
  Decimal capacity;  // of one truck
};

struct Shipment {
  int origin = 0;
  int destination = 0;
  Decimal quantity;
};

// The shipments from `origin` to `destination` may not use `lane`.
struct Ban {
  int origin = 0;
  int destination = 0;
  int lane = 0;
};

class Instance {
public:
  std::string name;

  // The number of the terminal with this name, which is added if it is new.
  int terminal(std::string_view terminal_name);

  // Each throws std::invalid_argument with a sentence for the user: for a negative cost or quantity, a
  // capacity that is not positive, a second lane between the same terminals, or an unknown number.
  void add(Lane lane);
  void add(Shipment shipment);
  void add(const Ban& ban);

  std::optional<int> find_terminal(std::string_view terminal_name) const;
  std::optional<int> find_lane(int from, int to) const;

  const std::vector<std::string>& terminals() const { return terminals_; }
  const std::vector<Lane>& lanes() const { return lanes_; }
  const std::vector<Shipment>& shipments() const { return shipments_; }
  const std::vector<Ban>& bans() const { return bans_; }

private:
  void require_terminals(int first, int second) const;

  std::vector<std::string> terminals_;
  std::vector<Lane> lanes_;
  std::vector<Shipment> shipments_;
  std::vector<Ban> bans_;
  std::map<std::string, int, std::less<>> terminal_by_name_;
  std::map<std::pair<int, int>, int> lane_by_ends_;
};

// The trucks on one lane.
struct Dispatch {
  int lane = 0;
  std::int64_t trucks = 0;
  Decimal load;
};

// Freight for `destination` leaves the lane's first terminal by `lane`.
struct Hop {
  int destination = 0;
  int lane = 0;
};

// A plan in the instance's own terms. It lists only what carries freight.
struct LoadPlan {
  std::vector<Dispatch> dispatches;
  std::vector<Hop> hops;
};

}  // namespace sheaf::network
