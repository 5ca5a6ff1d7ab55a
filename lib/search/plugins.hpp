// The four ways to extend the search: branching rules, separators, propagators and heuristics.
// Each technique lives in a file of its own and is handed to the search in a Plugins.
#pragma once
#include <memory>
#include <string_view>
#include <vector>

#include "sheaf/search/node.hpp"

namespace sheaf {

// The dichotomy sum <= threshold or sum >= threshold + 1, over distinct integer columns.
struct Branch {
  std::vector<int> columns;
  double threshold = 0;
  Side first = Side::up;  // the child to visit first
  // A side that a probe has shown to be hopeless. It gets no node.
  std::optional<Side> hopeless{};

  SetRestriction side(Side which) const { return {columns, threshold, which}; }
};

class BranchingRule {
public:
  virtual ~BranchingRule() = default;

  // Called with at least one fractional column. Both sides must exclude the node's point.
  virtual Branch choose(Node& node) = 0;

  // Tells what a branch gained: its child's objective less the parent's, up to the cut-off.
  // `distance` is how far the set's sum had to move.
  virtual void observe(const SetRestriction& /*taken*/, double /*distance*/, double /*gain*/) {}
};

// Takes the rows that a separator offers. Scoring, duplicates and storage are its business.
class CutSink {
public:
  virtual ~CutSink() = default;

  // Returns whether the row is violated by enough to be considered. Its terms need not be merged.
  virtual bool add(Row cut) = 0;
};

// Offers rows that the node's point violates. They are kept for the whole tree, so they may use the model's
// column bounds but not the node's (at depth 0 these are the same, or tightened against the incumbent).
// Together they must leave at least one optimal solution. Offering nothing proves nothing.
class Separator {
public:
  virtual ~Separator() = default;
  virtual std::string_view name() const = 0;
  virtual void separate(Node& node, CutSink& cuts) = 0;

  // A lazy separator stands for rows that the model leaves out. It also sees every integral point, at any
  // depth, and must then find a violated row if there is one.
  virtual bool is_lazy() const { return false; }
};

// Tightens column bounds through node.lp before the node's relaxation is solved.
class Propagator {
public:
  virtual ~Propagator() = default;

  // Returns false if the node holds no solution better than the incumbent.
  virtual bool propagate(Node& node) = 0;
};

// Offers solutions to node.incumbent. It is called at every node that is about to branch and rations its
// own work. It may change and solve node.lp: the search puts the relaxation back if it returns true.
class Heuristic {
public:
  virtual ~Heuristic() = default;
  virtual bool search(Node& node) = 0;
};

struct Plugins {
  std::unique_ptr<BranchingRule> rule;
  std::vector<std::unique_ptr<Separator>> separators{};
  std::vector<std::unique_ptr<Propagator>> propagators{};
  std::vector<std::unique_ptr<Heuristic>> heuristics{};
};

}  // namespace sheaf
