// Seeded plans small enough to enumerate, and the enumeration.
#pragma once
#include <algorithm>
#include <array>
#include <cstdlib>

#include <map>

#include "sheaf/core/random.hpp"
#include "sheaf/equipment/instance.hpp"

namespace sheaf::test {

struct PlanShape {
  int basic_types = 3;
  int composites = 0;
  bool restricted = true;  // by locks, lists and facilities
};

inline std::vector<equipment::Type> random_types(Random& random, const PlanShape& shape) {
  std::vector<equipment::Type> types;
  for (int type = 0; type < shape.basic_types + shape.composites; ++type) {
    const int first = random.below(shape.basic_types);
    const int second = random.below(shape.basic_types);
    types.push_back({"T" + std::to_string(type), {{type, 1}}});
    if (type < shape.basic_types) continue;
    types.back().components = {{first, random.between(1, 2) + (first == second ? 1 : 0)}};
    if (first != second) types.back().components.push_back({second, 1});
  }
  return types;
}

// Some loads return to their origin, and some lanes have several.
inline equipment::Instance small_plan(std::uint64_t seed, const PlanShape& shape) {
  Random random(seed);
  equipment::Instance instance{{}, random_types(random, shape), {}, {}};
  const auto type_count = static_cast<int>(instance.types.size());
  const int facilities = random.between(2, 6);
  std::vector<int> refused;  // by each facility: one type, or none
  for (int facility = 0; facility < facilities; ++facility) {
    instance.facilities.push_back("F" + std::to_string(facility));
    refused.push_back(shape.restricted && random.chance(0.3) ? random.below(type_count) : -1);
  }
  const double locked = shape.restricted ? 0.2 * random.below(3) : 0;
  const double listed = shape.restricted && random.chance(0.5) ? 0.6 : 1;
  double plans = 1;
  for (int left = random.between(2, 12); left > 0 && plans < 600; --left) {
    const equipment::Lane lane{random.below(facilities), random.below(facilities), random.below(type_count),
                               instance.type_sets.size(), random.chance(0.25) ? random.between(2, 4) : 1};
    const bool is_locked = random.chance(locked);
    for (int type = 0; type < type_count; ++type) {
      const bool is_taken = type != refused[lane.origin] && type != refused[lane.destination];
      if (type == lane.type || (!is_locked && is_taken && random.chance(listed)))
        instance.type_sets.append(type);
    }
    instance.type_sets.close_list();
    instance.lanes.push_back(lane);
    for (int load = 1; load <= lane.count; ++load)
      plans *= (static_cast<double>(instance.allowed(lane).size()) + load - 1) / load;
  }
  return instance;
}

// The shapes in turn.
inline equipment::Instance any_small_plan(std::uint64_t seed) {
  constexpr std::array<PlanShape, 8> shapes{
      {{2, 0}, {3, 0}, {4, 0}, {1, 1}, {2, 1}, {2, 2}, {3, 1}, {3, 0, false}}};
  return small_plan(seed, shapes[seed % shapes.size()]);
}

class Enumeration {
public:
  explicit Enumeration(const equipment::Instance& instance)
      : instance_(instance), net_(instance.facilities.size() * instance.types.size()) {
    visit(0, 0, 0, 0);
  }

  // The scores that no plan beats in both respects, by falling imbalance.
  std::vector<equipment::Score> frontier() const {
    std::vector<equipment::Score> points;
    for (const auto& [imbalance, changes] : fewest_) {
      if (points.empty() || changes < points.back().changes) points.push_back({imbalance, changes});
    }
    std::ranges::reverse(points);
    return points;
  }

private:
  // The loads of a lane take their types in ascending order.
  void visit(std::size_t index, equipment::Count placed, int lowest_type, equipment::Count changes) {
    if (index == instance_.lanes.size()) {
      equipment::Count imbalance = 0;
      for (const int balance : net_) imbalance += std::abs(balance);
      equipment::Count& fewest = fewest_.try_emplace(imbalance, changes).first->second;
      fewest = std::min(fewest, changes);
      return;
    }
    const equipment::Lane& lane = instance_.lanes[index];
    if (placed == lane.count) return visit(index + 1, 0, 0, changes);
    for (const int type : instance_.allowed(lane)) {
      if (type < lowest_type) continue;
      haul(lane, type, 1);
      visit(index, placed + 1, type, changes + (type == lane.type ? 0 : 1));
      haul(lane, type, -1);
    }
  }

  void haul(const equipment::Lane& lane, int type, int sign) {
    for (const auto& [basic, trailers] : instance_.types[type].components) {
      net_[lane.origin * instance_.types.size() + basic] += sign * trailers;
      net_[lane.destination * instance_.types.size() + basic] -= sign * trailers;
    }
  }

  const equipment::Instance& instance_;
  std::vector<int> net_;
  std::map<equipment::Count, equipment::Count> fewest_;
};

}  // namespace sheaf::test
