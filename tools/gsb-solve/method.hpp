// How gsb-solve is to search, whatever the problem.
#pragma once
#include "common/options.hpp"
#include "sheaf/branching/rules.hpp"
#include "sheaf/lp/engine_choice.hpp"

namespace sheaf::tools {

struct Method {
  BranchingOptions branching{};
  EngineChoice engine = EngineChoice::automatic;
  bool plain = false;

  void add_to(Options& options);
};

}  // namespace sheaf::tools
