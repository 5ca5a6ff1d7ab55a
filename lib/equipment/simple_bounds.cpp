#include "sheaf/equipment/simple_bounds.hpp"

#include <algorithm>
#include <cstdlib>

namespace sheaf::equipment {
namespace {

int trailers_in(const Type& type) {
  int trailers = 0;
  for (const Component& component : type.components) trailers += component.trailers;
  return trailers;
}

}  // namespace

Count unavoidable_imbalance(const Instance& instance) {
  std::vector<bool> is_even_set;
  for (int set = 0; set < instance.type_sets.size(); ++set) {
    const std::span<const int> types = instance.type_sets[set];
    is_even_set.push_back(std::ranges::all_of(types, [&](int type) {
      return trailers_in(instance.types[type]) == trailers_in(instance.types[types[0]]);
    }));
  }
  std::vector<Count> net(instance.facilities.size());
  for (const Lane& lane : instance.lanes) {
    if (instance.is_free(lane) && !is_even_set[lane.allowed]) return 0;
    net[lane.origin] += lane.count * trailers_in(instance.types[lane.type]);
    net[lane.destination] -= lane.count * trailers_in(instance.types[lane.type]);
  }
  Count sum = 0;
  for (const Count balance : net) sum += std::abs(balance);
  return sum;
}

Count fewest_changes_to_remove(const Instance& instance, Count imbalance) {
  Count most_trailers = 1;
  for (const Type& type : instance.types) most_trailers = std::max<Count>(most_trailers, trailers_in(type));
  return std::max<Count>(0, imbalance + 4 * most_trailers - 1) / (4 * most_trailers);
}

}  // namespace sheaf::equipment
