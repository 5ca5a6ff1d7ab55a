// The library's branch and cut on a packing, with clique and zero-half cuts.
#pragma once
#include "sheaf/pack/local_search.hpp"

namespace sheaf::pack {

// What one simplex iteration costs, roughly, in the units of CliqueSearch.
double work_per_iteration(const Problem& problem);

// Searches from the root for at most about `work`, which may be infinite. `local_search` may be null.
// The witness is in the problem's columns. Returns the user's limit if one ended it.
std::optional<Stop> search_with_lp(const Problem& problem, const Options& options, double work,
                                   LocalSearch* local_search, Progress& progress, Run& run);

}  // namespace sheaf::pack
