// How gsb-solve is to search, whatever the problem.
#pragma once
#include "common/options.hpp"
#include "sheaf/formats/learned/shipped_models.hpp"
#include "sheaf/lp/engine_choice.hpp"

namespace sheaf::tools {

class Method {
public:
  BranchingOptions branching{};
  EngineChoice engine = EngineChoice::automatic;
  bool plain = false;
  std::string model_file{};

  void add_to(Options& options);

  // Once the options are set: reads --model.
  void prepare();

  // Whether branching_for() tells problems apart.
  bool depends_on_problem() const { return plain || is_learned(branching.rule); }

  // For cover, pack, knapsack or mip. Throws InputError if --model is for another problem.
  BranchingOptions branching_for(std::string_view problem) const;

private:
  learned::ShippedModels shipped_;
};

}  // namespace sheaf::tools
