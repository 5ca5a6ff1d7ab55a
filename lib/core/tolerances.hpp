// Every floating-point tolerance that more than one technique relies on, and the predicates over them.
#pragma once
#include <algorithm>
#include <cmath>
#include <limits>

namespace sheaf {

inline constexpr double infinity = std::numeric_limits<double>::infinity();

// Every integer of smaller magnitude is a double.
inline constexpr double largest_exact_integer = 0x1p53;

namespace tolerance {
inline constexpr double integrality = 1e-6;  // distance from an integer that still counts as one
inline constexpr double feasibility = 1e-6;  // by how much a solution may miss a row with inexact data
inline constexpr double optimality = 1e-7;   // a reduced cost that counts as zero
inline constexpr double objective = 1e-9;    // relative difference below which two objectives tie
inline constexpr double zero = 1e-9;         // a coefficient that counts as rounding noise
}  // namespace tolerance

inline double fractional_part(double value) {
  return value - std::floor(value);
}

inline bool is_integral(double value) {
  return std::abs(value - std::rint(value)) <= tolerance::integrality;
}

// Roundings that forgive noise: floor_within(2.9999999) is 3.
inline double floor_within(double value) {
  return std::floor(value + tolerance::integrality);
}

inline double ceil_within(double value) {
  return std::ceil(value - tolerance::integrality);
}

// The scale against which a relative tolerance is taken.
inline double magnitude(double value) {
  return std::max(1.0, std::abs(value));
}

}  // namespace sheaf
