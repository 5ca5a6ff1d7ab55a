// The knapsack solvers are written once for two kinds of exact integer: std::int64_t, whose products are
// taken in 128 bits, and GMP's mpz_class. These are the operations in which the two differ.
#pragma once
#include <gmpxx.h>

#include <cstdint>
#include <numeric>
#include <type_traits>

namespace sheaf::knapsack {

using Int128 = __int128_t;

template <class Integer>
inline constexpr bool is_machine = std::is_same_v<Integer, std::int64_t>;

// Machine integers serve while every sum of profits or weights is below this. It leaves room to add a
// second such sum, and to take differences.
inline constexpr std::int64_t machine_sum_limit = std::int64_t{1} << 61U;

inline Int128 product(std::int64_t a, std::int64_t b) {
  return static_cast<Int128>(a) * b;
}

inline mpz_class product(const mpz_class& a, const mpz_class& b) {
  return a * b;
}

inline mpz_class to_big(Int128 value) {
  return (mpz_class(static_cast<std::int64_t>(value >> 64U)) << 64U) + static_cast<std::uint64_t>(value);
}

inline const mpz_class& to_big(const mpz_class& value) {
  return value;
}

// The value must fit.
template <class Integer>
Integer from_big(const mpz_class& value) {
  if constexpr (is_machine<Integer>) {
    return value.get_si();
  } else {
    return value;
  }
}

inline mpz_class floor_quotient(const mpz_class& dividend, const mpz_class& divisor) {
  mpz_class quotient;
  mpz_fdiv_q(quotient.get_mpz_t(), dividend.get_mpz_t(), divisor.get_mpz_t());
  return quotient;
}

inline mpz_class floor_of(const mpq_class& value) {
  return floor_quotient(value.get_num(), value.get_den());
}

inline mpq_class fraction(const mpz_class& numerator, const mpz_class& denominator) {
  mpq_class value(numerator, denominator);
  value.canonicalize();
  return value;
}

inline std::int64_t common_divisor(std::int64_t a, std::int64_t b) {
  return std::gcd(a, b);
}

inline mpz_class common_divisor(const mpz_class& a, const mpz_class& b) {
  return gcd(a, b);
}

inline std::uint64_t low_bits(std::int64_t value) {
  return static_cast<std::uint64_t>(value);
}

inline std::uint64_t low_bits(const mpz_class& value) {
  return value.get_ui();
}

// What a number of this size takes on the heap, the allocator's share included.
inline std::size_t heap_bytes(std::int64_t /*value*/) {
  return 0;
}

inline std::size_t heap_bytes(const mpz_class& value) {
  return (mpz_size(value.get_mpz_t()) + 4) * sizeof(mp_limb_t);
}

}  // namespace sheaf::knapsack
