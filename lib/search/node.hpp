// The node that the search is at, as plug-ins see it.
#pragma once
#include <cstdint>
#include <span>

#include "sheaf/core/run.hpp"
#include "sheaf/lp/engine.hpp"
#include "sheaf/search/incumbent.hpp"

namespace sheaf {

struct Node {
  const Model& model;
  LpEngine& lp;
  Incumbent& incumbent;
  Run& run;

  int depth = 0;
  std::int64_t number = 0;  // how many nodes were solved before it

  // From the last solve; not yet set when propagators run.
  double objective = -infinity;
  std::span<const double> values{};
  std::span<const int> fractional{};  // the integer columns with fractional values, ascending

  LpLimits lp_limits(std::int64_t iterations = LpLimits{}.iterations) const {
    return {incumbent.cutoff(), iterations, &run};
  }
};

}  // namespace sheaf
