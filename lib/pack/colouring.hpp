// The bound of the clique search: weighted colouring, with weights split between colours.
//
// A colour is a set of vertices that all conflict, so a packing holds at most one of them. If each vertex's
// colours together weigh as much as it does, no packing outweighs the sum of all colours.
#pragma once
#include <vector>

#include "sheaf/pack/graph.hpp"

namespace sheaf::pack {

class Colouring {
public:
  // Colours the candidates, first to last, with colours that weigh at most `budget` in all. Returns their
  // sum. A colour pays at least `least_share` of what its first vertex lacks: more makes fewer, more wasteful
  // ones.
  Weight colour(const Graph& graph, bits::View candidates, Weight budget, double least_share = 0);

  // The vertices that still lack weight. The others hold no packing heavier than the budget.
  bits::View uncoloured() const { return uncoloured_; }
  Weight lacking(int vertex) const { return lacking_[vertex]; }

  int size() const { return static_cast<int>(weights_.size()); }
  Weight weight(int colour) const { return weights_[colour]; }
  std::span<const int> members(int colour) const {
    return {members_.data() + starts_[colour], members_.data() + starts_[colour + 1]};
  }
  int member_count() const { return starts_.back(); }

private:
  std::vector<bits::Word> uncoloured_;
  std::vector<bits::Word> eligible_;
  std::vector<Weight> lacking_;
  std::vector<Weight> weights_;
  std::vector<int> starts_;
  std::vector<int> members_;
};

}  // namespace sheaf::pack
