// Models as LP and MPS text, in forms that other solvers read alike. Every number reads back exactly.
// Characters that the format forbids in a name become underscores, and names that would clash get a suffix.
#pragma once
#include <string>

#include "sheaf/core/model.hpp"

namespace sheaf {

// A row with two different finite sides becomes two rows, since few readers take it as one.
std::string write_lp(const Model& model);

// Free MPS, with the fields in the columns of fixed MPS where they fit.
std::string write_mps(const Model& model);

}  // namespace sheaf
