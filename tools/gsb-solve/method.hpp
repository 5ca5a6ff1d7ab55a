// How gsb-solve is to search, whatever the problem.
#pragma once
#include <map>
#include <mutex>

#include "common/options.hpp"
#include "sheaf/branching/rules.hpp"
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

  // With the rankers for cover, pack, knapsack or mip, if the rule needs any. Throws InputError if --model is
  // for another problem.
  BranchingOptions branching_for(std::string_view problem) const;

private:
  // Each is read when the first instance needs it.
  mutable std::map<std::string, std::shared_ptr<const learned::Rankers>> shipped_;
  mutable std::mutex shipped_mutex_;
};

}  // namespace sheaf::tools
