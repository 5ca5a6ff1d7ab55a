// --lp, for every command that solves relaxations.
#pragma once
#include "common/options.hpp"
#include "sheaf/lp/engine_choice.hpp"

namespace sheaf::tools {

inline void add_engine_option(Options& options, EngineChoice& engine) {
  options.choice("lp", "ENGINE", engine,
                 {{"auto", EngineChoice::automatic},
                  {"glpk", EngineChoice::glpk},
                  {"dense", EngineChoice::dense},
                  {"sparse", EngineChoice::sparse}},
                 "The LP engine");
}

}  // namespace sheaf::tools
