#pragma once
#include <optional>
#include <string>

#include "sheaf/core/model.hpp"

namespace sheaf::recognition {

// A sentence on the first column or row that makes the model infeasible all by itself, if there is one.
std::optional<std::string> find_plain_conflict(const Model& model);

}  // namespace sheaf::recognition
