#include "sheaf/equipment/two_types.hpp"

#include <algorithm>
#include <cstdlib>
#include <numeric>

#include "sheaf/equipment/rerouting.hpp"

namespace sheaf::equipment {

bool has_two_basic_types(const Instance& instance, const Problem& problem) {
  const std::vector<int> types = problem.types();
  return types.size() == 2 && instance.is_basic(types[0]) && instance.is_basic(types[1]);
}

// Flow along a lane gives loads the first type, and flow against it takes that away.
TwoTypeNetwork::TwoTypeNetwork(const Problem& problem)
    : problem_(&problem), input_(problem.options.size()), unavoidable_(problem.settled.imbalance) {
  std::vector<int> node_of_slot(problem.slots.size(), -1);
  std::vector<std::pair<int, int>> balances;
  const auto node = [&](int first_slot, int second_slot) {
    if (node_of_slot[first_slot] < 0) {
      node_of_slot[first_slot] = network_.add_node();
      balances.emplace_back(problem.slots[first_slot][0].balance, problem.slots[second_slot][0].balance);
    }
    return node_of_slot[first_slot];
  };
  for (int lane = 0; lane < problem.lane_count(); ++lane) {
    const Option& first = problem.options[2 * lane];
    const Option& second = problem.options[2 * lane + 1];
    FlowArc arc{node(first.from, second.from), node(first.to, second.to), problem.counts[lane], 1};
    if (first.changes == 0) std::swap(arc.from, arc.to);
    network_.add_arc(arc);
    input_[2 * lane + first.changes] = problem.counts[lane];
  }
  hub_ = network_.add_node();
  above_node_ = network_.add_node();
  below_node_ = network_.add_node();
  above_arc_ = network_.add_arc({hub_, above_node_, 0, 0});
  below_arc_ = network_.add_arc({below_node_, hub_, 0, 0});
  flows_.resize(network_.arcs.size());
  const std::vector<Count> net = problem.net(input_);
  for (int i = 0; i < hub_; ++i) add_facility(i, net[balances[i].first], net[balances[i].second]);
  for (const int arc : {above_arc_, below_arc_}) network_.arcs[arc].capacity = flows_[arc];
}

// The hub supplies b, free of charge as far as it lies between 0 and s.
void TwoTypeNetwork::add_facility(int node, Count first_net, Count second_net) {
  const auto add = [&](const FlowArc& arc, Count flow) {
    network_.add_arc(arc);
    flows_.push_back(flow);
  };
  const Count both = first_net + second_net;
  const Count within = std::clamp(first_net, std::min<Count>(both, 0), std::max<Count>(both, 0));
  const Count above = std::max<Count>(0, first_net - within);
  const Count below = std::max<Count>(0, within - first_net);
  network_.supplies[node] = -first_net;
  network_.supplies[hub_] += first_net;
  if (both > 0) add({hub_, node, both, 0}, within);
  if (both < 0) add({node, hub_, -both, 0}, -within);
  add({above_node_, node, FlowNetwork::unlimited, 0}, above);
  add({node, below_node_, FlowNetwork::unlimited, 0}, below);
  flows_[above_arc_] += above;
  flows_[below_arc_] += below;
  unavoidable_ += std::abs(both);
}

// Exceeding a capacity is allowed at a cost above all changes, which keeps the cost convex and finite.
TwoTypeNetwork::Trial TwoTypeNetwork::try_split(Count above, Count below) const {
  FlowNetwork network = network_;
  network.arcs[above_arc_].capacity = above;
  network.arcs[below_arc_].capacity = below;
  network.add_arc({hub_, above_node_, FlowNetwork::unlimited, most_loads + 1});
  network.add_arc({below_node_, hub_, FlowNetwork::unlimited, most_loads + 1});
  Trial trial{0, network.solve()};
  for (std::size_t arc = 0; arc < network.arcs.size(); ++arc) {
    trial.cost += __int128_t{trial.flows[arc]} * network.arcs[arc].cost;
  }
  return trial;
}

std::optional<Amounts> TwoTypeNetwork::fewest_changes(Count limit, const Run& run) const {
  const Count distance = (limit - unavoidable_) / 2;
  Count low = 0;
  for (Count high = distance; low < high;) {
    if (run.interrupted()) return std::nullopt;
    const Count middle = std::midpoint(low, high);
    const __int128_t rise =
        try_split(middle + 1, distance - middle - 1).cost - try_split(middle, distance - middle).cost;
    if (rise <= 0) low = middle + 1;
    if (rise >= 0) high = middle;
  }
  const std::vector<Count> flows = try_split(low, distance - low).flows;
  Amounts amounts = input_;
  for (int option = 0; option < problem_->option_count(); ++option) {
    amounts[option] += problem_->options[option].changes == 0 ? -flows[option / 2] : flows[option / 2];
  }
  return amounts;
}

std::vector<Score> TwoTypeNetwork::walk(const Run& run) const {
  Rerouting flow(network_, flows_);
  std::vector<Score> scores{{unavoidable_ + 2 * (flows_[above_arc_] + flows_[below_arc_]), 0}};
  while (!run.interrupted()) {
    std::optional<Rerouting::Detour> best = flow.find_detour(above_arc_);
    if (!best || best->cost > 0) {
      std::optional<Rerouting::Detour> other = flow.find_detour(below_arc_);
      if (other && (!best || other->cost < best->cost)) {
        best = std::move(other);
      } else if (best) {
        best = flow.find_detour(above_arc_);
      }
    }
    if (!best) break;
    flow.narrow(*best);
    scores.push_back({scores.back().imbalance - 2, scores.back().changes + best->cost});
  }
  return scores;
}

}  // namespace sheaf::equipment
