// The branch and cut on one formulation.
#pragma once
#include <functional>

#include "sheaf/lp/engine_choice.hpp"
#include "sheaf/network/record.hpp"
#include "sheaf/network/variables.hpp"
#include "sheaf/search/branch_and_cut.hpp"

namespace sheaf::network {

struct SearchSetup {
  Selection<Strengthening> strengthen = Selection<Strengthening>::all();
  Selection<CutClass> cuts{};  // those that the formulation cannot express are passed over
  bool cut_branching = true;
  EngineChoice engine = EngineChoice::automatic;
  // Called at each node with the simplex iterations so far. It may improve the record.
  std::function<void(std::int64_t iterations)> meanwhile{};
  Witness witness{};  // in the columns of the variables
};

// Looks for plans that are cheaper than the record's, and raises its bound. The variables may leave out
// whatever no such plan uses. It obeys the run's threads and shard; after a split, the bound is the share's.
SearchResult search_plans(const Variables& variables, const SearchSetup& setup, Record& record, Run& run);

// The linear relaxation, with cuts added until none is violated. No plan takes part in it, so `root_bound` is
// the value of exactly these rows.
SearchResult relax(const Variables& variables, const SearchSetup& setup, Run& run);

}  // namespace sheaf::network
