// Files that hold many instances by a convention of their own, without `# instance` lines.
#pragma once
#include <vector>

#include "sheaf/formats/text/text.hpp"

namespace sheaf {

// Whether the text opens as Pisinger's knapsack files do: `n COUNT` and `c CAPACITY`, after a name.
bool is_collection(const Text& text);

// The instances of such a text, each of which ends with a line of dashes. Any other is its own only part.
std::vector<Text> split_collection(Text text);

}  // namespace sheaf
