// Which literals cannot be 1 together (Atamturk, Nemhauser and Savelsbergh, 2000). The graph is stored as
// the cliques that single rows imply; a literal's neighbours are worked out when first asked for.
#pragma once
#include <vector>

#include "sheaf/core/bit_matrix.hpp"
#include "sheaf/cuts/binary_knapsack.hpp"

namespace sheaf {

// Vertices are Literal::index().
class ConflictGraph {
public:
  explicit ConflictGraph(const Model& model);

  int vertex_count() const { return cliques_of_.size(); }
  bool is_isolated(int vertex) const { return cliques_of_[vertex].empty(); }

  // Without the vertex itself, and valid until the next call.
  bits::View neighbours(int vertex);

private:
  void add_cliques(BinaryKnapsack knapsack);

  Jagged<int> cliques_;
  Jagged<int> cliques_of_;
  std::vector<std::vector<bits::Word>> known_neighbours_;
  std::size_t known_words_ = 0;
};

}  // namespace sheaf
