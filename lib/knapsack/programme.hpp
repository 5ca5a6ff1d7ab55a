// A dynamic programme that can be run a step at a time, so that several can take turns.
// It reads the solution to beat from a Record, and reports better ones to it.
#pragma once
#include <gmpxx.h>

#include <cstdint>
#include <string_view>

namespace sheaf::knapsack {

class Programme {
public:
  virtual ~Programme() = default;
  virtual std::string_view name() const = 0;

  // Catches up with a record that others may have improved.
  virtual void refresh() = 0;

  // Decides one more bundle of items, and returns the work that took, in states.
  virtual std::int64_t step() = 0;

  // Whether it has proven that nothing beats the record.
  virtual bool finished() const = 0;

  // No solution is worth more than both this value and the record.
  virtual mpz_class bound() const = 0;

  virtual std::size_t state_count() const = 0;

  // The most memory that the next step can need.
  virtual std::size_t peak_bytes() const = 0;
};

}  // namespace sheaf::knapsack
