// An engine judges rows after scaling them, so a big M can hide a broken row from it. Bounds cannot be
// hidden.
#pragma once
#include "sheaf/search/node.hpp"

namespace sheaf {

enum class Enforcement { nothing, tightened, infeasible };

// Propagates the model's rows that the node's point breaks once its integer columns are rounded.
Enforcement enforce_broken_rows(Node& node);

}  // namespace sheaf
