// The engines that take any model, and the choice between them.
#pragma once
#include <memory>

#include "sheaf/lp/engine.hpp"

namespace sheaf {

enum class EngineChoice { automatic, glpk, dense, sparse };

// Of the dense engine's tableau. `single` suits well-scaled models of integer columns under a strict search:
// bounds are proven all the same, but they and the values are only good to about three digits.
enum class Precision { full, single };

// Whether the dense engine's tableau is sure to stay small, and likely to beat sparse arithmetic.
bool suits_dense_engine(std::size_t rows, std::size_t columns, std::size_t nonzeros);

// The model must outlive the engine.
std::unique_ptr<LpEngine> make_engine(const Model& model, EngineChoice choice = EngineChoice::automatic,
                                      Precision precision = Precision::full);

}  // namespace sheaf
