// A covering subproblem on the library's branch and bound.
#pragma once
#include "sheaf/cover/local_search.hpp"
#include "sheaf/cover/solve.hpp"
#include "sheaf/search/branch_and_cut.hpp"

namespace sheaf::cover {

// Offers its covers to the record, and leaves the bound to the caller. `bound` is the best known for the
// subproblem, and only guides the choice of engine. `companion`, if any, goes on
// alongside with a share of the work. The witness is in the subproblem's columns.
SearchResult search_tree(const Subproblem& problem, double bound, const Options& options, Record& record,
                         LocalSearch* companion, Run& run);

}  // namespace sheaf::cover
