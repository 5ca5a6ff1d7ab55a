// The classical reductions (Garfinkel and Nemhauser, 1972; Beasley, 1987). They keep an optimal cover.
//
// - The only column of a row is taken.
// - A row is implied by another whose columns it all has.
// - A column goes if one that costs no more has all its rows, or the cheapest columns of its rows cost less.
#pragma once
#include "sheaf/cover/subproblem.hpp"

namespace sheaf::cover {

// Repeats them while they pay. The work is bounded by a multiple of the non-zeros.
Subproblem reduced(Subproblem problem);

}  // namespace sheaf::cover
