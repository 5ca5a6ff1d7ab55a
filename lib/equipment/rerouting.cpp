#include "sheaf/equipment/rerouting.hpp"

#include <algorithm>
#include <functional>
#include <limits>
#include <numeric>
#include <queue>

namespace sheaf::equipment {

Rerouting::Rerouting(const FlowNetwork& network, const std::vector<Count>& flows)
    : first_step_(network.supplies.size() + 1),
      steps_(2 * network.arcs.size()),
      potentials_(network.supplies.size()),
      reached_by_(network.supplies.size()) {
  for (const FlowArc& arc : network.arcs) {
    ++first_step_[arc.from + 1];
    ++first_step_[arc.to + 1];
  }
  std::partial_sum(first_step_.begin(), first_step_.end(), first_step_.begin());
  std::vector<int> next = first_step_;
  for (std::size_t i = 0; i < flows.size(); ++i) {
    const FlowArc& arc = network.arcs[i];
    const int forward = next[arc.from]++;
    const int backward = next[arc.to]++;
    steps_[forward] = {arc.to, backward, arc.capacity - flows[i], arc.cost};
    steps_[backward] = {arc.from, forward, flows[i], -arc.cost};
    step_of_arc_.push_back(forward);
  }
}

// Dijkstra's method on reduced costs. Most are zero, so nodes at the current distance skip the heap, and the
// search ends as soon as the target is among them.
bool Rerouting::find_path(int source, int target) {
  distances_.assign(potentials_.size(), std::numeric_limits<Count>::max());
  std::priority_queue<std::pair<Count, int>, std::vector<std::pair<Count, int>>, std::greater<>> farther;
  std::vector<int> nearest{source};
  Count radius = distances_[source] = 0;
  for (std::size_t next = 0; distances_[target] > radius;) {
    if (next == nearest.size()) {
      if (farther.empty()) return false;
      const auto [distance, node] = farther.top();
      farther.pop();
      radius = distance;
      if (distances_[node] == distance) nearest.push_back(node);
      continue;
    }
    const int node = nearest[next++];
    for (int index = first_step_[node]; index < first_step_[node + 1]; ++index) {
      const Step& step = steps_[index];
      const Count distance = radius + step.cost + potentials_[node] - potentials_[step.to];
      if (step.room == 0 || distance >= distances_[step.to]) continue;
      distances_[step.to] = distance;
      reached_by_[step.to] = index;
      if (distance == radius) {
        nearest.push_back(step.to);
      } else {
        farther.emplace(distance, step.to);
      }
    }
  }
  for (std::size_t node = 0; node < potentials_.size(); ++node)
    potentials_[node] += std::min(distances_[node], radius);
  return true;
}

std::optional<Rerouting::Detour> Rerouting::find_detour(int arc) {
  const Step& forward = steps_[step_of_arc_[arc]];
  const Step& backward = steps_[forward.reverse];
  Detour detour{arc};
  if (forward.room > 0) return detour;
  if (backward.room == 0 || !find_path(backward.to, forward.to)) return std::nullopt;
  for (int node = forward.to; node != backward.to; node = steps_[steps_[reached_by_[node]].reverse].to) {
    detour.steps.push_back(reached_by_[node]);
  }
  detour.steps.push_back(forward.reverse);
  for (const int step : detour.steps) detour.cost += steps_[step].cost;
  return detour;
}

void Rerouting::narrow(const Detour& detour) {
  for (const int step : detour.steps) {
    --steps_[step].room;
    ++steps_[steps_[step].reverse].room;
  }
  --steps_[step_of_arc_[detour.arc]].room;
}

}  // namespace sheaf::equipment
