// One thread's part of a search: its open nodes, the choice of the next, and the children that it leaves.
#pragma once
#include "sheaf/core/digest.hpp"
#include "sheaf/search/node_solver.hpp"

namespace sheaf {

// Where a search stands. Those of its parts add up to it.
struct Tally {
  std::int64_t nodes = 0;
  std::int64_t iterations = 0;
  std::size_t open_nodes = 0;
  std::size_t open_bytes = 0;
  double least_bound = infinity;  // of the nodes that are open or unresolved

  Tally& operator+=(const Tally& part);

  // In simplex iterations, with a few for each node's overhead.
  std::int64_t work() const { return iterations + 5 * nodes; }
};

class Explorer {
public:
  // The lead starts with the root, and a helper with nothing.
  Explorer(const Node& node, Plugins& plugins, const SearchOptions& options, Role role);

  // Drops the nodes that the cut-off has overtaken, and tells whether one is left.
  bool has_next();

  // Solves the next node, which must exist. Running out of memory in it loses no node.
  void visit();

  // Like visit(), but both children wait, whatever the memory, so that every process grows the same tree.
  void widen(Digest& history);

  // Set once a solve was cut short, or the root was all that was asked for.
  std::optional<Stop> stop() const { return stop_; }

  Tally tally() const;

  // Takes out up to `count` waiting nodes, the best by bound first. Their states are still this engine's.
  std::vector<OpenNode> take_best(std::size_t count) { return open_.take_best(count); }
  std::vector<OpenNode> take_all() { return open_.take_best(open_.size()); }
  void give(OpenNode node) { open_.push_by_bound(std::move(node)); }

  // The nodes at which a helper met an integral point, for the lead to solve soon.
  void pass_points_to(Explorer& lead);

  // Before each round of a team; see CutPool.
  void note_held_rows() { solver_.note_held_rows(); }

  LpEngine& lp() const { return node_.lp; }
  SearchLog& log() { return log_; }

  // The root's findings, and the cuts so far.
  SearchResult summary() const;
  bool root_is_unbounded() const { return root_is_unbounded_; }

private:
  std::optional<NodeOutcome> solve_current();
  void note_root(const NodeOutcome& outcome);
  void make_children(NodeOutcome outcome, NodeOrder order);
  bool is_crowded() const;
  bool dive_goes_on(double bound, NodeOrder order) const;

  Node node_;
  const SearchOptions& options_;
  SearchLog log_;
  NodeSolver solver_;
  OpenNodes open_;
  OpenNodes points_;
  std::optional<OpenNode> current_;
  std::int64_t nodes_ = 0;
  double unresolved_bound_ = infinity;  // the least over nodes that could be neither solved nor split
  double last_cutoff_ = infinity;
  bool root_is_unbounded_ = false;
  std::optional<Stop> stop_;
  SearchResult root_;
};

}  // namespace sheaf
