// Presolve: a smaller and tighter model with the same optimal value, and the way back to the original.
#pragma once
#include <optional>

#include "sheaf/core/run.hpp"
#include "sheaf/core/witness.hpp"
#include "sheaf/mip/presolve/postsolve.hpp"

namespace sheaf::mip {

struct Presolved {
  Model model;  // in the original's sense, with what was removed in its offset
  Postsolve postsolve;
  Witness witness{};  // in the new columns
};

// Nothing if the model is proven infeasible.
std::optional<Presolved> presolve(const Model& model, const Run& run, Witness witness = {});

}  // namespace sheaf::mip
