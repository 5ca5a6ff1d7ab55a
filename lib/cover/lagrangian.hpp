// The Lagrangian bound: the sum of the multipliers u and of the negative reduced costs c - u A.
//
// The volume algorithm (Barahona and Anbil, 2000) raises it on a core of promising columns. Now and then all
// columns are priced, which gives the bound that counts and the next core (Caprara, Fischetti and Toth,
// 1999).
#pragma once
#include "sheaf/core/run.hpp"
#include "sheaf/cover/subproblem.hpp"

namespace sheaf::cover {

inline constexpr int core_columns_per_row = 5;

struct Lagrangian {
  double bound = -infinity;  // proven, rounding included
  std::vector<double> multipliers;
  std::vector<double> reduced_costs;
  std::vector<double> usage;  // of each column in the recent relaxed solutions: nearly an LP optimum
};

struct Ascent {
  double cutoff = infinity;  // it ends once the bound is above this
  int rounds = 0;            // of pricing, at most
  int steps_per_round = 0;
  double least_progress = 0;  // in a round, as a share of what is left to the cut-off
};

// Multipliers to start from: each row's least cost for each row covered.
std::vector<double> first_multipliers(const Subproblem& problem);

Lagrangian evaluate(const Subproblem& problem, std::vector<double> multipliers);

// The cut-off must be finite.
Lagrangian ascend(const Subproblem& problem, std::vector<double> multipliers, const Ascent& ascent,
                  const Run& run);

// Keeps, of each row, the `per_row` columns of least reduced cost.
std::vector<Fate> core_of(const Subproblem& problem, std::span<const double> reduced_costs, int per_row);

// Drops and takes the columns whose other value would lift the bound above the cut-off.
std::vector<Fate> fixed_by(const Lagrangian& lagrangian, double cutoff);

}  // namespace sheaf::cover
