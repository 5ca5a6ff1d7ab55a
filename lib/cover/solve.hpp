// Set covering: the cheapest set of columns that meets every row.
#pragma once
#include <optional>
#include <vector>

#include "sheaf/branching/rules.hpp"
#include "sheaf/core/run.hpp"
#include "sheaf/core/set_system.hpp"
#include "sheaf/core/witness.hpp"
#include "sheaf/lp/engine_choice.hpp"

namespace sheaf::cover {

struct Options {
  BranchingOptions branching{};
  EngineChoice engine = EngineChoice::automatic;
  bool plain = false;        // the search alone: no reductions, no Lagrangian phase, no heuristics
  std::vector<int> start{};  // columns to start from; completed to a cover if they are not one
  Witness witness{};         // for debugging
};

struct Result {
  Status status = Status::unknown;
  Stop stop = Stop::done;
  std::optional<Decimal> objective{};
  std::optional<Decimal> bound{};
  std::int64_t nodes = 0;
  std::vector<int> columns{};          // the cover, ascending
  std::optional<int> uncovered_row{};  // with Status::infeasible, a row that no column meets
};

Result solve(const SetSystem& instance, const Options& options, Run& run);

// The instance as a MIP, with its costs rounded to doubles.
Model to_model(const SetSystem& instance);

}  // namespace sheaf::cover
