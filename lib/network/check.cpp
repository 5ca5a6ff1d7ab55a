#include "sheaf/network/check.hpp"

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
      : instance_(instance), bans_(ban_set(instance)), loads_(instance.lanes().size()) {}

  Fault take_hops(std::span<const Hop> hops) {
    for (const Hop& hop : hops) {
      const int from = instance_.lanes()[hop.lane].from;
      if (exits_.emplace(std::pair(hop.destination, from), hop.lane).second) continue;
      return "freight for " + name(hop.destination) + " has two exits at " + name(from);
    }
    return std::nullopt;
  }

  Fault carry(const Shipment& shipment) {
    if (shipment.quantity.sign() == 0) return std::nullopt;
    const auto fault = [&](const std::string& what) {
      return "the shipment " + describe_ends(instance_, shipment.origin, shipment.destination) + " " + what;
    };
    std::size_t hops = 0;
    for (int at = shipment.origin; at != shipment.destination; ++hops) {
      if (hops == instance_.terminals().size()) return fault("runs in a circle through " + name(at));
      const auto exit = exits_.find({shipment.destination, at});
      if (exit == exits_.end()) return fault("has no next terminal at " + name(at));
      const int lane = exit->second;
      if (bans_.contains({shipment.origin, shipment.destination, lane})) {
        return fault("may not use " + lane_name(lane));
      }
      loads_[lane] = loads_[lane] + shipment.quantity;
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
      const Dispatch stated = by_lane[lane] != nullptr ? *by_lane[lane] : Dispatch{lane, 0, loads_[lane]};
      const Decimal room = Decimal(stated.trucks) * instance_.lanes()[lane].capacity;
      if (loads_[lane] <= room && stated.load == loads_[lane]) continue;
      return lane_name(lane) + " carries " + loads_[lane].to_string() +
             (loads_[lane] > room ? ", but its trucks hold " + room.to_string()
                                  : ", but its load is given as " + stated.load.to_string());
    }
    return std::nullopt;
  }

private:
  const std::string& name(int terminal) const { return instance_.terminals()[terminal]; }

  std::string lane_name(int lane) const {
    return "the arc " + describe_ends(instance_, instance_.lanes()[lane].from, instance_.lanes()[lane].to);
  }

  const Instance& instance_;
  BanSet bans_;
  std::map<std::pair<int, int>, int> exits_;  // by destination and terminal
  std::vector<Decimal> loads_;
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
