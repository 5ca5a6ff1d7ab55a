// The first step of recognition: finding that every column of a model is fixed or a yes-or-no choice.
#pragma once
#include <optional>
#include <vector>

#include "sheaf/core/model.hpp"

namespace sheaf::recognition {

struct Range {
  double lower = 0;
  double upper = 0;
};

// One side of a row, as sign * terms >= least.
struct Inequality {
  std::span<const Term> terms;
  double sign = 1;
  double least = 0;
};

std::vector<Inequality> inequalities_of(const Model& model);

// By how much the left side exceeds `least`, at the worst and at the best point within the ranges.
struct Surplus {
  Surplus(const Inequality& inequality, std::span<const Range> ranges);

  long double worst = 0;
  long double best = 0;
  double noise = 0;  // what the rounding of decimal data may have added: 0.4 - 0.3 is not 0.1
};

// For each column one value or two neighbouring integers, among which lies an optimal solution if there is
// any; nothing if that cannot be shown. An integer without an upper bound qualifies if a row forbids its
// third value, as in a packing, or if no row or cost gains by it, as in a covering.
std::optional<std::vector<Range>> two_value_ranges(const Model& model,
                                                   std::span<const Inequality> inequalities);

}  // namespace sheaf::recognition
