#include "sheaf/network/heuristics/insertion.hpp"

namespace sheaf::network {
namespace {

constexpr int attempts_for_a_tree = 20;
constexpr std::size_t insertions_between_polls = 64;
constexpr double most_scanned_arcs = 1e8;

class Inserter {
public:
  Inserter(const Network& network, Run& run, const InsertionLength& length)
      : network_(network), run_(run), length_(length), traffic_(network), paths_(network) {}

  Completion complete(const Plan& tables) && {
    std::vector<int> stranded = traffic_.adopt(tables.empty() ? Plan(network_.slot_count(), none) : tables);
    aboard_.assign(network_.commodity_count(), 1);
    for (const int k : stranded) aboard_[k] = 0;
    std::ranges::stable_sort(stranded, std::greater{}, [&](int k) { return traffic_.units(k); });
    double work = 0;
    for (std::size_t count = 0; count < stranded.size() && work < most_scanned_arcs; ++count) {
      if (count % insertions_between_polls == 0 && run_.interrupted()) break;
      insert(stranded[count], 0);
      work += network_.arc_count();
    }
    std::vector<int> failed;
    for (int d = 0; d < network_.tree_count(); ++d) {
      send_directly(d);
      if (!finish_tree(network_.tree(d).commodities)) failed.push_back(d);
    }
    return {traffic_.tables(), std::move(failed)};
  }

private:
  // One search serves all that the tree has left: they follow it until they meet other freight.
  void send_directly(int d) {
    const std::vector<int>& commodities = network_.tree(d).commodities;
    if (std::ranges::all_of(commodities, [&](int k) { return aboard_[k] != 0; })) return;
    paths_.toward(network_.tree(d).destination, [&](int a) { return unit_cost(network_.arc(a)); });
    for (int i = 0; i < network_.terminal_count(); ++i) {
      if (traffic_.flow(network_.slot(d, i)) == 0) traffic_.set_next(network_.slot(d, i), paths_.arc_at(i));
    }
    for (const int k : commodities) {
      if (aboard_[k] != 0) continue;
      if (path_of(network_, traffic_.tables(), k)) {
        traffic_.add(k);
        aboard_[k] = 1;
      } else {
        insert(k, 0);
      }
    }
  }

  // Starts the tree again, each time with the commodity first that found no way.
  bool finish_tree(std::vector<int> order) {
    for (int attempt = 0; attempt < attempts_for_a_tree; ++attempt) {
      const auto stuck = std::ranges::find_if(order, [&](int k) { return aboard_[k] == 0; });
      if (stuck == order.end()) return true;
      std::rotate(order.begin(), stuck, stuck + 1);
      for (const int k : order) {
        if (std::exchange(aboard_[k], 0) != 0) traffic_.remove(k);
      }
      for (const int k : order) insert(k, attempt);
    }
    return std::ranges::all_of(order, [&](int k) { return aboard_[k] != 0; });
  }

  double length_of(int a, int k) const {
    if (length_) return length_(a, k);
    const LoadedArc& arc = traffic_.arc(a);
    const Units units = traffic_.units(k);
    return arc.price_change(units) + arc.cost * arc.per_unit * static_cast<double>(units);
  }

  void insert(int k, double noise) {
    const auto length = [&](int a) { return length_of(a, k) * (1 + noise * run_.random().unit()); };
    aboard_[k] = static_cast<char>(insert_cheapest(traffic_, paths_, k, length));
  }

  const Network& network_;
  Run& run_;
  const InsertionLength& length_;
  Traffic traffic_;
  ShortestPaths paths_;
  std::vector<char> aboard_;
};

}  // namespace

Completion complete_plan(const Network& network, const Plan& tables, Run& run,
                         const InsertionLength& length) {
  return Inserter(network, run, length).complete(tables);
}

}  // namespace sheaf::network
