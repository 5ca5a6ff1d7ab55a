// The dense engine: a dual simplex method on a condensed tableau, for relaxations with few basic columns.
//
// A tableau drifts, so nothing is taken on its word. Bounds and proofs of infeasibility are recomputed from
// its multipliers and the model. If they fall short it is built anew, and if that fails too, GLPK solves the
// LP.
#pragma once
#include "sheaf/lp/dense/kernels.hpp"
#include "sheaf/lp/engine_choice.hpp"

namespace sheaf::dense {

struct EngineOptions {
  Precision precision = Precision::full;
  const KernelSet* kernels = nullptr;               // the widest that the processor has, if null
  std::size_t copy_bytes = std::size_t{32} << 20U;  // for the tableaus of saved states
  std::int64_t* rescues = nullptr;                  // if set, counts the LPs that went to GLPK
};

std::unique_ptr<LpEngine> make_engine(const Model& model, const EngineOptions& options);

}  // namespace sheaf::dense
