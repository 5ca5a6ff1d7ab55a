#include "sheaf/lp/engine_choice.hpp"

#include "sheaf/lp/glpk_engine.hpp"

namespace sheaf {

std::unique_ptr<LpEngine> make_engine(const Model& model, EngineChoice /*choice*/) {
  return make_glpk_engine(model);
}

}  // namespace sheaf
