#include "sheaf/pack/graph.hpp"

#include <numeric>

namespace sheaf::pack {

Graph make_graph(const Problem& problem, std::vector<int> order) {
  Graph graph{bits::Matrix(order.size(), order.size()), {}, std::move(order)};
  std::vector<int> vertex_of(graph.columns.size());
  for (const int column : graph.columns) {
    vertex_of[column] = graph.size();
    graph.weights.push_back(problem.weights[column]);
  }
  std::vector<bits::Word> clique(graph.conflicts.words());
  for (int i = 0; i < problem.rows.size(); ++i) {
    const std::span<const int> row = problem.rows[i];
    const bool by_words = row.size() > clique.size() / 2;
    if (by_words) std::fill(clique.begin(), clique.end(), 0);
    for (const int column : row) bits::insert(clique, vertex_of[column]);
    for (const int column : row) {
      const bits::Set conflicts = graph.conflicts[vertex_of[column]];
      if (by_words) {
        bits::unite(conflicts, clique);
      } else {
        for (const int other : row) bits::insert(conflicts, vertex_of[other]);
      }
    }
  }
  for (int v = 0; v < graph.size(); ++v) bits::erase(graph.conflicts[v], v);
  return graph;
}

double density(const Graph& graph) {
  double ends = 0;
  for (int v = 0; v < graph.size(); ++v) ends += bits::count(graph.conflicts[v]);
  return ends / std::max(1.0, graph.size() * (graph.size() - 1.0));
}

std::vector<int> order_by_excluded_weight(const Graph& graph) {
  std::vector<bits::Word> all(graph.conflicts.words());
  bits::fill(all, graph.size());
  std::vector<Weight> allowed(graph.size());
  for (int v = 0; v < graph.size(); ++v)
    bits::for_each_without(all, graph.conflicts[v],
                           [&](int u) { allowed[v] += u == v ? 0 : graph.weights[u]; });
  std::vector<int> order(graph.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return allowed[a] > allowed[b]; });
  return order;
}

void GraphSorter::sort(const Graph& graph, bits::View kept) {
  order_.clear();
  excluded_.assign(graph.size(), 0);
  bits::for_each(kept, [&](int v) {
    order_.push_back(v);
    bits::for_each_common(kept, graph.conflicts[v], [&](int u) { excluded_[v] += graph.weights[u]; });
  });
  for (auto end = order_.end(); end != order_.begin(); --end) {
    const auto most = std::max_element(std::reverse_iterator(end), order_.rend(),
                                       [&](int a, int b) { return excluded_[a] < excluded_[b]; })
                          .base() -
                      1;
    const int last = *most;
    std::rotate(most, most + 1, end);
    bits::for_each_common(kept, graph.conflicts[last], [&](int u) { excluded_[u] -= graph.weights[last]; });
  }
}

void GraphSorter::extract(const Graph& graph, bits::View kept, Graph& result) {
  sort(graph, kept);
  position_.resize(graph.size());
  result.weights.clear();
  result.columns.clear();
  for (const int v : order_) {
    position_[v] = result.size();
    result.weights.push_back(graph.weights[v]);
    result.columns.push_back(graph.columns[v]);
  }
  result.conflicts.reset(order_.size(), order_.size());
  for (const int v : order_) {
    const bits::Set row = result.conflicts[position_[v]];
    bits::for_each_common(kept, graph.conflicts[v], [&](int u) { bits::insert(row, position_[u]); });
  }
}

}  // namespace sheaf::pack
