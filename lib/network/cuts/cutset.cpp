// Cut-set inequalities (Yang 2020, (4.27)): the trucks that leave a set of terminals carry all freight from
// inside to outside, so they are at least that freight in the largest of their capacities, rounded up.
//
// A truck that is smaller than what remains for the last of those counts only for its share of that rest,
// which is the mixed-integer rounding of the capacity row.
#include "sheaf/network/cuts/terminal_sets.hpp"

namespace sheaf::network {

void separate_cutsets(const Separation& at) {
  const Network& network = at.network();
  const int count = network.has_one_capacity() ? 100 : 1000;
  for (const TerminalSet& inside :
       tight_terminal_sets(at.network(), at.point, -least_violation, count, at.run)) {
    const Crossing crossing(network, inside);
    const std::int64_t trucks = trucks_for(crossing.quantity, crossing.capacity);
    const Quantity rest = crossing.quantity - (trucks - 1) * crossing.capacity;
    Row row{{}, static_cast<double>(trucks)};
    for (const int a : crossing.arcs) {
      add_term(row, Variables::n(a), std::min(1.0, ratio(network.arc(a).capacity, rest)));
    }
    at.offer(std::move(row));
  }
}

}  // namespace sheaf::network
