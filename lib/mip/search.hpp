// Presolve, the root, and the tree. A root that fixes many columns is presolved again, with its cuts as rows.
#pragma once
#include "sheaf/mip/solve.hpp"
#include "sheaf/search/incumbent.hpp"

namespace sheaf::mip {

// Bounds are in the engines' minimising sense. The solution stays with the Incumbent.
struct Summary {
  bool settled = false;  // the model holds nothing better than the incumbent
  bool unbounded = false;
  Stop stop = Stop::done;
  double bound = -infinity;
  std::int64_t nodes = 0;
  double work = 0;  // simplex iterations times the size of the model that they were made on
};

// options.start serves only as a hint here.
Summary search(const Model& model, Incumbent& incumbent, const Options& options, Run& run);

}  // namespace sheaf::mip
