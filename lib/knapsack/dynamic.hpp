// The default knapsack solver: dynamic programming, helped by bounds, reductions and a short search.
#pragma once
#include "sheaf/knapsack/record.hpp"

namespace sheaf::knapsack {

// Improves the record until it is proven optimal or a limit is reached. The capacity must not be negative.
Stop solve_dynamically(SmallProblem problem, std::size_t state_bytes, Record& record, Run& run);
Stop solve_dynamically(BigProblem problem, std::size_t state_bytes, Record& record, Run& run);

}  // namespace sheaf::knapsack
