// The models that come with Sheaf, and the searches that use them.
#pragma once
#include <map>
#include <mutex>

#include "sheaf/branching/rules.hpp"
#include "sheaf/formats/learned/model_file.hpp"

namespace sheaf::learned {

// Where the model for `problem` is: in share/sheaf/models, beside the folder of the library. General programs
// get that for coverings. Throws std::runtime_error if it is missing.
std::string shipped_model_path(std::string_view problem);

// Reads each model when the first search needs it. Threads may share it.
class ShippedModels {
public:
  // The options for a search of cover, pack, knapsack or mip. In a plain search, Rule::automatic becomes the
  // rule that is fastest there. A learned rule without rankers gets the shipped ones.
  BranchingOptions complete(BranchingOptions options, std::string_view problem, bool plain) const;

private:
  mutable std::map<std::string, std::shared_ptr<const Rankers>> rankers_;
  mutable std::mutex mutex_;
};

}  // namespace sheaf::learned
