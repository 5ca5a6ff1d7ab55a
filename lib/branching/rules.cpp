#include "sheaf/branching/rules.hpp"

#include "sheaf/branching/fractional.hpp"
#include "sheaf/branching/generalized_strong.hpp"
#include "sheaf/branching/reliability.hpp"
#include "sheaf/branching/strong.hpp"

namespace sheaf {

std::unique_ptr<BranchingRule> make_branching_rule(const Model& model, const BranchingOptions& options) {
  switch (options.rule) {
    case Rule::fractional:
      return std::make_unique<FractionalRule>();
    case Rule::pseudocost:
      return std::make_unique<PseudocostRule>(model);
    case Rule::strong:
      return std::make_unique<StrongRule>(options.candidates);
    case Rule::gsb:
      return std::make_unique<GeneralizedStrongRule>(options);
    case Rule::automatic:
    case Rule::reliability:
      break;
  }
  return std::make_unique<ReliabilityRule>(model);
}

}  // namespace sheaf
