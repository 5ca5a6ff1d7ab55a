// Seeded random numbers that are the same on every platform, which <random>'s distributions are not.
// The generator is SplitMix64 (Steele, Lea and Flood, 2014).
#pragma once
#include <cstdint>
#include <iterator>
#include <utility>

namespace sheaf {

class Random {
public:
  explicit Random(std::uint64_t seed) : state_(seed) { state_ = next(); }

  std::uint64_t next() {
    std::uint64_t bits = state_ += 0x9e3779b97f4a7c15U;
    bits = (bits ^ (bits >> 30U)) * 0xbf58476d1ce4e5b9U;
    bits = (bits ^ (bits >> 27U)) * 0x94d049bb133111ebU;
    return bits ^ (bits >> 31U);
  }

  // Uniform on 0 to count - 1, for a positive count.
  template <class Integer>
  Integer below(Integer count) {
    return static_cast<Integer>((static_cast<__uint128_t>(next()) * static_cast<std::uint64_t>(count)) >>
                                64U);
  }

  // Uniform on first to last, both included.
  template <class Integer>
  Integer between(Integer first, Integer last) {
    return first + below<Integer>(last - first + 1);
  }

  // Uniform on [0, 1).
  double unit() { return static_cast<double>(next() >> 11U) * 0x1p-53; }

  bool chance(double probability) { return unit() < probability; }

  template <class Range>
  void shuffle(Range& items) {
    for (auto count = std::size(items); count > 1; --count) std::swap(items[count - 1], items[below(count)]);
  }

private:
  std::uint64_t state_;
};

}  // namespace sheaf
