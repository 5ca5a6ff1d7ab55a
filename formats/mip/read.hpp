// Readers for linear models; sheaf-models(5) describes the dialects. They throw InputError, also for what
// Sheaf does not solve, such as quadratic terms and special ordered sets. Given a run, they give up a long
// text with ReadingStopped once that is interrupted.
#pragma once
#include "sheaf/core/model.hpp"
#include "sheaf/core/run.hpp"
#include "sheaf/formats/text/text.hpp"

namespace sheaf {

// As free MPS or, failing that, as fixed. If both fail, the error is that of the one that got further.
Model read_mps(const Text& text, const Run* run = nullptr);

Model read_fixed_mps(const Text& text, const Run* run = nullptr);

Model read_lp(const Text& text, const Run* run = nullptr);

}  // namespace sheaf
