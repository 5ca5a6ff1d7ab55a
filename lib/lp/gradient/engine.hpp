// The gradient engine: a first-order method for the relaxation of a covering with a wide gap.
//
// Such a tree is large whatever the engine, and a bound that falls a little short adds few nodes to it. So
// this engine stops long before the optimum, after a dozen or two steps that each cost a fifth of a pivot.
// Its bounds and reduced costs are proven like any engine's, but its values are only near an optimal point,
// and it takes no further rows. The simplex method solves the root and the nodes at which the steps fail, and
// takes over if those are many.
#pragma once
#include "sheaf/lp/engine.hpp"
#include "sheaf/lp/gradient/kernels.hpp"

namespace sheaf::gradient {

// The fastest that the processor can run.
const Kernels& best_kernels();

// The model must minimise positive costs over binary columns, in rows that ask for a sum of at least 1.
// `simplex` is a new engine for the same model.
std::unique_ptr<LpEngine> make_engine(const Model& model, std::unique_ptr<LpEngine> simplex,
                                      const Kernels& kernels = best_kernels());

}  // namespace sheaf::gradient
