#include "sheaf/branching/rules.hpp"

#include <stdexcept>

#include "sheaf/branching/fractional.hpp"
#include "sheaf/branching/generalized_strong.hpp"
#include "sheaf/branching/learned/rule.hpp"
#include "sheaf/branching/reliability.hpp"
#include "sheaf/branching/strong.hpp"

namespace sheaf {

std::unique_ptr<BranchingRule> make_branching_rule(const Model& model, const BranchingOptions& options) {
  if (options.custom && options.rule != Rule::automatic) return options.custom(model, options);
  switch (options.rule) {
    case Rule::fractional:
      return std::make_unique<FractionalRule>();
    case Rule::pseudocost:
      return std::make_unique<PseudocostRule>(model);
    case Rule::strong:
      return std::make_unique<StrongRule>(options.candidates);
    case Rule::gsb:
      return std::make_unique<GeneralizedStrongRule>(options);
    case Rule::learned_sb:
    case Rule::learned_gsb:
      if (!options.rankers) throw std::invalid_argument("a learned rule needs rankers");
      return std::make_unique<learned::LearnedRule>(model, options);
    case Rule::automatic:
    case Rule::reliability:
      break;
  }
  return std::make_unique<ReliabilityRule>(model);
}

}  // namespace sheaf
