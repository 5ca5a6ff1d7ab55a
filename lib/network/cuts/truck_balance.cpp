// Truck-balancing inequalities (Yang 2020, section 4.4.6), corrected. In a plan without spare trucks a used
// arc carries more than n - 1 truckloads, and what enters a terminal leaves it. With z(a) for "a is used",
// and D the freight that starts at the terminal less the freight that ends there, rounded down,
//
//   (a) trucks out >= n(b) + sum over the other entering arcs of (n - z) + D,  for an entering arc b
//   (b) trucks out >= sum over the entering arcs of (n - z) + D + 1,
//
// and the same with all directions reversed. (a) dominates (4.49). (b) is (4.53), and holds only if freight
// ends at the terminal or what starts there is not a whole number of trucks. Each n - z is replaced by the
// largest of three lower bounds: 0, n - 1, and n less the arc's y (or x). All arcs at the terminal must have
// one capacity.
#include "sheaf/network/cuts/separators.hpp"

namespace sheaf::network {
namespace {

// A lower bound on n - z, as terms and a constant.
struct FullTrucks {
  std::vector<Term> terms;
  double constant = 0;
  double value = 0;
};

FullTrucks bound_full_trucks(const Separation& at, int a) {
  Row users;
  if (at.variables.has_trees()) {
    for (int d = 0; d < at.network().tree_count(); ++d) add_term(users, at.variables.y(a, d), -1);
  } else {
    for (const int k : at.variables.routes().users(a)) add_term(users, at.variables.x(a, k), -1);
  }
  const double used = -activity(users.terms, at.point);
  if (at.n(a) <= std::min(1.0, used)) return {};
  if (used >= 1) return {{{Variables::n(a), 1}}, -1, at.n(a) - 1};
  add_term(users, Variables::n(a), 1);
  return {std::move(users.terms), 0, at.n(a) - used};
}

// One side of a terminal: its arcs, and the freight that has its end of the journey on that side's arcs.
struct Flank {
  std::span<const int> arcs;
  Quantity own_freight = 0;
};

void balance(const Separation& at, const Flank& out, const Flank& in, Quantity capacity) {
  std::vector<FullTrucks> full;
  for (const int a : in.arcs) full.push_back(bound_full_trucks(at, a));
  const auto offer = [&](int whole_arc, std::int64_t constant) {
    Row row = truck_row(out.arcs, static_cast<double>(constant));
    for (int position = 0; position < std::ssize(full); ++position) {
      if (position == whole_arc) {
        add_term(row, Variables::n(in.arcs[position]), -1);
        continue;
      }
      for (const Term& term : full[position].terms) add_term(row, term.index, -term.coefficient);
      row.lower += full[position].constant;
    }
    at.offer(std::move(row));
  };
  const std::int64_t surplus = full_trucks(out.own_freight - in.own_freight, capacity);
  if (in.own_freight > 0 || out.own_freight % capacity != 0) offer(none, surplus + 1);
  int best = none;
  double most = 0;
  for (int position = 0; position < std::ssize(full); ++position) {
    const double gain = at.n(in.arcs[position]) - full[position].value;
    if (gain <= most) continue;
    best = position;
    most = gain;
  }
  if (best != none) offer(best, surplus);
}

}  // namespace

void separate_truck_balance(const Separation& at) {
  const Network& network = at.network();
  std::vector<Quantity> starting(network.terminal_count());
  std::vector<Quantity> ending(network.terminal_count());
  for (int k = 0; k < network.commodity_count(); ++k) {
    starting[network.commodity(k).origin] += network.commodity(k).quantity;
    ending[network.destination(k)] += network.commodity(k).quantity;
  }
  for (int i = 0; i < network.terminal_count(); ++i) {
    const Flank leaving{network.leaving(i), starting[i]};
    const Flank entering{network.entering(i), ending[i]};
    const Quantity capacity =
        std::max(network.largest_capacity(leaving.arcs), network.largest_capacity(entering.arcs));
    const auto differs = [&](int a) { return network.arc(a).capacity != capacity; };
    if (std::ranges::any_of(leaving.arcs, differs) || std::ranges::any_of(entering.arcs, differs)) continue;
    balance(at, leaving, entering, capacity);
    balance(at, entering, leaving, capacity);
  }
}

}  // namespace sheaf::network
