// Files that hold many instances by a convention of their own, without `# instance` lines.
#pragma once
#include <vector>

#include "sheaf/formats/text/text.hpp"

namespace sheaf {

// The instances of one of Pisinger's knapsack files, in which each opens with its name and ends with a line
// of dashes. Any other text is its own only part.
std::vector<Text> split_collection(Text text);

}  // namespace sheaf
