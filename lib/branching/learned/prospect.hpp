// What the two sides of a branch should gain in objective, without a probe.
#pragma once
#include <cmath>

#include "sheaf/branching/score.hpp"

namespace sheaf::learned {

// A column that is `fraction` above an integer, and what it costs to move it by one unit.
struct Prospect {
  double fraction = 0;
  Stiffness rates{};
};

// How a gain grows with the distance moved. Ever dearer columns have to make up for a long move, and so
// probes show an exponent between 1 and 2.
inline double linearly(double distance) {
  return distance;
}
inline double steeply(double distance) {
  return distance * std::sqrt(distance);
}

using Growth = double (*)(double);

template <Growth Grow>
Gains gains_of(const Prospect& column) {
  return {Grow(column.fraction) * column.rates.down, Grow(1 - column.fraction) * column.rates.up};
}

// One side of a pair rounds both members the same way, and the other leaves open which of them moves. Their
// tableau rows are taken to be orthogonal. An integral partner counts for nothing.
template <Growth Grow>
Gains gains_of(const Prospect& leader, const Prospect& partner) {
  const Gains first = gains_of<Grow>(leader);
  if (partner.fraction == 0) return first;
  const Gains second = gains_of<Grow>(partner);
  const auto both = [](double a, double b) { return std::sqrt(a * a + b * b); };
  const auto either = [&](double a, double b) { return a > 0 && b > 0 ? a * b / both(a, b) : 0; };
  const double sum = leader.fraction + partner.fraction;
  if (sum < 1)
    return {both(first.down, second.down), Grow(1 - sum) * either(leader.rates.up, partner.rates.up)};
  return {Grow(sum - 1) * either(leader.rates.down, partner.rates.down), both(first.up, second.up)};
}

}  // namespace sheaf::learned
