// The nodes that wait to be solved: a heap by bound, and before it a stack for depth-first stretches.
#pragma once
#include <memory>
#include <vector>

#include "sheaf/lp/engine.hpp"

namespace sheaf {

// A child that is not yet solved: its parent's relaxation, and one side of the parent's branch.
struct OpenNode {
  std::shared_ptr<const LpState> state{};  // null while the engine itself holds that relaxation
  std::vector<int> columns{};
  double threshold = 0;
  Side side = Side::down;
  double distance = 0;  // from the set's sum in the parent to this side
  double bound = -infinity;
  double parent_objective = -infinity;
  std::int64_t parent = -1;
  int depth = 0;

  SetRestriction restriction() const { return {columns, threshold, side}; }
  std::size_t bytes() const { return sizeof(*this) + columns.size() * sizeof(int) + state->bytes(); }
};

class OpenNodes {
public:
  bool empty() const { return heap_.empty() && stack_.empty(); }
  std::size_t size() const { return heap_.size() + stack_.size(); }

  // An overestimate where two siblings share a state.
  std::size_t bytes() const { return bytes_; }

  // Infinite if there is no node.
  double least_bound() const;

  void push_by_bound(OpenNode node);
  void push_on_stack(OpenNode node);
  OpenNode pop();

  // The `count` nodes of least bound, or all if there are fewer, in that order.
  std::vector<OpenNode> take_best(std::size_t count);

  void discard_above(double cutoff);

private:
  void restack();

  std::vector<OpenNode> heap_;
  std::vector<OpenNode> stack_;
  std::vector<double> least_up_to_;  // for each height of the stack
  std::size_t bytes_ = 0;
};

}  // namespace sheaf
