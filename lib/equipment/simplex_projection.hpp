// The nearest point with coordinates that are not negative and add up to `total` is max(0, value - level),
// where the level is the largest of (the sum of the k largest values - total) / k.
#pragma once
#include <algorithm>
#include <array>
#include <span>

namespace sheaf::equipment {

// For any number of values (Michelot, 1986).
inline double simplex_level(std::span<const double> values, double total) {
  double level = *std::max_element(values.begin(), values.end()) - total;
  for (;;) {
    double sum = -total;
    int above = 0;
    for (const double value : values) {
      sum += value > level ? value : 0;
      above += value > level ? 1 : 0;
    }
    if (above == 0 || !(sum / above > level)) return level;
    level = sum / above;
  }
}

// The common sizes, without a branch.
inline double simplex_level(const std::array<double, 2>& v, double total) {
  return std::max(std::max(v[0], v[1]) - total, (v[0] + v[1] - total) * 0.5);
}

inline double simplex_level(const std::array<double, 3>& v, double total) {
  const double all = v[0] + v[1] + v[2] - total;
  const double one = std::max(std::max(v[0], v[1]), v[2]) - total;
  const double two = all - std::min(std::min(v[0], v[1]), v[2]);
  return std::max(std::max(one, two * 0.5), all * (1.0 / 3));
}

inline double simplex_level(const std::array<double, 4>& v, double total) {
  const double high_a = std::max(v[0], v[1]);
  const double high_b = std::max(v[2], v[3]);
  const double low_a = std::min(v[0], v[1]);
  const double low_b = std::min(v[2], v[3]);
  const double all = (v[0] + v[1]) + (v[2] + v[3]) - total;
  const double one = std::max(high_a, high_b) - total;
  const double two = one + std::max(std::min(high_a, high_b), std::max(low_a, low_b));
  const double three = all - std::min(low_a, low_b);
  return std::max(std::max(one, two * 0.5), std::max(three * (1.0 / 3), all * 0.25));
}

}  // namespace sheaf::equipment
