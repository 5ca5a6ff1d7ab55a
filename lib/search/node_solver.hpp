// The work at one node: propagate, solve, cut, look for solutions, fix, and choose a branch.
#pragma once
#include "sheaf/search/cut_rounds.hpp"
#include "sheaf/search/open_nodes.hpp"
#include "sheaf/search/search_log.hpp"

namespace sheaf {

// Among the threads of a search, only the lead may offer solutions to the incumbent.
enum class Role { lead, helper };

struct NodeOutcome {
  // `unresolved` unless the node was settled or branched on; `lp_status` then tells why.
  NodeFate fate = NodeFate::unresolved;
  LpStatus lp_status = LpStatus::infeasible;
  double bound = -infinity;
  double objective = -infinity;
  Branch branch{};
  double branch_sum = 0;                   // of the set, at the node's point
  std::shared_ptr<const LpState> state{};  // of the relaxation, if it was saved already
  bool awaits_lead = false;                // a helper has met an integral point
};

class NodeSolver {
public:
  NodeSolver(Node& node, Plugins& plugins, const SearchOptions& options, const SearchLog& log, Role role);

  // The engine must hold the parent's relaxation. It ends up holding this node's.
  NodeOutcome solve(const OpenNode& open);

  void note_held_rows() { cuts_.note_held_rows(); }
  const std::vector<CutCount>& cut_counts() const { return cuts_.counts(); }

  // The cuts in the engine's current relaxation, which must be the root's.
  std::vector<std::shared_ptr<const Row>> root_cuts() const;

private:
  enum class Next { solve_again, finish };

  bool enter(const OpenNode& open);
  bool solve_relaxation();
  void teach_rule(const OpenNode& open) const;
  Next examine_point();
  Next examine_integral_point();
  Next examine_fractional_point();
  bool run_heuristics();
  void fix_columns();
  void branch_on_any_column(std::span<const double> point);
  Next close(NodeFate fate);

  Node& node_;
  Plugins& plugins_;
  const SearchOptions& options_;
  const SearchLog& log_;
  Role role_;
  CutRounds cuts_;
  Watch watch_;
  std::vector<int> integer_columns_;
  std::vector<int> fractional_;
  NodeOutcome outcome_;
  int heuristic_round_ = -1;  // the cut round after which the heuristics last ran at this node
  bool improved_here_ = false;
};

}  // namespace sheaf
