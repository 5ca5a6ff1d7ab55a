#include "sheaf/equipment/flow_network.hpp"

#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

#include <stdexcept>

namespace sheaf::equipment {
namespace {

using Graph = lemon::SmartDigraph;

// LEMON's read-only maps, over our own arrays.
struct ArcField {
  const std::vector<FlowArc>& arcs;
  Count FlowArc::*field;
  Count operator[](Graph::Arc arc) const { return arcs[Graph::id(arc)].*field; }
};

struct NodeSupplies {
  const std::vector<Count>& supplies;
  Count operator[](Graph::Node node) const { return supplies[Graph::id(node)]; }
};

}  // namespace

// Inlined here, LEMON's addNode() and addArc() copy records before filling them, which GCC reports.
#pragma GCC diagnostic push
#ifndef __clang__
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#endif
std::vector<Count> FlowNetwork::solve() const {
  if (arcs.empty()) return {};
  Graph graph;
  graph.reserveArc(static_cast<int>(arcs.size()));
  for (std::size_t node = 0; node < supplies.size(); ++node) graph.addNode();
  for (const FlowArc& arc : arcs) graph.addArc(Graph::nodeFromId(arc.from), Graph::nodeFromId(arc.to));
  using Simplex = lemon::NetworkSimplex<Graph, Count, Count>;
  Simplex simplex(graph);
  simplex.upperMap(ArcField{arcs, &FlowArc::capacity}).costMap(ArcField{arcs, &FlowArc::cost});
  if (simplex.supplyMap(NodeSupplies{supplies}).run() != Simplex::OPTIMAL) {
    throw std::logic_error("a flow problem has no optimum");
  }
  std::vector<Count> flows(arcs.size());
  for (int arc = 0; arc < std::ssize(arcs); ++arc) flows[arc] = simplex.flow(Graph::arcFromId(arc));
  return flows;
}
#pragma GCC diagnostic pop

}  // namespace sheaf::equipment
