// Exact separation from the convex hull of an arc's loadings, each a vector with a number of trucks.
//
// The fewest trucks for a fractional vector are a mixture of loadings: a small linear program, solved here by
// column generation on an explicit basis inverse. Its prices are the slopes of the deepest cut. This is the
// dual of the row generation in Yang (2020), section 4.4.3, started from the loading that carries everything.
#pragma once
#include <functional>
#include <optional>
#include <span>
#include <vector>

namespace sheaf::network {

struct Loading {
  std::vector<double> amounts;
  double trucks = 0;
};

// Finds the loading with the largest slopes * amounts - trucks, and returns that value or more.
using LoadingOracle = std::function<double(std::span<const double> slopes, Loading& best)>;

// Slopes of zero or more, for which slopes * target - oracle(slopes) exceeds `trucks`; nothing if there are
// none. `everything` is at least `target` in each coordinate.
std::optional<std::vector<double>> separating_slopes(std::span<const double> target, double trucks,
                                                     const Loading& everything, const LoadingOracle& oracle);

}  // namespace sheaf::network
