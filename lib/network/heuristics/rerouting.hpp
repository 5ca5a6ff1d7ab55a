// Ruin and recreate (Schrimpf and others, 2000): the commodities of a few neighbouring arcs are taken out and
// inserted again, each where it adds the least. Where a truck holds many shipments, a truck is only saved by
// moving them all at once, which single changes of the tables hardly ever do.
#pragma once
#include "sheaf/network/heuristics/schedule.hpp"

namespace sheaf::network {

// Starts from a plan, and offers the record the best that it meets. A worse plan is accepted as in annealing,
// and the work is counted in moves of the annealer.
void reroute(const Network& network, const Plan& start, const Cooling& cooling, Record& record, Run& run);

}  // namespace sheaf::network
