// Unit propagation over colours, which shrinks the set to branch on (Li, Jiang and Manya, 2017, for cliques).
//
// To weigh as much as its colours, a packing must use every one. Suppose that it holds an uncoloured vertex.
// That rules out its neighbours, a colour with one member left forces that member, and so on. If a colour
// runs empty, then the vertex costs the packing one of the colours involved, and the lightest of them pays
// for as much of the vertex's weight. Each colour's weight can be spent only once.
#pragma once
#include <vector>

#include "sheaf/pack/colouring.hpp"

namespace sheaf::pack {

class ColourPropagation {
public:
  // The uncoloured vertices that cannot be paid for, ascending. The other candidates hold no packing heavier
  // than the colouring's budget. Returns the work done.
  std::int64_t find_unpaid(const Graph& graph, bits::View candidates, const Colouring& colouring,
                           std::vector<int>& unpaid);

private:
  struct Colour {
    Weight unspent = 0;
    int left = 0;     // members that are not ruled out
    int members = 0;  // their exclusive or, which names the last one
    int stamp = 0;
  };

  // A vertex is ruled out by the vertex that a colour forced, or by the supposed one.
  static constexpr int supposed = -1;

  void load(const Graph& graph, bits::View candidates, const Colouring& colouring);
  bool pay_for(int vertex, Weight lacking);
  int find_empty_colour(int vertex);
  int force(int vertex, int reason);
  void collect_involved(int empty_colour);
  void undo();

  std::span<const int> colours_of(int vertex) const {
    return {memberships_.data() + starts_[vertex], memberships_.data() + starts_[vertex + 1]};
  }

  const Graph* graph_ = nullptr;
  const Colouring* colouring_ = nullptr;
  std::vector<Colour> colours_;
  std::vector<int> starts_;
  std::vector<int> memberships_;
  std::vector<bits::Word> possible_;
  std::vector<int> reason_;
  std::vector<int> ruled_out_;
  std::vector<int> units_;  // colours that have one member from the start
  std::vector<int> queue_;
  std::vector<int> involved_;
  std::vector<std::pair<int, Weight>> payments_;
  int stamp_ = 0;
  std::int64_t work_ = 0;
};

}  // namespace sheaf::pack
