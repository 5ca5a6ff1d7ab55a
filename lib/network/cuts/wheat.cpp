// Wheat-stalk and wheat-sheaf inequalities (Yang 2020, sections 4.4.1 and 4.4.2). If all tree arcs of a set T
// are used, they lead certain commodities onto one arc (a stalk) or into one terminal and so onto its leaving
// arcs (a sheaf). With L trucks for the freight that is there anyway and M with those commodities,
//
//   trucks >= L + (M - L) * (1 - sum over T of (1 - y)).
//
// The sheaf departs from (4.34), which counts a commodity twice if it starts at the terminal, and from
// Algorithm 3, which charges all freight to one arc and counts freight that ends there.
//
// Separation is NP-hard. Each commodity takes its shortest path under the lengths 1 - y, and commodities join
// greedily while T stays shorter than 1. Algorithm 2 is the case in which every path is the arc itself.
#include "sheaf/network/cuts/separators.hpp"
#include "sheaf/network/paths.hpp"

namespace sheaf::network {
namespace {

struct Straw {
  int commodity = 0;
  std::vector<int> columns;  // of the tree arcs that lead it to the place
};

// The arcs whose trucks are bounded, and the freight that they carry in any plan.
struct Place {
  std::span<const int> arcs;
  Quantity certain = 0;
};

enum class StrawOrder { algorithm_2, shortest, shortest_for_its_size };

// The paths into a terminal that are shorter than 1; empty for a commodity that starts there.
std::vector<Straw> straws_into(const Separation& at, int terminal) {
  const Network& network = at.network();
  std::vector<Straw> straws;
  ShortestPaths paths(network);
  for (int d = 0; d < network.tree_count(); ++d) {
    if (network.tree(d).destination == terminal) continue;
    paths.toward(terminal, [&](int a) { return at.y(a, d) > 0 ? std::max(0.0, 1 - at.y(a, d)) : infinity; });
    for (const int k : network.tree(d).commodities) {
      const int origin = network.commodity(k).origin;
      if (paths.distance(origin) >= 1) continue;
      straws.push_back({k, {}});
      for (int a = paths.arc_at(origin); a != none; a = paths.arc_at(network.arc(a).to)) {
        straws.back().columns.push_back(at.variables.y(a, d));
      }
    }
  }
  return straws;
}

class Binder {
public:
  Binder(const Separation& at, const Place& place)
      : at_(at),
        place_(place),
        capacity_(at.network().largest_capacity(place.arcs)),
        least_(static_cast<double>(trucks_for(place.certain, capacity_))) {}

  // Offers the most violated row on the way.
  void bind(std::vector<Straw> straws, StrawOrder order) {
    columns_.clear();
    Quantity load = place_.certain;
    double length = 0;
    double most = at_.trucks_on(place_.arcs) + least_violation;
    Row best;
    while (!straws.empty()) {
      const auto next =
          std::ranges::min_element(straws, {}, [&](const Straw& straw) { return rank(straw, order); });
      if (length + extra_length(*next) < 1) {
        length += extra_length(*next);
        load += at_.network().commodity(next->commodity).quantity;
        for (const int column : next->columns) {
          if (!holds(column)) columns_.push_back(column);
        }
        const double more = static_cast<double>(trucks_for(load, capacity_)) - least_;
        if (least_ + more * (1 - length) > most) {
          most = least_ + more * (1 - length);
          best = row(more);
        }
      }
      straws.erase(next);
    }
    if (!best.terms.empty()) at_.offer(std::move(best));
  }

private:
  bool holds(int column) const { return std::ranges::find(columns_, column) != columns_.end(); }

  double extra_length(const Straw& straw) const {
    double length = 0;
    for (const int column : straw.columns) {
      if (at_.point[column] < 1 && !holds(column)) length += 1 - at_.point[column];
    }
    return length;
  }

  double rank(const Straw& straw, StrawOrder order) const {
    const double size = ratio(at_.network().commodity(straw.commodity).quantity, capacity_);
    if (order == StrawOrder::algorithm_2) return -size * at_.point[straw.columns.back()];
    return order == StrawOrder::shortest ? extra_length(straw) : extra_length(straw) / size;
  }

  Row row(double more) const {
    Row result = truck_row(place_.arcs, least_ + more * (1 - static_cast<double>(columns_.size())));
    for (const int column : columns_) add_term(result, column, -more);
    return result;
  }

  const Separation& at_;
  Place place_;
  Quantity capacity_;
  double least_;
  std::vector<int> columns_;
};

void separate_stalks_of(const Separation& at, int a, std::span<const Straw> into_tail) {
  const std::span<const int> captives = at.variables.captives(a);
  std::vector<Straw> straws;
  for (const Straw& straw : into_tail) {
    const int d = at.network().commodity(straw.commodity).tree;
    if (at.y(a, d) <= 0 || std::ranges::binary_search(captives, straw.commodity)) continue;
    straws.push_back(straw);
    straws.back().columns.push_back(at.variables.y(a, d));
  }
  Binder binder(at, {{&a, 1}, at.variables.quantity_of(captives)});
  binder.bind(straws, StrawOrder::shortest);
  binder.bind(straws, StrawOrder::shortest_for_its_size);
  std::erase_if(straws, [](const Straw& straw) { return straw.columns.size() > 1; });
  binder.bind(straws, StrawOrder::algorithm_2);
}

}  // namespace

void separate_wheat_stalks(const Separation& at) {
  for (int i = 0; i < at.network().terminal_count() && !at.run.interrupted(); ++i) {
    const std::vector<Straw> straws = straws_into(at, i);
    for (const int a : at.network().leaving(i)) separate_stalks_of(at, a, straws);
  }
}

void separate_wheat_sheaves(const Separation& at) {
  const Network& network = at.network();
  for (int i = 0; i < network.terminal_count() && !at.run.interrupted(); ++i) {
    std::vector<Straw> straws = straws_into(at, i);
    Place place{network.leaving(i)};
    for (const Straw& straw : straws) {
      if (straw.columns.empty()) place.certain += network.commodity(straw.commodity).quantity;
    }
    std::erase_if(straws, [](const Straw& straw) { return straw.columns.empty(); });
    if (place.arcs.empty()) continue;
    Binder binder(at, place);
    binder.bind(straws, StrawOrder::shortest);
    binder.bind(straws, StrawOrder::shortest_for_its_size);
  }
}

}  // namespace sheaf::network
