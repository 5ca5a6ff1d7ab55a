// A knapsack in the library's branch and bound, with an exact result whatever the size of its numbers.
#pragma once
#include <variant>

#include "sheaf/branching/rules.hpp"
#include "sheaf/knapsack/record.hpp"
#include "sheaf/knapsack/schemes.hpp"
#include "sheaf/knapsack/tree.hpp"
#include "sheaf/lp/engine_choice.hpp"

namespace sheaf::knapsack {

struct SearchPlan {
  std::variant<SchemeOptions, BranchingOptions> rule{};
  // A general engine is used only with a general rule, and only if doubles hold the problem exactly.
  EngineChoice engine = EngineChoice::automatic;
  NodeOrder order = NodeOrder::best_bound;
  bool fixes_columns = false;  // by their reduced costs
  TreeSink on_node{};          // not called with a general engine
};

// Improves the record until it is proven optimal or a limit is reached. The capacity must not be negative,
// and the items must be in the order of sort_by_efficiency().
Stop search(BigProblem problem, const SearchPlan& plan, Record& record, Run& run);

}  // namespace sheaf::knapsack
