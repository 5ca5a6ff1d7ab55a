// Sheaf's revised simplex method. Unlike GLPK's it keeps its factors and weights from one solve to the next,
// so that a probe or a child costs little more than its pivots. It gives up early when in trouble.
#pragma once
#include <memory>

#include "sheaf/lp/relaxation.hpp"

namespace sheaf::sparse {

// The model must outlive the solver.
std::unique_ptr<RelaxationSolver> make_simplex(const Model& model);

}  // namespace sheaf::sparse
