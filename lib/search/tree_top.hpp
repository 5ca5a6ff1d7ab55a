// The top of the tree that all shards grow alike, and its division among them.
//
// The lower a node's bound, the larger its subtree. So the top always grows at the open node that is expected
// to have the least bound once it is solved, which leaves subtrees of like size. The two sides of a branch
// can gain very different amounts, so the expectation takes each side's mean gain so far.
#pragma once
#include <array>

#include "sheaf/search/explorer.hpp"

namespace sheaf {

class TreeTop {
public:
  // `lead` has the root, not yet solved.
  TreeTop(Explorer& lead, const Incumbent& incumbent, Shard shard);

  // Solves the node that the lead holds, and gives it the next.
  void grow();

  // Of the open nodes that the lead does not hold.
  Tally tally() const { return {.open_nodes = waiting_.size(), .open_bytes = bytes_, .least_bound = bound_}; }

  // Deals all open nodes to the shards, to and fro, and leaves the lead with those of its own. Returns a
  // digest of the top.
  std::uint64_t deal();

  // Leaves the lead with all open nodes.
  void give_up();

private:
  struct Piece {
    double estimate;
    OpenNode node;
  };
  struct Gains {
    double gain = 0;
    double distance = 0;
  };

  static bool goes_later(const Piece& a, const Piece& b);
  Gains& gains_of(const OpenNode& node) { return gains_[node.side == Side::up ? 1 : 0]; }
  void drop_overtaken();
  void wait(std::vector<OpenNode> nodes);
  OpenNode next();

  Explorer& lead_;
  const Incumbent& incumbent_;
  Shard shard_;
  Digest history_;
  std::vector<Piece> waiting_;  // a heap
  OpenNode held_;               // a copy of the lead's
  std::array<Gains, 2> gains_{};
  std::size_t bytes_ = 0;
  double cutoff_ = infinity;
  double bound_ = infinity;  // also on the nodes in transit, in case memory runs out there
};

}  // namespace sheaf
