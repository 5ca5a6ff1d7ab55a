// The engines for large sparse models. The model must outlive them, and they must stay on the thread that
// made them.
#pragma once
#include <memory>

#include "sheaf/lp/engine.hpp"

namespace sheaf {

// GLPK alone: the oracle of the other engines.
std::unique_ptr<LpEngine> make_glpk_engine(const Model& model);

// Sheaf's revised simplex method, with GLPK behind it.
std::unique_ptr<LpEngine> make_sparse_engine(const Model& model);

}  // namespace sheaf
