// Mixed integer programs without a known structure, and pure LPs: presolve, then branch and cut.
#pragma once
#include <optional>
#include <vector>

#include "sheaf/branching/rules.hpp"
#include "sheaf/core/model.hpp"
#include "sheaf/core/run.hpp"
#include "sheaf/core/witness.hpp"
#include "sheaf/lp/engine_choice.hpp"

namespace sheaf::mip {

struct Options {
  BranchingOptions branching{};
  EngineChoice engine = EngineChoice::automatic;
  bool plain = false;  // the search alone: no presolve, propagation or heuristics, and cuts at the root only
  bool presolve = true;
  bool cuts = true;
  // Empty, or a value for each column. A point that is no solution still guides the search for one.
  std::vector<double> start{};
  Witness witness{};  // for debugging
};

// In the model's own sense, with its offset.
struct Result {
  Status status = Status::unknown;
  Stop stop = Stop::done;
  std::optional<double> objective{};
  std::optional<double> bound{};
  std::int64_t nodes = 0;
  std::vector<double> solution{};  // with an objective, a value for each column; it passes find_violation()
};

// Throws std::invalid_argument for a start of the wrong length.
Result solve(const Model& model, const Options& options, Run& run);

}  // namespace sheaf::mip
