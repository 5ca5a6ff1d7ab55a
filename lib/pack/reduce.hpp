// Reductions that keep an optimal packing. A column is taken if it outweighs all that it could displace, and
// dropped if another is as heavy and uses none but its rows.
#pragma once
#include "sheaf/core/run.hpp"
#include "sheaf/pack/problem.hpp"

namespace sheaf::pack {

// Rounded weights cannot be compared, so they leave the problem as it is.
void reduce(Problem& problem, const Run& run);

}  // namespace sheaf::pack
