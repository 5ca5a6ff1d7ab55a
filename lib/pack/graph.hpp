// The conflicts among some of a problem's columns, as a bit matrix.
#pragma once
#include <vector>

#include "sheaf/core/bit_matrix.hpp"
#include "sheaf/pack/problem.hpp"

namespace sheaf::pack {

struct Graph {
  bits::Matrix conflicts;  // no vertex conflicts with itself
  std::vector<Weight> weights;
  std::vector<int> columns;  // each vertex's column in the problem

  int size() const { return static_cast<int>(weights.size()); }
};

// Vertex k is column order[k].
Graph make_graph(const Problem& problem, std::vector<int> order);

// The share of all pairs that conflict.
double density(const Graph& graph);

// The search branches on the last vertices first, and does best if those exclude the most weight.
// This order is made for dense graphs.
std::vector<int> order_by_excluded_weight(const Graph& graph);

// The same for sparse graphs and their parts, where a vertex is ranked as if all later ones were gone.
class GraphSorter {
public:
  // Makes `result` the graph on `kept`, in that order.
  void extract(const Graph& graph, bits::View kept, Graph& result);

private:
  void sort(const Graph& graph, bits::View kept);

  std::vector<int> order_;
  std::vector<int> position_;
  std::vector<Weight> excluded_;
};

}  // namespace sheaf::pack
