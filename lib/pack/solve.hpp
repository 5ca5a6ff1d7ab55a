// Set packing: the most valuable set of columns of which no two share a row.
#pragma once
#include <optional>
#include <vector>

#include "sheaf/branching/rules.hpp"
#include "sheaf/core/run.hpp"
#include "sheaf/core/set_system.hpp"
#include "sheaf/core/witness.hpp"
#include "sheaf/lp/engine_choice.hpp"

namespace sheaf::pack {

struct Options {
  // Naming a rule or an engine selects the LP search.
  BranchingOptions branching{};
  EngineChoice engine = EngineChoice::automatic;
  bool plain = false;        // the LP search alone: no reductions or heuristics, and cuts at the root only
  std::vector<int> start{};  // columns to start from; one that conflicts with an earlier one is left out
  Witness witness{};         // for debugging
};

// The empty packing is a solution, so there is always an objective and a bound.
struct Result {
  Status status = Status::unknown;
  Stop stop = Stop::done;
  std::optional<Decimal> objective{};
  std::optional<Decimal> bound{};
  std::int64_t nodes = 0;
  std::vector<int> columns{};  // the packing, ascending
};

Result solve(const SetSystem& instance, const Options& options, Run& run);

// The instance as a MIP, with its costs rounded to doubles.
Model to_model(const SetSystem& instance);

}  // namespace sheaf::pack
