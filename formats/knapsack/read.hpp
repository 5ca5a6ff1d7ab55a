// The layouts of knapsack files; see sheaf-knapsack(5). Numbers of any length are taken exactly.
#pragma once
#include "sheaf/formats/format.hpp"
#include "sheaf/knapsack/instance.hpp"

namespace sheaf {

// One instance in a format of the family "knapsack". Throws InputError.
knapsack::Instance read_knapsack(const Text& text, Format format = Format::knapsack);

}  // namespace sheaf
