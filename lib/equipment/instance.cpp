#include "sheaf/equipment/instance.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>
#include <utility>

namespace sheaf::equipment {
namespace {

struct Haul {
  int origin;
  int destination;
  Count trailers;  // negative for those that a change takes off a lane
};

std::vector<std::vector<Haul>> hauls_by_type(const Instance& instance, const Plan& plan) {
  std::vector<std::vector<Haul>> hauls(instance.types.size());
  const auto add = [&](const Lane& lane, int type, Count loads) {
    for (const auto& [basic, trailers] : instance.types[type].components) {
      hauls[basic].push_back({lane.origin, lane.destination, loads * trailers});
    }
  };
  for (const Lane& lane : instance.lanes) add(lane, lane.type, lane.count);
  for (const Change& change : plan) {
    const Lane& lane = instance.lanes[change.lane];
    add(lane, lane.type, -change.count);
    add(lane, change.type, change.count);
  }
  return hauls;
}

}  // namespace

std::vector<Balance> balances(const Instance& instance, const Plan& plan) {
  const std::vector<std::vector<Haul>> hauls = hauls_by_type(instance, plan);
  std::vector<Count> net(instance.facilities.size());
  std::vector<Balance> found;
  for (int type = 0; type < std::ssize(hauls); ++type) {
    for (const Haul& haul : hauls[type]) {
      net[haul.origin] += haul.trailers;
      net[haul.destination] -= haul.trailers;
    }
    const auto first = std::ssize(found);
    for (const Haul& haul : hauls[type]) {
      for (const int facility : {haul.origin, haul.destination}) {
        if (net[facility] != 0) found.push_back({facility, type, std::exchange(net[facility], 0)});
      }
    }
    std::sort(found.begin() + first, found.end(),
              [](const Balance& a, const Balance& b) { return a.facility < b.facility; });
  }
  return found;
}

Score score_of(const Instance& instance, const Plan& plan) {
  Score score;
  for (const Balance& balance : balances(instance, plan)) score.imbalance += std::abs(balance.net_outflow);
  for (const Change& change : plan) score.changes += change.count;
  return score;
}

std::optional<std::string> find_violation(const Instance& instance, const Plan& plan) {
  std::vector<Count> changed(instance.lanes.size());
  for (const auto& [index, type, count] : plan) {
    if (index < 0 || index >= std::ssize(instance.lanes) || type < 0 || type >= std::ssize(instance.types)) {
      return "a change names a lane or a type that does not exist";
    }
    const Lane& lane = instance.lanes[index];
    const auto fault = [&](std::string_view what) {
      return fmt::format("the {} loads from {} to {} {}", instance.types[lane.type].name,
                         instance.facilities[lane.origin], instance.facilities[lane.destination], what);
    };
    const std::span<const int> allowed = instance.allowed(lane);
    if (type == lane.type || !std::binary_search(allowed.begin(), allowed.end(), type)) {
      return fault("may not change to " + instance.types[type].name);
    }
    if (count <= 0 || count > lane.count - changed[index])
      return fault("do not match their changes in number");
    changed[index] += count;
  }
  return std::nullopt;
}

}  // namespace sheaf::equipment
