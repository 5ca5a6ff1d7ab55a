// The separators of the network problem, one class to a file.
//
// Every row holds for every minimal plan: one with no idle tree arc, no spare truck and no circling flow.
// Some optimal plan is always minimal. All rounding is done on integers.
#pragma once
#include <memory>

#include "sheaf/network/variables.hpp"
#include "sheaf/search/plugins.hpp"

namespace sheaf::network {

// A violation below this is noise.
inline constexpr double least_violation = 1e-6;

// One call of a separator: it offers `cuts` the rows that `point` violates.
struct Separation {
  const Variables& variables;
  Point point;
  CutSink& cuts;
  Run& run;

  const Network& network() const { return variables.network(); }
  double n(int arc) const { return point[Variables::n(arc)]; }
  double x(int arc, int commodity) const { return value_at(point, variables.x(arc, commodity)); }
  double y(int arc, int tree) const { return value_at(point, variables.y(arc, tree)); }

  double trucks_on(std::span<const int> arcs) const;

  // Passes the row on if it is violated.
  bool offer(Row row) const;
};

// Coefficients below a millionth can make an LP solver call a feasible node infeasible. This weakens a row
// "terms >= lower" until it has none; separate_false_plan() makes up for what it then lets through.
void avoid_tiny_coefficients(Row& row);

// The row "the trucks on these arcs are at least `lower`".
Row truck_row(std::span<const int> arcs, double lower);

// The formulation must be able to express the class.
void separate(CutClass kind, const Separation& at);

void separate_cutsets(const Separation& at);
void separate_wheat_stalks(const Separation& at);
void separate_wheat_sheaves(const Separation& at);
void separate_rounding(const Separation& at);
void separate_generalized_cutsets(const Separation& at);
void separate_merging(const Separation& at);
void separate_truck_balance(const Separation& at);
void separate_one_exit(const Separation& at);
void separate_d_cuts(const Separation& at);
void separate_arc_sets(const Separation& at);
void separate_star_sets(const Separation& at);
void separate_partitions(const Separation& at);

// Finds a violated row whenever the point is integral and yet not a plan with enough trucks.
void separate_false_plan(const Separation& at);

// The same as plug-ins of the search. The variables must outlive them.
std::unique_ptr<Separator> make_separator(CutClass kind, const Variables& variables);
std::unique_ptr<Separator> make_false_plan_separator(const Variables& variables);

}  // namespace sheaf::network
