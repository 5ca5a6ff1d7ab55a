// A fingerprint of a sequence of numbers, the same on every platform. It tells accidents apart, not
// forgeries.
#pragma once
#include <bit>
#include <concepts>

#include "sheaf/core/random.hpp"

namespace sheaf {

class Digest {
public:
  void add(std::integral auto number) { value_ = Random(value_ ^ static_cast<std::uint64_t>(number)).next(); }
  void add(double number) { add(std::bit_cast<std::uint64_t>(number)); }

  std::uint64_t value() const { return value_; }

private:
  std::uint64_t value_ = 0;
};

}  // namespace sheaf
