// The problem as which solve_model() takes a model.
#pragma once
#include <string_view>

#include "sheaf/recognition/structure.hpp"

namespace sheaf::recognition {

// cover, pack, knapsack or mip.
inline std::string_view problem_name(const Model& model) {
  const std::optional<Structure> structure = recognize(model);
  if (!structure) return "mip";
  if (structure->problem == Problem::knapsack) return "knapsack";
  return structure->problem == Problem::cover ? "cover" : "pack";
}

}  // namespace sheaf::recognition
