// A solution without an LP, for a search that a limit ends before it has one.
#pragma once
#include <vector>

#include "sheaf/core/model.hpp"
#include "sheaf/core/run.hpp"

namespace sheaf::mip {

// Empty if none is found within a few passes over the model.
std::vector<double> find_first_solution(const Model& model, const Run& run);

}  // namespace sheaf::mip
