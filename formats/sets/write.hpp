#pragma once
#include <string>

#include "sheaf/core/set_system.hpp"

namespace sheaf {

// The layout of read_orlib(), with the costs on one line and each row on its own.
std::string write_orlib(const SetSystem& system);

}  // namespace sheaf
