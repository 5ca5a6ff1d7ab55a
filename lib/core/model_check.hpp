// The check of a solution against a model. It shares no logic with the search.
#pragma once
#include <optional>
#include <span>
#include <string>

#include "sheaf/core/model.hpp"

namespace sheaf {

// A sentence on the first bound, integrality or row that the point breaks, or nothing if it is a solution.
// Integer columns must be exact integers; bounds and rows may be missed by tolerance::feasibility.
std::optional<std::string> find_violation(const Model& model, std::span<const double> point);

}  // namespace sheaf
