// Solving a 0-1 knapsack exactly: by dynamic programming, or by branch and bound with a named rule.
#pragma once
#include <optional>
#include <vector>

#include "sheaf/branching/rules.hpp"
#include "sheaf/core/witness.hpp"
#include "sheaf/knapsack/instance.hpp"
#include "sheaf/knapsack/schemes.hpp"
#include "sheaf/knapsack/tree.hpp"
#include "sheaf/lp/engine_choice.hpp"

namespace sheaf::knapsack {

struct Options {
  // A named scheme runs as in Yang (2020): best first, without presolve, cuts or heuristics.
  SchemeOptions scheme{};

  // Without a scheme, any of these three asks for branch and bound with one of the general rules.
  BranchingOptions branching{};
  EngineChoice engine = EngineChoice::automatic;
  bool plain = false;  // no greedy solution to start from, and no fixing before the search

  std::vector<int> start{};  // items to start from; ignored if they do not fit

  // Dynamic programming gives way to search once its states would need more than this, or than
  // Limits::memory.
  std::size_t state_bytes = std::size_t{1536} << 20U;

  TreeSink on_node{};  // sees every node of a named scheme
  Witness witness{};   // for debugging
};

struct Result {
  Status status = Status::infeasible;  // optimal, feasible or infeasible
  Stop stop = Stop::done;
  std::optional<Decimal> objective{};
  std::optional<Decimal> bound{};
  std::int64_t nodes = 0;
  std::vector<int> items{};  // the chosen ones, ascending
};

// Throws std::invalid_argument if the profits and the weights differ in number.
Result solve(const Instance& instance, const Options& options, Run& run);

}  // namespace sheaf::knapsack
