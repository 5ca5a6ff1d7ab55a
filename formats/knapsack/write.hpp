#pragma once
#include <string>

#include "sheaf/knapsack/instance.hpp"

namespace sheaf {

// In Format::knapsack.
std::string write_knapsack(const knapsack::Instance& instance);

}  // namespace sheaf
