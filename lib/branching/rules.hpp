// The branching rules that work on any model.
#pragma once
#include <functional>
#include <memory>

#include "sheaf/search/plugins.hpp"

namespace sheaf {

namespace learned {
struct Rankers;
}

enum class Rule { automatic, fractional, pseudocost, reliability, strong, gsb, learned_sb, learned_gsb };

inline bool is_learned(Rule rule) {
  return rule == Rule::learned_sb || rule == Rule::learned_gsb;
}

// Where generalized strong branching gets its pairs from (Yang 2020, Table 3.1).
enum class PairScheme {
  best_variable,  // the best single column, with each of `candidates` partners that are positive
  any,            // scheme 1: twice `candidates` random pairs with a fractional sum
  above_one,      // scheme 2: the same, with a sum above one
  both_positive,  // scheme 3: the same, with both values positive
};

struct BranchingOptions {
  Rule rule = Rule::automatic;
  int candidates = 50;  // columns, and then partners, that `strong` and `gsb` probe at a node
  int set_size = 2;     // the largest set that `gsb` branches on
  double alpha = 1.5;   // the weight of the freer side in the score of `gsb`; the other gets 2 - alpha
  PairScheme pairs = PairScheme::best_variable;
  // In a packing the up side also forces the set's neighbours out (Yang 2020, section 3.3.3).
  bool down_is_freer = false;
  // What the learned rules rank by; see formats/learned/model_file.hpp. Threads share it.
  std::shared_ptr<const learned::Rankers> rankers{};
  // Makes a rule of the caller's own, once for each search and thread, in place of any `rule` but automatic.
  std::function<std::unique_ptr<BranchingRule>(const Model&, const BranchingOptions&)> custom{};
};

// Rule::automatic gives reliability branching; a problem's own solver may know better.
// Throws std::invalid_argument for a learned rule without rankers.
std::unique_ptr<BranchingRule> make_branching_rule(const Model& model, const BranchingOptions& options);

}  // namespace sheaf
