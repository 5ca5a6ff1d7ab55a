// The engine for large sparse models, and the oracle of the others.
#pragma once
#include <memory>

#include "sheaf/lp/engine.hpp"

namespace sheaf {

// The model must outlive the engine, which must stay on the thread that made it.
std::unique_ptr<LpEngine> make_glpk_engine(const Model& model);

}  // namespace sheaf
