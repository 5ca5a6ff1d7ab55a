#include "sheaf/equipment/pair_flow.hpp"

#include <algorithm>
#include <cstdlib>
#include <iterator>

#include "sheaf/equipment/flow_network.hpp"

namespace sheaf::equipment {
namespace {

// The options of one lane for the two types.
struct Exchange {
  int first = 0;
  int second = 0;
};

// Those of the lanes that offer both types.
template <class Lanes>
std::vector<Exchange> exchanges(const Problem& problem, const Lanes& lanes, int first_type, int second_type) {
  std::vector<Exchange> found;
  for (const int lane : lanes) {
    const std::optional<int> first = problem.find_option(lane, first_type);
    const std::optional<int> second = problem.find_option(lane, second_type);
    if (first && second) found.push_back({*first, *second});
  }
  return found;
}

std::vector<std::vector<int>> lanes_by_type_in_use(const Problem& problem, const Amounts& amounts,
                                                   int type_count) {
  std::vector<std::vector<int>> lanes(type_count);
  for (int lane = 0; lane < problem.lane_count(); ++lane) {
    for (const int option : problem.options_of(lane)) {
      if (amounts[option] > 0) lanes[problem.options[option].type].push_back(lane);
    }
  }
  return lanes;
}

// One facility's imbalance, as far as it depends on how many more loads of the second type leave than now.
class ShiftCost {
public:
  void reset(std::span<const Feed> first, std::span<const Feed> second, const std::vector<Count>& net) {
    terms_.clear();
    for (const Feed& feed : first) terms_.push_back({feed.balance, net[feed.balance], -feed.trailers});
    for (const Feed& feed : second) {
      const auto same = std::find_if(terms_.begin(), terms_.end(),
                                     [&](const Line& term) { return term.balance == feed.balance; });
      if (same == terms_.end()) {
        terms_.push_back({feed.balance, net[feed.balance], feed.trailers});
      } else {
        same->slope += feed.trailers;
      }
    }
  }

  // Calls piece(length, slope) for the linear pieces between whole shifts, from 0 on in `direction`.
  template <class Piece>
  void for_each_piece(int direction, Piece piece) const {
    for (Count start = 0; start < FlowNetwork::unlimited;) {
      const Count end = next_kink(start, direction);
      piece(end - start, at((start + 1) * direction) - at(start * direction));
      start = end;
    }
  }

private:
  struct Line {
    int balance;
    Count net;
    Count slope;
  };

  Count at(Count shift) const {
    Count sum = 0;
    for (const Line& term : terms_) sum += std::abs(term.net + term.slope * shift);
    return sum;
  }

  // A balance that changes sign between two whole shifts makes a kink at both.
  Count next_kink(Count start, int direction) const {
    Count kink = FlowNetwork::unlimited;
    for (const Line& term : terms_) {
      const Count slope = term.slope * direction;
      const Count value = term.net + slope * start;
      if (value * slope < 0) kink = std::min(kink, start + std::max<Count>(1, -value / slope));
    }
    return kink;
  }

  std::vector<Line> terms_;
};

class ExchangeNetwork {
public:
  ExchangeNetwork(const Problem& problem, const std::vector<Exchange>& pair, const Amounts& amounts,
                  Random* ties)
      : problem_(problem),
        node_of_slot_(problem.slots.size(), -1),
        change_cost_(ties != nullptr ? finest_change_cost : 1) {
    for (const auto& [first, second] : pair) {
      if (amounts[first] + amounts[second] == 0) continue;
      const Option& a = problem.options[first];
      const Option& b = problem.options[second];
      const int origin = node(a.from, b.from);
      const int destination = node(a.to, b.to);
      const Count noise = ties != nullptr ? ties->between(-most_noise, most_noise) : 0;
      const Count cost = (b.changes - a.changes) * change_cost_ + noise;
      add_move({first, second}, {origin, destination, amounts[first], cost});
      add_move({second, first}, {destination, origin, amounts[second], -cost});
    }
  }

