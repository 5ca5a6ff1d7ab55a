// Performance profiles (Dolan and Moré, 2002). A solver's curve gives, for each factor, the share of the
// instances that it proves within that factor of the best solver's effort.
#pragma once
#include "comparison.hpp"

namespace sheaf::tools {

// An SVG picture with a panel for each group. The title may be empty.
std::string draw_profiles(const Comparison& comparison, const std::vector<Group>& groups, Measure measure,
                          const std::string& title);

}  // namespace sheaf::tools
