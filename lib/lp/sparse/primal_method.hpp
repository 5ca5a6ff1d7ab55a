// The primal simplex method, which finishes a solve once the true costs are back. It prices by Devex (Harris,
// 1973) and uses her ratio test.
#pragma once
#include "sheaf/lp/sparse/vertex.hpp"

namespace sheaf::sparse {

// The vertex must be feasible, with its dual values computed. The limit on iterations is on the vertex's
// count. An unbounded LP gives LpStatus::failed.
LpStatus run_primal_method(Vertex& vertex, const LpLimits& limits);

}  // namespace sheaf::sparse
