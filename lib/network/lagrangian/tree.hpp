// Branch and bound on the Lagrangian bound, for networks whose LP is too large or too weak to be worth
// solving.
//
// It always takes the open node of least bound, makes a sweep from its parent's prices, and
// splits the range of one arc's trucks. The arc's packing problem then obeys the range exactly, which is
// stronger than the same branch in an LP with arc-set cuts. Arcs are chosen by pseudocosts. Since it never
// branches on the routing, it can get stuck at a node whose trucks are all whole.
#pragma once
#include <memory>

#include "sheaf/network/lagrangian/sweep.hpp"
#include "sheaf/network/record.hpp"

namespace sheaf::network {

class LagrangianTree {
public:
  // `root` has good tolls for the whole network. Warm starts may take `bytes`.
  LagrangianTree(Dual root, std::size_t bytes);
  LagrangianTree(const LagrangianTree&) = delete;
  LagrangianTree& operator=(const LagrangianTree&) = delete;

  // Goes on for so many iterations or until the run's node limit, and raises the record's bound. It obeys the
  // run's shard; after a split, the bound is the share's.
  void grow(std::int64_t iterations, Record& record, Run& run);

  // Whether its bound can rise no more.
  bool is_stuck() const;

  std::int64_t nodes() const { return nodes_; }

  // At the node in hand.
  const Dual& dual() const { return dual_; }

private:
  // One side of a branch.
  struct Decision {
    int arc;
    std::int64_t trucks;  // the least if `is_up`, else the most
    bool is_up;
    double reach;  // the cost of the trucks that the parent's solution has too few or too many
  };

  struct Leaf {
    double bound;
    std::int64_t number;
    std::vector<Decision> decisions;
    std::shared_ptr<const Prices> start;  // null once dropped for want of memory

    bool operator>(const Leaf& other) const {
      return std::pair(bound, number) > std::pair(other.bound, other.number);
    }
  };

  // Gains of the bound for each unit of reach.
  struct Yield {
    double sum = 0;
    int count = 0;
  };

  void begin_sweep(Run& run);
  void end_sweep(const Record& record);
  double least_bound() const;
  void learn(const Decision& decision, double gain);
  double expected_gain(const Decision& decision) const;
  void branch();
  void keep_share(Run& run);
  void sort_leaves();
  void drop_distant_starts();

  Dual dual_;
  std::optional<Leaf> in_hand_;  // its bound is that before the sweep
  std::optional<Sweep> sweep_;
  double effort_ = 1;  // lengthens the sweeps
  std::shared_ptr<const Prices> root_prices_;
  std::size_t most_starts_;
  std::size_t starts_ = 0;    // leaves that have one
  std::vector<Leaf> leaves_;  // a heap, the least bound first
  std::vector<TruckRange> ranges_;
  std::vector<std::array<Yield, 2>> yields_;  // by arc, down and up
  std::array<Yield, 2> all_yields_{};
  std::int64_t nodes_ = 0;
  std::int64_t created_ = 0;
  double unbranched_bound_ = infinity;  // the least of the open nodes whose trucks were all whole
};

}  // namespace sheaf::network
