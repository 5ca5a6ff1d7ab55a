// One side of a row, read as sum <= limit, and what it implies for the bounds of its columns.
#pragma once
#include <span>

#include "sheaf/core/model.hpp"

namespace sheaf {

struct Range {
  double lower = -infinity;
  double upper = infinity;
};

// Every conclusion errs on the safe side: it keeps each point that the row admits up to rounding errors.
class RowSide {
public:
  // The upper side for a sign of 1, the lower for -1; it must be finite. `noise` is its own rounding error.
  RowSide(const RowView& row, double sign, std::span<const Range> ranges, double noise = 0)
      : sign_(sign), slack_(sign > 0 ? row.upper : -row.lower) {
    double size = std::abs(slack_);
    for (const Term& term : row.terms) {
      const Range& range = ranges[term.index];
      const double weight = sign * term.coefficient;
      const double least = weight * (weight > 0 ? range.lower : range.upper);
      widest_ = std::max(widest_, std::abs(weight) * (range.upper - range.lower));
      if (least == -infinity) {
        ++unbounded_;
      } else {
        slack_ -= least;
        size += std::abs(least);
      }
    }
    noise_ = noise + relative_noise * size;
  }

  static constexpr double relative_noise = 2e-15;

  bool is_violated() const { return unbounded_ == 0 && slack_ < -(tolerance::feasibility + noise_); }
  bool implies_nothing() const { return unbounded_ > 1 || (unbounded_ == 0 && widest_ <= slack_); }

  // The range that the other columns leave for the term's column. `range` must be the one it was built with.
  Range implied(const Term& term, const Range& range, bool integer) const {
    const double weight = sign_ * term.coefficient;
    const double base = weight > 0 ? range.lower : range.upper;
    if (unbounded_ != (std::isinf(base) ? 1 : 0)) return {};
    const double margin = integer ? tolerance::feasibility + noise_
                                  : (noise_ > tolerance::zero * std::abs(weight) ? noise_ : 0);
    const double end =
        std::isinf(base) ? (slack_ + margin) / weight : base + std::max(0.0, slack_ + margin) / weight;
    if (weight > 0) return {-infinity, integer ? std::floor(end) : end};
    return {integer ? std::ceil(end) : end, infinity};
  }

private:
  double sign_;
  double slack_;       // the limit less the finite parts of the least sum
  double widest_ = 0;  // the most that one column can move the sum
  double noise_ = 0;
  int unbounded_ = 0;  // columns that can lower the sum without end
};

// Whether narrowing a range is worth following up. Without this test, bounds could creep for ever.
inline bool is_notably_tighter(const Range& implied, const Range& range, bool integer) {
  constexpr double farthest = 1e8;
  constexpr double least_share = 0.05;
  constexpr double least_step = 1e-3;
  const auto gains = [&](double bound, double gain) {
    if (!(gain > 0 && std::abs(bound) < farthest)) return false;
    const double width = range.upper - range.lower;
    if (integer || gain >= width) return true;
    return gain > std::max(least_step, least_share * (width < infinity ? width : std::abs(bound)));
  };
  return gains(implied.lower, implied.lower - range.lower) ||
         gains(implied.upper, range.upper - implied.upper);
}

}  // namespace sheaf
