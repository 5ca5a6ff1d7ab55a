#include "sheaf/network/variables.hpp"

#include "sheaf/network/paths.hpp"

namespace sheaf::network {

Variables::Variables(const Network& network, Routes routes, Formulation formulation)
    : network_(network),
      routes_(std::move(routes)),
      formulation_(formulation),
      captives_(captive_commodities(network, routes_)),
      count_(network.arc_count()) {
  tree_users_.reserve(routes_.pair_count());
  for (int a = 0; a < network.arc_count(); ++a) {
    std::span<const int> rest = routes_.users(a);
    for (int d = 0; d < network.tree_count(); ++d) {
      std::size_t count = 0;
      while (count < rest.size() && network.commodity(rest[count]).tree == d) ++count;
      tree_pair_.push_back(count > 0 ? tree_users_.size() : none);
      if (count > 0) tree_users_.push_back(rest.first(count));
      rest = rest.subspan(count);
    }
  }
  const auto take = [this](int columns) { return std::exchange(count_, count_ + columns); };
  if (has_paths()) first_x_ = take(routes_.pair_count());
  if (has_trees()) first_y_ = take(tree_users_.size());
  if (!has_paths()) first_w_ = take(tree_users_.size());
}

std::span<const int> Variables::users(int arc, int tree) const {
  const int pair = tree_pair(arc, tree);
  return pair == none ? std::span<const int>{} : tree_users_[pair];
}

Quantity Variables::least_flow(int arc, int tree) const {
  const int local = network_.starting(tree, network_.arc(arc).from);
  if (local != none) return network_.commodity(local).quantity;
  Quantity least = network_.total_quantity();
  for (const int k : users(arc, tree)) least = std::min(least, network_.commodity(k).quantity);
  return least;
}

Quantity Variables::quantity_of(std::span<const int> commodities) const {
  Quantity sum = 0;
  for (const int k : commodities) sum += network_.commodity(k).quantity;
  return sum;
}

std::vector<double> Variables::point_of(const Plan& plan) const {
  std::vector<double> point(count_);
  std::vector<Quantity> loads(network_.arc_count());
  for (int k = 0; k < network_.commodity_count(); ++k) {
    const Commodity& commodity = network_.commodity(k);
    const auto path = path_of(network_, plan, k);
    if (!path) return {};
    for (const int a : *path) {
      if (!routes_.allows(a, k)) return {};
      loads[a] += commodity.quantity;
      if (has_trees()) point[y(a, commodity.tree)] = 1;
      if (has_paths()) {
        point[x(a, k)] = 1;
      } else {
        point[w(a, commodity.tree)] += in_flow_units(commodity.quantity);
      }
    }
  }
  for (int a = 0; a < network_.arc_count(); ++a) {
    point[n(a)] = static_cast<double>(trucks_for(loads[a], network_.arc(a).capacity));
  }
  return point;
}

Plan Variables::plan_of(Point point) const {
  Plan plan(network_.slot_count(), none);
  if (has_trees()) {
    for (int a = 0; a < network_.arc_count(); ++a) {
      for (int d = 0; d < network_.tree_count(); ++d) {
        if (value_at(point, y(a, d)) > 0.5) plan[network_.slot(d, network_.arc(a).from)] = a;
      }
    }
    return plan;
  }
  // A search, since the arcs of a commodity may hold circles besides its path.
  ShortestPaths paths(network_);
  for (int k = 0; k < network_.commodity_count(); ++k) {
    const Commodity& commodity = network_.commodity(k);
    paths.toward(network_.destination(k),
                 [&](int a) { return value_at(point, x(a, k)) > 0.5 ? 1 : infinity; });
    for (int a = paths.arc_at(commodity.origin); a != none; a = paths.arc_at(network_.arc(a).to)) {
      plan[network_.slot(commodity.tree, network_.arc(a).from)] = a;
    }
  }
  return plan;
}

}  // namespace sheaf::network
