#include "sheaf/network/routes.hpp"

namespace sheaf::network {
namespace {

constexpr int search_root = -2;

// A breadth-first search that does not go on from `last`. It returns the arc by which each terminal was
// reached, or `none`.
template <class Usable>
std::vector<int> explore(const Network& network, int first, int last, bool forward, Usable usable) {
  std::vector<int> reached_by(network.terminal_count(), none);
  std::vector<int> queue{first};
  reached_by[first] = search_root;
  for (std::size_t next = 0; next < queue.size(); ++next) {
    if (queue[next] == last) continue;
    for (const int a : forward ? network.leaving(queue[next]) : network.entering(queue[next])) {
      const int other = forward ? network.arc(a).to : network.arc(a).from;
      if (reached_by[other] != none || !usable(a)) continue;
      reached_by[other] = a;
      queue.push_back(other);
    }
  }
  return reached_by;
}

}  // namespace

Routes::Routes(const Network& network, const Jagged<int>& arcs_by_commodity)
    : arc_count_(network.arc_count()),
      users_(transpose(arcs_by_commodity, network.arc_count())),
      pair_(arc_count_ * network.commodity_count(), none) {
  std::vector<int> next_pair(arc_count_);
  for (int a = 0; a < network.arc_count(); ++a) next_pair[a] = first_pair(a);
  for (int k = 0; k < network.commodity_count(); ++k) {
    for (const int a : arcs_by_commodity[k]) pair_[k * arc_count_ + a] = next_pair[a]++;
    serves_all_ = serves_all_ && !arcs_by_commodity[k].empty();
  }
}

Routes Routes::permitted(const Network& network) {
  Jagged<int> arcs;
  for (int k = 0; k < network.commodity_count(); ++k) {
    for (int a = 0; a < network.arc_count(); ++a) {
      if (network.permits(a, k)) arcs.append(a);
    }
    arcs.close_list();
  }
  return {network, arcs};
}

Routes Routes::reachable(const Network& network, const Filter& keep) {
  return *reachable(network, Run(), keep);
}

std::optional<Routes> Routes::reachable(const Network& network, const Run& run, const Filter& keep) {
  Jagged<int> arcs;
  for (int k = 0; k < network.commodity_count(); ++k) {
    if (run.interrupted()) return std::nullopt;
    const int origin = network.commodity(k).origin;
    const int destination = network.destination(k);
    const auto usable = [&](int a) {
      return network.arc(a).to != origin && network.permits(a, k) && (!keep || keep(a, k));
    };
    const std::vector<int> ahead = explore(network, origin, destination, true, usable);
    const std::vector<int> behind = explore(network, destination, origin, false, usable);
    for (int a = 0; a < network.arc_count(); ++a) {
      if (ahead[network.arc(a).from] != none && behind[network.arc(a).to] != none && usable(a))
        arcs.append(a);
    }
    arcs.close_list();
  }
  return Routes(network, arcs);
}

Jagged<int> captive_commodities(const Network& network, const Routes& routes) {
  Jagged<int> arcs;
  // Leaving some out only weakens the rows, and long routes would take seconds.
  std::int64_t arc_visits_left = 10'000'000;
  for (int k = 0; k < network.commodity_count(); ++k) {
    if (arc_visits_left <= 0) {
      arcs.close_list();
      continue;
    }
    const int destination = network.destination(k);
    const auto without = [&](int avoided) {
      arc_visits_left -= network.arc_count();
      return explore(network, network.commodity(k).origin, destination, true,
                     [&](int a) { return a != avoided && routes.allows(a, k); });
    };
    const std::vector<int> path = without(none);
    for (int a = path[destination]; a >= 0; a = path[network.arc(a).from]) {
      if (without(a)[destination] == none) arcs.append(a);
    }
    arcs.close_list();
  }
  return transpose(arcs, network.arc_count());
}

}  // namespace sheaf::network
