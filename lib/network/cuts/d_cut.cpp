// The d-cuts of the tree-only model S3 (Yang 2020, (4.7)): a tree has an arc out of every set of terminals
// that holds one of its origins and not its destination. A minimum cut from each origin separates them
// exactly.
#define LEMON_ONLY_TEMPLATES
#include <lemon/preflow.h>
#include <lemon/static_graph.h>

#include "sheaf/network/cuts/separators.hpp"

namespace sheaf::network {

void separate_d_cuts(const Separation& at) {
  using Graph = lemon::StaticDigraph;
  constexpr std::int64_t whole = std::int64_t{1} << 40U;  // the flow code wants integers
  const Network& network = at.network();
  std::vector<int> arcs;
  std::vector<std::pair<int, int>> ends;
  for (int i = 0; i < network.terminal_count(); ++i) {
    for (const int a : network.leaving(i)) {
      arcs.push_back(a);
      ends.emplace_back(i, network.arc(a).to);
    }
  }
  Graph graph;
  graph.build(network.terminal_count(), ends.begin(), ends.end());
  Graph::ArcMap<std::int64_t> capacity(graph);

  for (int d = 0; d < network.tree_count() && !at.run.interrupted(); ++d) {
    for (int index = 0; index < std::ssize(arcs); ++index) {
      capacity[Graph::arc(index)] = std::llround(std::max(0.0, at.y(arcs[index], d)) * whole);
    }
    for (const int k : network.tree(d).commodities) {
      lemon::Preflow<Graph, Graph::ArcMap<std::int64_t>> flow(
          graph, capacity, Graph::node(network.commodity(k).origin), Graph::node(network.destination(k)));
      flow.runMinCut();
      if (flow.flowValue() >= whole) continue;
      Row row{{}, 1};
      for (const int a : arcs) {
        if (flow.minCut(Graph::node(network.arc(a).from)) && !flow.minCut(Graph::node(network.arc(a).to))) {
          add_term(row, at.variables.y(a, d), 1);
        }
      }
      at.offer(std::move(row));
    }
  }
}

}  // namespace sheaf::network
