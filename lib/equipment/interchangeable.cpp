#include "sheaf/equipment/interchangeable.hpp"

#include <algorithm>

#include "sheaf/equipment/flow_network.hpp"

namespace sheaf::equipment {
namespace {

bool goes_somewhere(const Lane& lane) {
  return lane.origin != lane.destination && lane.count > 0;
}

// The loads that no type has taken yet.
class LoadPool {
public:
  explicit LoadPool(const Instance& instance)
      : instance_(instance),
        left_(instance.lanes.size()),
        net_(instance.facilities.size()),
        has_chosen_(instance.types.size()) {
    for (int index = 0; index < std::ssize(left_); ++index) {
      if (goes_somewhere(instance.lanes[index])) move(index, instance.lanes[index].count);
    }
  }

  // Loads that their own type has turned down change anyway, and so are free to take.
  void let_choose(int type, bool may_take_from_others) {
    FlowNetwork network{std::vector<Count>(net_.size() + 1), {}};
    std::vector<int> offered;
    for (int index = 0; index < std::ssize(left_); ++index) {
      const Lane& lane = instance_.lanes[index];
      const Count cost = lane.type == type ? -1 : has_chosen_[lane.type] ? 0 : 1;
      if (left_[index] == 0 || (cost > 0 && !may_take_from_others)) continue;
      network.add_arc({lane.origin, lane.destination, left_[index], cost});
      offered.push_back(index);
    }
    const auto hub = static_cast<int>(net_.size());
    for (int facility = 0; facility < hub; ++facility) {
      if (net_[facility] > 0) network.add_arc({hub, facility, net_[facility], 0});
      if (net_[facility] < 0) network.add_arc({facility, hub, -net_[facility], 0});
    }
    const std::vector<Count> flows = network.solve();
    for (std::size_t arc = 0; arc < offered.size(); ++arc) give(offered[arc], type, flows[arc]);
    has_chosen_[type] = true;
  }

  Plan give_rest_to(int type) {
    for (int index = 0; index < std::ssize(left_); ++index) give(index, type, left_[index]);
    std::sort(plan_.begin(), plan_.end());
    return std::move(plan_);
  }

private:
  void move(int index, Count loads) {
    left_[index] += loads;
    net_[instance_.lanes[index].origin] += loads;
    net_[instance_.lanes[index].destination] -= loads;
  }

  void give(int index, int type, Count loads) {
    move(index, -loads);
    if (loads > 0 && type != instance_.lanes[index].type) plan_.push_back({index, type, loads});
  }

  const Instance& instance_;
  std::vector<Count> left_;
  std::vector<Count> net_;
  std::vector<bool> has_chosen_;
  Plan plan_;
};

}  // namespace

bool is_fully_interchangeable(const Instance& instance) {
  const auto first = std::ranges::find_if(instance.lanes, goes_somewhere);
  if (first == instance.lanes.end()) return false;
  const std::span<const int> types = instance.allowed(*first);
  const auto is_alike = [&](const Lane& lane) {
    return !goes_somewhere(lane) || lane.allowed == first->allowed ||
           std::ranges::equal(instance.allowed(lane), types);
  };
  return types.size() > 1 && std::ranges::all_of(types, [&](int type) { return instance.is_basic(type); }) &&
         std::ranges::all_of(instance.lanes, is_alike);
}

// The rarest type chooses first, and the most common one takes the rest. Among very many types, the rare ones
// only keep or give up loads, which makes their flows small.
Plan balance_interchangeable(const Instance& instance, const Run& run) {
  constexpr std::size_t types_that_take = 32;
  std::vector<Count> loads(instance.types.size());
  for (const Lane& lane : instance.lanes) loads[lane.type] += goes_somewhere(lane) ? lane.count : 0;
  std::vector<int> types;
  for (int type = 0; type < std::ssize(loads); ++type) {
    if (loads[type] > 0) types.push_back(type);
  }
  std::ranges::stable_sort(types, {}, [&](int type) { return loads[type]; });
  LoadPool pool(instance);
  for (std::size_t turn = 0; turn + 1 < types.size() && !run.interrupted(); ++turn) {
    pool.let_choose(types[turn], types.size() - turn <= types_that_take);
  }
  Plan plan = pool.give_rest_to(types.back());
  return score_of(instance, plan) < score_of(instance, {}) ? plan : Plan();
}

}  // namespace sheaf::equipment
