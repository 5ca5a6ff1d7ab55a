// The columns of a formulation, in the notation of Yang (2020):
//
//   n(a)     trucks on arc a                               every formulation
//   x(a, k)  whether commodity k uses a                    F1, F2, paths
//   y(a, d)  whether a is in tree d                        F2, F3
//   w(a, d)  freight of tree d on a, in the largest truck  F3
#pragma once
#include <span>
#include <vector>

#include "sheaf/core/model.hpp"
#include "sheaf/network/choices.hpp"
#include "sheaf/network/plan.hpp"
#include "sheaf/network/routes.hpp"

namespace sheaf::network {

using Point = std::span<const double>;

// The value of a column that may be `none`.
inline double value_at(Point point, int column) {
  return column == none ? 0 : point[column];
}

// Adds a term unless its column is `none`.
inline void add_term(Row& row, int column, double coefficient) {
  if (column != none) row.terms.push_back({column, coefficient});
}

class Variables {
public:
  // The network must outlive this.
  Variables(const Network& network, Routes routes, Formulation formulation);

  const Network& network() const { return network_; }
  const Routes& routes() const { return routes_; }
  Formulation formulation() const { return formulation_; }
  bool has_paths() const { return has_path_variables(formulation_); }
  bool has_trees() const { return has_tree_variables(formulation_); }
  int count() const { return count_; }

  // A column's number, or `none` where the formulation or the routes have no such column.
  static int n(int arc) { return arc; }
  int x(int arc, int commodity) const { return shifted(routes_.pair(arc, commodity), first_x_); }
  int y(int arc, int tree) const { return shifted(tree_pair(arc, tree), first_y_); }
  int w(int arc, int tree) const { return shifted(tree_pair(arc, tree), first_w_); }

  // The commodities of a tree that may use the arc.
  std::span<const int> users(int arc, int tree) const;

  // The commodities that must use the arc.
  std::span<const int> captives(int arc) const { return captives_[arc]; }

  // The least freight that the tree has on the arc if it has any: the coefficient in (4.26).
  Quantity least_flow(int arc, int tree) const;

  Quantity quantity_of(std::span<const int> commodities) const;

  // A quantity in the unit of w.
  double in_flow_units(Quantity quantity) const { return ratio(quantity, network_.largest_capacity()); }

  // The point of a plan, with no idle arc and no spare truck. Empty if the routes rule the plan out.
  std::vector<double> point_of(const Plan& plan) const;

  // The tables that an integral point describes. They need not be a plan.
  Plan plan_of(Point point) const;

private:
  static int shifted(int index, int first) { return index == none || first == none ? none : first + index; }
  int tree_pair(int arc, int tree) const {
    return tree_pair_[static_cast<std::size_t>(arc) * network_.tree_count() + tree];
  }

  const Network& network_;
  Routes routes_;
  Formulation formulation_;
  Jagged<int> captives_;
  std::vector<int> tree_pair_;
  Jagged<int> tree_users_;
  int first_x_ = none;
  int first_y_ = none;
  int first_w_ = none;
  int count_ = 0;
};

}  // namespace sheaf::network
