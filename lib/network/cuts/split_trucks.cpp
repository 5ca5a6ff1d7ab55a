#include "sheaf/network/cuts/split_trucks.hpp"

#include <algorithm>
#include <numeric>

namespace sheaf::network {
namespace {

Quantity rounded_to_trucks(Quantity load, Quantity capacity) {
  return trucks_for(load, capacity) * capacity;
}

// Entry j is the least room that j quantities waste when each travels alone.
std::vector<Quantity> least_waste_alone(std::span<const Quantity> quantities, Quantity capacity) {
  std::vector<Quantity> waste{0};
  for (const Quantity quantity : quantities)
    waste.push_back(rounded_to_trucks(quantity, capacity) - quantity);
  std::sort(waste.begin(), waste.end());
  std::partial_sum(waste.begin(), waste.end(), waste.begin());
  return waste;
}

// Lays the quantities end to end, and moves on to a fresh truck whenever an arc is closed. For a subset and a
// number of closed arcs only the shortest such line matters.
std::vector<std::int64_t> split_exactly(std::span<const Quantity> quantities, Quantity capacity,
                                        int most_arcs) {
  const std::size_t subsets = std::size_t{1} << quantities.size();
  constexpr Quantity unreached = Quantity{1} << 126U;
  std::vector<Quantity> closed(subsets, unreached);
  std::vector<Quantity> open(subsets);
  std::vector<std::int64_t> trucks{0};
  closed[0] = 0;
  for (int arcs = 1; arcs <= most_arcs; ++arcs) {
    open[0] = unreached;
    for (std::size_t subset = 1; subset < subsets; ++subset) {
      open[subset] = unreached;
      for (std::size_t last = 0; last < quantities.size(); ++last) {
        const std::size_t before = subset & ~(std::size_t{1} << last);
        if (before == subset) continue;
        open[subset] = std::min(open[subset], std::min(open[before], closed[before]) + quantities[last]);
      }
    }
    for (std::size_t subset = 0; subset < subsets; ++subset) {
      closed[subset] = open[subset] == unreached ? unreached : rounded_to_trucks(open[subset], capacity);
    }
    trucks.push_back(trucks_for(closed.back(), capacity));
  }
  return trucks;
}

}  // namespace

std::vector<std::int64_t> split_trucks(std::span<const Quantity> quantities, Quantity capacity,
                                       int most_arcs) {
  const int count = static_cast<int>(quantities.size());
  const Quantity total = std::accumulate(quantities.begin(), quantities.end(), Quantity{0});
  const std::vector<Quantity> waste = least_waste_alone(quantities, capacity);
  std::vector<std::int64_t> trucks{0};
  for (int arcs = 1; arcs <= most_arcs; ++arcs) {
    const int alone = std::max(0, 2 * arcs - count);
    trucks.push_back(std::max<std::int64_t>(arcs, trucks_for(total + waste[alone], capacity)));
  }
  if (count > most_exactly_split || trucks == greedy_split_trucks(quantities, capacity, most_arcs))
    return trucks;
  return split_exactly(quantities, capacity, most_arcs);
}

std::vector<std::int64_t> greedy_split_trucks(std::span<const Quantity> quantities, Quantity capacity,
                                              int most_arcs) {
  const Quantity total = std::accumulate(quantities.begin(), quantities.end(), Quantity{0});
  const std::vector<Quantity> waste = least_waste_alone(quantities, capacity);
  std::vector<std::int64_t> trucks{0};
  for (int arcs = 1; arcs <= most_arcs; ++arcs)
    trucks.push_back(trucks_for(total + waste[arcs - 1], capacity));
  return trucks;
}

}  // namespace sheaf::network
