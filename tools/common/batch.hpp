// All instances of one invocation of a solver.
#pragma once
#include "common/solver.hpp"

namespace sheaf::tools {

// A lone instance gets all the threads. Several are solved side by side, each on one thread, unless they
// must go `one_by_one`. Either way the output is in the order of the input.
Exit run_batch(const Solver& solver, const Settings& settings, const Arguments& files, bool one_by_one);

}  // namespace sheaf::tools
