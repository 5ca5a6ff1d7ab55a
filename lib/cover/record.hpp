// The best cover and the best bound so far, in exact arithmetic.
//
// A subproblem that is given a bound must hold an optimal cover, unless the record already has one.
#pragma once
#include "sheaf/core/run.hpp"
#include "sheaf/cover/subproblem.hpp"

namespace sheaf::cover {

class Record {
public:
  Record(const SetSystem& instance, const Run& run) : instance_(instance), run_(run) {}

  // `cover` must cover the subproblem. Returns whether it is the best yet.
  bool offer(const Subproblem& problem, std::span<const int> cover);

  void raise_bound(const Subproblem& problem, double bound);

  // Declares that no better cover exists.
  void close() { bound_ = value_; }

  // A bound above this shows that the subproblem holds no better cover.
  double cutoff(const Subproblem& problem) const {
    return value_ ? problem.scale.cutoff_below(*value_) : infinity;
  }

  bool is_optimal() const { return value_ && bound_ && *bound_ >= *value_; }

  // Why to stop before the proof, if there is a reason.
  std::optional<Stop> stop() const;
  bool is_finished() const { return is_optimal() || stop().has_value(); }

  const std::optional<mpz_class>& value() const { return value_; }
  const std::vector<int>& columns() const { return columns_; }
  std::optional<Decimal> objective() const { return unscaled(value_); }
  std::optional<Decimal> bound() const { return unscaled(is_optimal() ? value_ : bound_); }

  // For when the search does the logging.
  void mute() { muted_ = true; }

private:
  std::optional<Decimal> unscaled(const std::optional<mpz_class>& total) const;
  void log(std::string_view event) const;

  const SetSystem& instance_;
  const Run& run_;
  std::vector<int> columns_;
  std::optional<mpz_class> value_;
  std::optional<mpz_class> bound_;
  bool muted_ = false;
};

}  // namespace sheaf::cover
