#include "sheaf/lp/engine_choice.hpp"

#include "sheaf/lp/dense/engine.hpp"
#include "sheaf/lp/sparse_engine.hpp"

namespace sheaf {

bool suits_dense_engine(std::size_t rows, std::size_t columns, std::size_t nonzeros) {
  constexpr std::size_t always = 300'000;  // entries of the largest tableau
  constexpr std::size_t never = 12'000'000;
  constexpr std::size_t per_nonzero = 60;
  return std::min(rows, columns) * columns <= std::clamp(per_nonzero * nonzeros, always, never);
}

std::unique_ptr<LpEngine> make_engine(const Model& model, EngineChoice choice, Precision precision) {
  if (choice == EngineChoice::sparse) return make_sparse_engine(model);
  const bool dense = choice == EngineChoice::automatic
                         ? suits_dense_engine(model.row_count(), model.column_count(), model.nonzero_count())
                         : choice == EngineChoice::dense;
  if (dense) return dense::make_engine(model, {.precision = precision});
  // GLPK copies the matrix on every call, and nothing interrupts that.
  constexpr std::size_t most_glpk_nonzeros = 1'000'000;
  const bool is_huge = choice == EngineChoice::automatic && model.nonzero_count() > most_glpk_nonzeros;
  return is_huge ? make_sparse_engine(model) : make_glpk_engine(model);
}

}  // namespace sheaf
