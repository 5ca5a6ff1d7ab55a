// Random networks as in Yang (2020), section 4.5: a regular digraph on normally scattered terminals, with
// lengths as costs, and for each destination some origins that are at least two arcs away.
#include <fmt/core.h>

#include <array>
#include <cmath>
#include <numeric>
#include <set>

#include "family.hpp"

namespace sheaf::tools {
namespace {

class NetworkFamily final : public Family {
public:
  void add_options(Options& options) override {
    options.integer("nodes", "N", nodes_, 3, 10'000, "The number of terminals");
    options.integer("origins", "N", origins_, 1, 10'000, "The number of origins for each destination");
    options.integer("destinations", "N", destinations_, 1, 10'000, "The number of destinations");
    options.integer("degree", "N", degree_, 1, 100, "The arcs that leave each terminal, and that enter it");
  }

  std::vector<std::string> operands() const override { return {"nodes", "origins", "destinations"}; }

  std::string label() const override {
    return fmt::format("network-{}-{}-{}", nodes_, origins_, destinations_);
  }

  std::string generate(Random& random) const override {
    if (destinations_ > nodes_) throw UsageError("--destinations must be at most --nodes");
    if (2 * degree_ > nodes_) throw UsageError("--degree must be at most half of --nodes");
    if (origins_ > nodes_ - 1 - degree_) {
      throw UsageError(fmt::format("--origins must be at most {}, the terminals with no arc to a destination",
                                   nodes_ - 1 - degree_));
    }
    const ArcSet arcs = draw_arcs(random);
    const std::string text = arc_lines(arcs, random);
    return text + commodity_lines(arcs, random);
  }

private:
  using ArcSet = std::set<std::pair<int, int>>;

  std::vector<int> shuffled_nodes(Random& random) const {
    std::vector<int> order(nodes_);
    std::iota(order.begin(), order.end(), 0);
    random.shuffle(order);
    return order;
  }

  // A ring, so that every shipment has a route, and then permutations whose clashes are swapped away.
  ArcSet draw_arcs(Random& random) const {
    ArcSet arcs;
    const std::vector<int> ring = shuffled_nodes(random);
    for (int i = 0; i < nodes_; ++i) arcs.emplace(ring[i], ring[(i + 1) % nodes_]);
    const auto is_free = [&](int from, int to) { return from != to && !arcs.contains({from, to}); };
    for (int layer = 1; layer < degree_; ++layer) {
      std::vector<int> head = shuffled_nodes(random);
      for (int i = 0; i < nodes_;) {
        if (is_free(i, head[i])) {
          ++i;
        } else if (const int other = random.below(nodes_); is_free(i, head[other])) {
          std::swap(head[i], head[other]);
          i = std::min(i, other);
        }
      }
      for (int i = 0; i < nodes_; ++i) arcs.emplace(i, head[i]);
    }
    return arcs;
  }

  // A sum of twelve uniform numbers is all but normal, and needs no function whose last digit could vary.
  static double draw_coordinate(Random& random) {
    double sum = -6;
    for (int term = 0; term < 12; ++term) sum += random.unit();
    return std::sqrt(10.0) * sum;
  }

  std::string arc_lines(const ArcSet& arcs, Random& random) const {
    std::vector<std::array<double, 2>> places(nodes_);
    for (auto& place : places) place = {draw_coordinate(random), draw_coordinate(random)};
    std::string lines;
    for (const auto& [from, to] : arcs) {
      const double east = places[from][0] - places[to][0];
      const double north = places[from][1] - places[to][1];
      lines += fmt::format("arc {} {} {:.2f}\n", from + 1, to + 1,
                           std::max(0.01, std::sqrt(east * east + north * north)));
    }
    return lines;
  }

  std::string commodity_lines(const ArcSet& arcs, Random& random) const {
    std::vector<int> destinations = shuffled_nodes(random);
    destinations.resize(destinations_);
    std::string lines;
    for (const int destination : destinations) {
      std::vector<int> origins = shuffled_nodes(random);
      std::erase_if(origins, [&](int origin) {
        return origin == destination || arcs.contains({origin, destination});
      });
      origins.resize(origins_);
      for (const int origin : origins) {
        lines +=
            fmt::format("commodity {} {} 0.{}\n", origin + 1, destination + 1, 5 * random.between(8, 19));
      }
    }
    return lines;
  }

  int nodes_ = 12;
  int origins_ = 4;
  int destinations_ = 4;
  int degree_ = 3;
};

}  // namespace

std::unique_ptr<Family> make_network_family() {
  return std::make_unique<NetworkFamily>();
}

}  // namespace sheaf::tools
