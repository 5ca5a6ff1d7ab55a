// When separators run at a node, and when they stop.
#pragma once
#include "sheaf/search/cut_pool.hpp"
#include "sheaf/search/watch.hpp"

namespace sheaf {

class CutRounds {
public:
  CutRounds(const std::vector<std::unique_ptr<Separator>>& separators, const CutOptions& options);

  void begin_node();

  // One round at the node's point, if one is due. Returns whether rows were added.
  bool separate(Node& node, Watch& watch);

  // Drops the cuts that the node's last solve did not need; the pool keeps them.
  void end_node(Node& node) const;

  void note_held_rows() { pool_.note_held_rows(); }

  const std::vector<CutCount>& counts() const { return counts_; }

  // How many rounds have added rows at this node.
  int rounds() const { return rounds_; }

private:
  bool round_is_due(const Node& node);

  const std::vector<std::unique_ptr<Separator>>& separators_;
  CutOptions options_;
  CutPool pool_;
  std::vector<CutCount> counts_;
  bool any_lazy_ = false;
  int rounds_ = 0;
  int stalled_ = 0;
  double first_objective_ = 0;
  double last_objective_ = 0;
};

}  // namespace sheaf
