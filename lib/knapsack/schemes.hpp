// The multi-variable branching schemes of Yang (2020), chapter 2. "First", "last" and "next" refer to the
// order of efficiency.
#pragma once
#include <memory>
#include <optional>

#include "sheaf/search/plugins.hpp"

namespace sheaf::knapsack {

enum class Scheme {
  automatic,  // no scheme: dynamic programming
  b0,         // the fractional item
  b1,         // the best set of one or two items
  b2,         // the last fractional item and the next item
  b3,         // the best single item, joined by the best further one for as long as the score improves
  b4,         // B3 within the limits on size and depth
  chvatal,    // all integral items and the first fractional one (section 2.1)
};

enum class Score {
  max,      // the weaker of the two children's bounds
  product,  // the product of the amounts by which they fall
};

struct SchemeOptions {
  Scheme scheme = Scheme::automatic;
  Score score = Score::max;        // for B1, B3 and B4
  std::optional<int> max_set{};    // K1: the largest set of B3 and B4
  std::optional<int> max_depth{};  // K2: below this depth, any scheme takes the first fractional item alone
};

// What B4 takes for limits that are not set. The other schemes then have none.
inline constexpr int default_max_set = 8;
inline constexpr int default_max_depth = 20;

class SetEngine;

// The rule must be used in a search over this engine.
std::unique_ptr<BranchingRule> make_scheme_rule(const SchemeOptions& options, SetEngine& engine);

}  // namespace sheaf::knapsack
