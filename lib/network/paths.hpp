// Dijkstra's algorithm over a network's arcs, with lengths that the caller computes on the way.
#pragma once
#include <algorithm>
#include <functional>
#include <vector>

#include "sheaf/core/tolerances.hpp"
#include "sheaf/network/network.hpp"

namespace sheaf::network {

class ShortestPaths {
public:
  explicit ShortestPaths(const Network& network) : network_(&network) {}

  // `length(arc)` is at least zero, and infinite for an arc that may not be used.
  template <class Length>
  void toward(int target, Length length) {
    grow<true>(target, length, none);
  }

  // With a `goal`, only the path to that terminal is certain to be finished.
  template <class Length>
  void from(int source, Length length, int goal = none) {
    grow<false>(source, length, goal);
  }

  double distance(int terminal) const { return distance_[terminal]; }
  bool reaches(int terminal) const { return distance_[terminal] < infinity; }

  // The arc of the terminal's path that touches it; `none` at the root and where there is no path.
  int arc_at(int terminal) const { return arc_[terminal]; }

private:
  template <bool Backward, class Length>
  void grow(int root, Length& length, int goal) {
    distance_.assign(network_->terminal_count(), infinity);
    arc_.assign(network_->terminal_count(), none);
    distance_[root] = 0;
    heap_.assign(1, {0, root});
    while (!heap_.empty()) {
      std::ranges::pop_heap(heap_, std::greater{});
      const auto [reached, terminal] = heap_.back();
      heap_.pop_back();
      if (terminal == goal) return;
      if (reached > distance_[terminal]) continue;
      for (const int a : Backward ? network_->entering(terminal) : network_->leaving(terminal)) {
        const int other = Backward ? network_->arc(a).from : network_->arc(a).to;
        if (distance_[other] <= reached) continue;
        const double through = reached + length(a);
        if (through >= distance_[other]) continue;
        distance_[other] = through;
        arc_[other] = a;
        heap_.emplace_back(through, other);
        std::ranges::push_heap(heap_, std::greater{});
      }
    }
  }

  const Network* network_;
  std::vector<double> distance_;
  std::vector<int> arc_;
  std::vector<std::pair<double, int>> heap_;
};

// What a unit of freight pays on an arc whose trucks are full.
inline double unit_cost(const Arc& arc) {
  return arc.cost / static_cast<double>(arc.capacity);
}

}  // namespace sheaf::network
