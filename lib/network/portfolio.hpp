// The order in which the methods run, and how the work is shared between them.
//
// Rounds of the searches for plans grow in length, each with as much work for the Lagrangian bound until that
// has converged. Once they have cost about what the root of the branch and cut will, that takes over, and
// lends a share of its own work to them. Where the LP would be too large or too weak, the rounds go on beside
// a Lagrangian tree instead. Work is counted in moves of the annealer, not in seconds.
#pragma once
#include "sheaf/network/options.hpp"
#include "sheaf/network/search.hpp"

namespace sheaf::network {

struct Effort {
  Stop stop = Stop::done;  // of no meaning once the record is closed
  std::int64_t nodes = 0;
  std::vector<CutCount> cuts{};
  std::optional<double> relaxation{};  // the value of the root, where exactly that was asked for
};

// Improves the plan and the bound of a record that has a plan. A failed allocation ends it with Stop::memory.
Effort improve(const Network& network, const Options& options, Record& record, Run& run);

SearchSetup search_setup(const Options& options, Formulation formulation);

}  // namespace sheaf::network
