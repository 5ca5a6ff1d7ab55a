#include "sheaf/network/check.hpp"

#include <algorithm>
#include <set>
#include <tuple>

namespace sheaf::network {
namespace {

using BanSet = std::set<std::tuple<int, int, int>>;

BanSet ban_set(const Instance& instance) {
  BanSet bans;
  for (const Ban& ban : instance.bans()) bans.emplace(ban.origin, ban.destination, ban.lane);
  return bans;
}

class Inspector {
public:
  using Fault = std::optional<std::string>;

  explicit Inspector(const Instance& instance)
      : instance_(instance),
        bans_(ban_set(instance)),
        exits_(instance.terminals().size()),
        loads_(instance.lanes().size()) {
    for (const Shipment& shipment : instance.shipments())
      places_ = std::max(places_, shipment.quantity.places());
  }

  Fault take_hops(std::span<const Hop> hops) {
    for (const Hop& hop : hops)
      exits_[hop.destination].push_back({instance_.lanes()[hop.lane].from, hop.lane});
    for (int destination = 0; destination < std::ssize(exits_); ++destination) {
      std::vector<Turn>& exits = exits_[destination];
      std::ranges::sort(exits, {}, &Turn::from);
      const auto twice = std::ranges::adjacent_find(exits, {}, &Turn::from);
      if (twice != exits.end())
        return "freight for " + name(destination) + " has two exits at " + name(twice->from);
    }
    return std::nullopt;
  }

  Fault carry(const Shipment& shipment) {
    if (shipment.quantity.sign() == 0) return std::nullopt;
    const auto fault = [&](const std::string& what) {
      return "the shipment " + describe_ends(instance_, shipment.origin, shipment.destination) + " " + what;
    };
    const mpz_class quantity = shipment.quantity.scaled_to(places_);
    const std::vector<Turn>& exits = exits_[shipment.destination];
    std::size_t hops = 0;
    for (int at = shipment.origin; at != shipment.destination; ++hops) {
      if (hops == instance_.terminals().size()) return fault("runs in a circle through " + name(at));
      const auto exit = std::ranges::lower_bound(exits, at, {}, &Turn::from);
      if (exit == exits.end() || exit->from != at) return fault("has no next terminal at " + name(at));
      const int lane = exit->lane;
      if (bans_.contains({shipment.origin, shipment.destination, lane})) {
        return fault("may not use " + lane_name(lane));
      }
      loads_[lane] += quantity;
      at = instance_.lanes()[lane].to;
    }
    return std::nullopt;
  }

  Fault check_trucks(std::span<const Dispatch> dispatches) const {
    std::vector<const Dispatch*> by_lane(loads_.size());
    for (const Dispatch& dispatch : dispatches) {
      if (std::exchange(by_lane[dispatch.lane], &dispatch) != nullptr) {
        return lane_name(dispatch.lane) + " is listed twice";
      }
    }
    for (int lane = 0; lane < std::ssize(loads_); ++lane) {
      const Decimal load(loads_[lane], places_);
      const Dispatch stated = by_lane[lane] != nullptr ? *by_lane[lane] : Dispatch{lane, 0, load};
      const Decimal room = Decimal(stated.trucks) * instance_.lanes()[lane].capacity;
      if (load <= room && stated.load == load) continue;
      return lane_name(lane) + " carries " + load.to_string() +
             (load > room ? ", but its trucks hold " + room.to_string()
                          : ", but its load is given as " + stated.load.to_string());
    }
    return std::nullopt;
  }

private:
  struct Turn {
    int from;
    int lane;
  };

  const std::string& name(int terminal) const { return instance_.terminals()[terminal]; }

  std::string lane_name(int lane) const {
    return "the arc " + describe_ends(instance_, instance_.lanes()[lane].from, instance_.lanes()[lane].to);
  }

  const Instance& instance_;
  BanSet bans_;
  std::vector<std::vector<Turn>> exits_;  // for each destination, in the order of the terminals
  std::vector<mpz_class> loads_;          // times 10^places_
  int places_ = 0;
};

}  // namespace

std::optional<std::string> find_fault(const Instance& instance, const LoadPlan& plan) {
  Inspector inspector(instance);
  if (auto fault = inspector.take_hops(plan.hops)) return fault;
  for (const Shipment& shipment : instance.shipments()) {
    if (auto fault = inspector.carry(shipment)) return fault;
  }
  return inspector.check_trucks(plan.dispatches);
}

Decimal total_cost(const Instance& instance, const LoadPlan& plan) {
  Decimal cost;
  for (const Dispatch& dispatch : plan.dispatches) {
    cost = cost + Decimal(dispatch.trucks) * instance.lanes()[dispatch.lane].cost;
  }
  return cost;
}

std::vector<int> stranded_shipments(const Instance& instance) {
  const BanSet bans = ban_set(instance);
  std::vector<std::vector<int>> entering(instance.terminals().size());
  for (int lane = 0; lane < std::ssize(instance.lanes()); ++lane) {
    entering[instance.lanes()[lane].to].push_back(lane);
  }
  // By destination and by the origin whose bans count; -1 serves every shipment that has none.
  std::map<std::pair<int, int>, std::vector<bool>> connected;
  std::vector<int> stranded;
  for (int index = 0; index < std::ssize(instance.shipments()); ++index) {
    const auto& [origin, destination, quantity] = instance.shipments()[index];
    const bool has_bans =
        bans.lower_bound({origin, destination, 0}) != bans.lower_bound({origin, destination + 1, 0});
    std::vector<bool>& reaches = connected[{destination, has_bans ? origin : -1}];
    std::vector<int> open;
    if (reaches.empty()) {
      reaches.resize(entering.size());
      reaches[destination] = true;
      open.push_back(destination);
    }
    for (std::size_t next = 0; next < open.size(); ++next) {
      for (const int lane : entering[open[next]]) {
        const int from = instance.lanes()[lane].from;
        if (reaches[from] || bans.contains({origin, destination, lane})) continue;
        reaches[from] = true;
        open.push_back(from);
      }
    }
    if (quantity.sign() > 0 && !reaches[origin]) stranded.push_back(index);
  }
  return stranded;
}

std::string describe_ends(const Instance& instance, int from, int to) {
  return "from " + instance.terminals()[from] + " to " + instance.terminals()[to];
}

}  // namespace sheaf::network
