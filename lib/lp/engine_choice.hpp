// The engines that take any model, and the choice between them.
#pragma once
#include <memory>

#include "sheaf/lp/engine.hpp"

namespace sheaf {

enum class EngineChoice { automatic, glpk, dense };

// The model must outlive the engine. `automatic` takes the dense engine only where its tableau is small.
std::unique_ptr<LpEngine> make_engine(const Model& model, EngineChoice choice = EngineChoice::automatic);

}  // namespace sheaf
