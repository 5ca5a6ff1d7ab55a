#include "sheaf/network/heuristics/rerouting.hpp"

#include "sheaf/network/heuristics/insertion.hpp"

namespace sheaf::network {
namespace {

constexpr std::size_t most_rerouted = 24;
constexpr int arcs_scanned_in_a_move = 16;

class Rerouter {
public:
  Rerouter(const Network& network, const Plan& start, std::uint64_t seed)
      : network_(network), traffic_(network), paths_(network), random_(seed) {
    traffic_.adopt(start);
  }

  const Traffic& traffic() const { return traffic_; }

  // Returns its work.
  std::int64_t try_change(double temperature) {
    const double before = traffic_.cost();
    const int emptied = draw_arc_and_commodities();
    old_entries_.clear();
    for (const int k : moved_) take_out(k);
    const double limit = before - temperature * std::log(1 - random_.unit());
    const int avoided = random_.chance(0.5) ? emptied : none;
    std::size_t inserted = 0;
    while (inserted < moved_.size() && traffic_.cost() <= limit && insert(moved_[inserted], avoided))
      ++inserted;
    if (inserted < moved_.size() || traffic_.cost() > limit) undo(inserted);
    return 1 + (static_cast<std::int64_t>(inserted) * network_.arc_count() + network_.commodity_count()) /
                   arcs_scanned_in_a_move;
  }

private:
  int draw_arc_and_commodities() {
    const std::vector<int>& busy = traffic_.busy_slots();
    const int first = traffic_.next(busy[random_.below(busy.size())]);
    moved_.clear();
    int a = first;
    do {
      list_users(a);
      a = draw_neighbour(a);
    } while (random_.chance(0.6) && moved_.size() < most_rerouted);
    random_.shuffle(moved_);
    moved_.resize(std::min(moved_.size(), most_rerouted));
    if (random_.chance(0.5)) {
      std::ranges::stable_sort(moved_, std::greater{}, [&](int k) { return traffic_.units(k); });
    }
    return first;
  }

  // A loaded arc that shares a terminal with this one.
  int draw_neighbour(int a) {
    const int terminal = random_.chance(0.5) ? network_.arc(a).from : network_.arc(a).to;
    int drawn = a;
    int count = 0;
    for (const std::span<const int> arcs : {network_.leaving(terminal), network_.entering(terminal)}) {
      for (const int other : arcs) {
        if (other != a && traffic_.arc(other).load > 0 && random_.below(++count) == 0) drawn = other;
      }
    }
    return drawn;
  }

  void list_users(int a) {
    const int tail = network_.arc(a).from;
    for (int d = 0; d < network_.tree_count(); ++d) {
      if (traffic_.next(network_.slot(d, tail)) != a || traffic_.flow(network_.slot(d, tail)) == 0) continue;
      for (const int k : network_.tree(d).commodities) {
        if (traffic_.passes(k, tail) && std::ranges::find(moved_, k) == moved_.end()) moved_.push_back(k);
      }
    }
  }

  void take_out(int k) {
    for (int at = network_.commodity(k).origin; at != network_.destination(k);) {
      const std::size_t slot = network_.slot(network_.commodity(k).tree, at);
      old_entries_.emplace_back(slot, traffic_.next(slot));
      at = traffic_.arc(traffic_.next(slot)).to;
    }
    traffic_.remove(k);
  }

  // Room in a truck is not free, since a later commodity may want it. How dear it is varies.
  bool insert(int k, int avoided) {
    const auto units = static_cast<double>(traffic_.units(k));
    const double room_weight = random_.unit();
    const double truck_weight = random_.chance(0.8) ? 1 : random_.unit();
    return insert_cheapest(traffic_, paths_, k, [&](int a) {
      const LoadedArc& arc = traffic_.arc(a);
      const double added = truck_weight * arc.price_change(traffic_.units(k));
      return (a == avoided ? 4 : 1) * added + room_weight * arc.cost * arc.per_unit * units;
    });
  }

  void undo(std::size_t inserted) {
    for (const int k : std::span(moved_).first(inserted)) traffic_.remove(k);
    for (const auto& [slot, a] : old_entries_) traffic_.set_next(slot, a);
    for (const int k : moved_) traffic_.add(k);
  }

  const Network& network_;
  Traffic traffic_;
  ShortestPaths paths_;
  Random random_;
  std::vector<int> moved_;
  std::vector<std::pair<std::size_t, int>> old_entries_;
};

}  // namespace

void reroute(const Network& network, const Plan& start, const Cooling& cooling, Record& record, Run& run) {
  if (network.commodity_count() == 0 || cost_of(network, start) == infinity) return;
  Rerouter rerouter(network, start, run.random().next());
  Schedule schedule(cooling, rerouter.traffic(), record, run);
  while (const std::optional<double> temperature = schedule.temperature()) {
    schedule.count(rerouter.try_change(*temperature));
    schedule.note();
  }
}

}  // namespace sheaf::network
