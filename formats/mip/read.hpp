// Readers for linear models; sheaf-models(5) describes the dialects. They throw InputError, also for what
// Sheaf does not solve, such as quadratic terms and special ordered sets.
#pragma once
#include "sheaf/core/model.hpp"
#include "sheaf/formats/text/text.hpp"

namespace sheaf {

// As free MPS or, failing that, as fixed. If both fail, the error is that of the one that got further.
Model read_mps(const Text& text);

Model read_fixed_mps(const Text& text);

Model read_lp(const Text& text);

}  // namespace sheaf
