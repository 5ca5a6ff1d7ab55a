// The propagator and the heuristics for general models. Each is described in the file of its name.
// The model must outlive them.
#pragma once
#include <functional>

#include "sheaf/search/plugins.hpp"

namespace sheaf::mip {

std::unique_ptr<Propagator> make_bound_propagator(const Model& model);

std::unique_ptr<Heuristic> make_rounding(const Model& model);
std::unique_ptr<Heuristic> make_diving(const Model& model);

struct NeighbourhoodOutcome {
  bool exhausted = false;  // it holds nothing better than the incumbent
  double iterations = 0;   // scaled to the size of the whole model
};

// Searches a copy of the node's model with tighter bounds, for about this many simplex iterations.
using NeighbourhoodSolver =
    std::function<NeighbourhoodOutcome(const Model& part, Node& node, double iterations)>;

// `hint` is empty, or a point to search around first.
std::unique_ptr<Heuristic> make_neighbourhood_search(NeighbourhoodSolver solver, std::vector<double> hint);

}  // namespace sheaf::mip
