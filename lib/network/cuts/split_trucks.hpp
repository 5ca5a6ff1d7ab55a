// The constants of the generalized cut-set inequalities: the fewest trucks that carry some quantities when
// they are split over s arcs and no arc is left empty (Yang 2020, (4.39)).
#pragma once
#include <span>
#include <vector>

#include "sheaf/network/network.hpp"

namespace sheaf::network {

// Up to this many quantities, split_trucks() is exact.
inline constexpr int most_exactly_split = 10;

// Entry s is for s arcs, from 1 to `most_arcs`, which is at most the number of quantities. The first never
// gives too many trucks; the second is quick and never gives too few.
std::vector<std::int64_t> split_trucks(std::span<const Quantity> quantities, Quantity capacity,
                                       int most_arcs);
std::vector<std::int64_t> greedy_split_trucks(std::span<const Quantity> quantities, Quantity capacity,
                                              int most_arcs);

}  // namespace sheaf::network
