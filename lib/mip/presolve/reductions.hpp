// The reductions of presolve. Each makes one pass, and is described in the file that defines it.
// None loses the last optimal solution, and none turns a model from bounded to unbounded or back.
#pragma once
#include "sheaf/core/run.hpp"
#include "sheaf/mip/presolve/draft.hpp"

namespace sheaf::mip {

// Bounds on continuous columns hide that they are free to be substituted, so they are better found last.
void reduce_rows(Draft& draft, bool bound_continuous_columns);

void strengthen_coefficients(Draft& draft);
void merge_parallel_rows(Draft& draft);
void fix_dominated_columns(Draft& draft);
void cut_off_needless_ends(Draft& draft);
void substitute_columns(Draft& draft);
void probe_binaries(Draft& draft, const Run& run);

}  // namespace sheaf::mip
