// Generalized cut-set inequalities (Yang 2020, (4.40) and Algorithm 4): freight that is spread over s arcs of
// a cut needs C(s) trucks, which can be more than it needs on one. For s arcs S, each with a tree d(a),
//
//   sum of n over the cut >= C(s) - s + sum over S of y(a, d(a)).
//
// This form needs no extra columns and dominates (4.38). Algorithm 4 tries sets of destinations and every S.
// Here any tight set of terminals is tried, and the best S of each size is found by sorting.
#include "sheaf/network/cuts/split_trucks.hpp"
#include "sheaf/network/cuts/terminal_sets.hpp"

namespace sheaf::network {
namespace {

// For each arc, the column of its fullest tree.
std::vector<int> fullest_trees(const Separation& at) {
  std::vector<int> columns(at.network().arc_count(), none);
  for (int a = 0; a < at.network().arc_count(); ++a) {
    for (int d = 0; d < at.network().tree_count(); ++d) {
      if (at.y(a, d) > value_at(at.point, columns[a]) + tolerance::zero) columns[a] = at.variables.y(a, d);
    }
  }
  return columns;
}

// How many of the sorted columns give the most violated row; 0 if none is violated.
int best_spread(const Separation& at, std::span<const int> columns, std::span<const std::int64_t> trucks,
                double present) {
  int best = 0;
  double most = present + least_violation;
  double missing = 0;
  for (int arcs = 1; arcs < std::ssize(trucks); ++arcs) {
    missing += 1 - at.point[columns[arcs - 1]];
    const double needed = static_cast<double>(trucks[arcs]) - missing;
    // Unless C(s) exceeds C(1), the plain cut-set is at least as strong.
    if (trucks[arcs] == trucks[1] || needed <= most) continue;
    best = arcs;
    most = needed;
  }
  return best;
}

void separate_spread(const Separation& at, const Crossing& crossing, std::span<const int> fullest) {
  std::vector<int> columns;
  for (const int a : crossing.arcs) {
    if (fullest[a] != none) columns.push_back(fullest[a]);
  }
  std::ranges::stable_sort(columns, std::greater{}, [&](int column) { return at.point[column]; });
  std::vector<Quantity> quantities;
  quantities.reserve(crossing.commodities.size());
  for (const int k : crossing.commodities) quantities.push_back(at.network().commodity(k).quantity);
  const int most_arcs = static_cast<int>(std::min(columns.size(), quantities.size()));
  const double present = at.trucks_on(crossing.arcs);
  if (best_spread(at, columns, greedy_split_trucks(quantities, crossing.capacity, most_arcs), present) == 0)
    return;

  const std::vector<std::int64_t> trucks = split_trucks(quantities, crossing.capacity, most_arcs);
  const int arcs = best_spread(at, columns, trucks, present);
  if (arcs == 0) return;
  Row row = truck_row(crossing.arcs, static_cast<double>(trucks[arcs] - arcs));
  for (int position = 0; position < arcs; ++position) add_term(row, columns[position], -1);
  at.offer(std::move(row));
}

}  // namespace

void separate_generalized_cutsets(const Separation& at) {
  const std::vector<int> fullest = fullest_trees(at);
  for (const TerminalSet& inside : tight_terminal_sets(at.network(), at.point, 1, 500, at.run)) {
    if (at.run.interrupted()) return;
    separate_spread(at, Crossing(at.network(), inside), fullest);
  }
}

}  // namespace sheaf::network