  // `net` must be problem.net(amounts), and stays so.
  void apply_optimum(Amounts& amounts, std::vector<Count>& net) {
    price_imbalance(net);
    const std::vector<Count> flows = network_.solve();
    for (std::size_t arc = 0; arc < moves_.size(); ++arc) {
      if (flows[arc] == 0) continue;
      const auto [from, to] = moves_[arc];
      amounts[from] -= flows[arc];
      amounts[to] += flows[arc];
      problem_.haul(from, -flows[arc], net);
      problem_.haul(to, flows[arc], net);
    }
  }

private:
  // Noise outweighs a change only along a cycle of more than a hundred lanes.
  static constexpr Count finest_change_cost = 4096;
  static constexpr Count most_noise = 32;

  // A cycle meets each node once, so no cycle saves as many changes as there are nodes.
  void price_imbalance(const std::vector<Count>& net) {
    const Count weight = change_cost_ * (std::ssize(slots_of_node_) + 1);
    const int hub = network_.add_node();
    ShiftCost cost;
    for (int facility = 0; facility < hub; ++facility) {
      const auto [first, second] = slots_of_node_[facility];
      cost.reset(problem_.slots[first], problem_.slots[second], net);
      cost.for_each_piece(1, [&](Count length, Count slope) {
        network_.add_arc({hub, facility, length, slope * weight});
      });
      cost.for_each_piece(-1, [&](Count length, Count slope) {
        network_.add_arc({facility, hub, length, slope * weight});
      });
    }
  }

  int node(int first_slot, int second_slot) {
    if (node_of_slot_[first_slot] < 0) {
      node_of_slot_[first_slot] = network_.add_node();
      slots_of_node_.emplace_back(first_slot, second_slot);
    }
    return node_of_slot_[first_slot];
  }

  void add_move(Exchange move, const FlowArc& arc) {
    if (arc.capacity == 0) return;
    network_.add_arc(arc);
    moves_.push_back(move);
  }

  const Problem& problem_;
  FlowNetwork network_;
  std::vector<Exchange> moves_;  // for the first arcs: from which option to which
  std::vector<int> node_of_slot_;
  std::vector<std::pair<int, int>> slots_of_node_;
  Count change_cost_;
};

}  // namespace

void exchange_optimally(const Problem& problem, int first_type, int second_type, Amounts& amounts) {
  std::vector<Count> net = problem.net(amounts);
  const auto pair = exchanges(problem, std::views::iota(0, problem.lane_count()), first_type, second_type);
  ExchangeNetwork(problem, pair, amounts, nullptr).apply_optimum(amounts, net);
}

void descend(const Problem& problem, const Descent& descent, Amounts& amounts, Run& run) {
  std::vector<int> types = problem.types();
  const int type_count = types.empty() ? 0 : types.back() + 1;
  std::vector<Count> net = problem.net(amounts);
  Score best = problem.score(amounts);
  for (int sweep = 0, idle = 0; sweep < descent.sweeps && idle < descent.patience && best > descent.target;
       ++sweep) {
    run.random().shuffle(types);
    for (std::size_t second = 1; second < types.size(); ++second) {
      const auto users = lanes_by_type_in_use(problem, amounts, type_count);
      for (std::size_t first = 0; first < second; ++first) {
        if (run.interrupted()) return;
        std::vector<int> lanes;
        std::ranges::set_union(users[types[first]], users[types[second]], std::back_inserter(lanes));
        const auto pair = exchanges(problem, lanes, types[first], types[second]);
        if (!pair.empty()) ExchangeNetwork(problem, pair, amounts, &run.random()).apply_optimum(amounts, net);
      }
    }
    const Score reached = problem.score(amounts);
    idle = reached < best ? 0 : idle + 1;
    best = std::min(best, reached);
  }
}

}  // namespace sheaf::equipment
