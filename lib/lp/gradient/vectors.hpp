// Vectors of 32 bytes for the kernels. Only the two kernels_*.cpp include this, and each gets a copy of its
// own: the linker must not hand the one with wider instructions to the other.
#pragma once
#include "sheaf/lp/gradient/kernels.hpp"

#ifdef __AVX2__
#include <immintrin.h>
#endif

// NOLINTBEGIN(*-avoid-c-arrays,modernize-use-using,portability-simd-intrinsics,*-anonymous-namespace*)
namespace sheaf::gradient {
namespace {

constexpr int lanes = 8;
typedef float Floats __attribute__((vector_size(32)));
typedef std::int32_t Ints __attribute__((vector_size(32)));
typedef Word Words __attribute__((vector_size(32)));
typedef std::uint16_t Halves __attribute__((vector_size(32)));

// The same at any place of an array. Never bind a reference to one: clang takes that to be aligned.
typedef float LooseFloats __attribute__((vector_size(32), may_alias, aligned(4)));
typedef std::int32_t LooseInts __attribute__((vector_size(32), may_alias, aligned(4)));
typedef Word LooseWords __attribute__((vector_size(32), may_alias, aligned(4)));

inline LooseFloats* at(float* array, int k) {
  return reinterpret_cast<LooseFloats*>(array + k);
}
inline const LooseFloats* at(const float* array, int k) {
  return reinterpret_cast<const LooseFloats*>(array + k);
}
inline LooseInts* at(std::int32_t* array, int k) {
  return reinterpret_cast<LooseInts*>(array + k);
}
inline const LooseInts* at(const std::int32_t* array, int k) {
  return reinterpret_cast<const LooseInts*>(array + k);
}
inline LooseWords* at(Word* array, int k) {
  return reinterpret_cast<LooseWords*>(array + k);
}
inline const LooseWords* at(const Word* array, int k) {
  return reinterpret_cast<const LooseWords*>(array + k);
}

inline float total(const Floats& v) {
  return ((v[0] + v[4]) + (v[2] + v[6])) + ((v[1] + v[5]) + (v[3] + v[7]));
}

inline void raise_to(Floats& v, const Floats& floor) {
#ifdef __AVX2__
  v = _mm256_max_ps(v, floor);
#else
  for (int lane = 0; lane < lanes; ++lane) v[lane] = v[lane] > floor[lane] ? v[lane] : floor[lane];
#endif
}

inline void lower_to(Floats& v, const Floats& ceiling) {
#ifdef __AVX2__
  v = _mm256_min_ps(v, ceiling);
#else
  for (int lane = 0; lane < lanes; ++lane) v[lane] = v[lane] < ceiling[lane] ? v[lane] : ceiling[lane];
#endif
}

// Rounds to the nearest integer, which must be below 2^22, and leaves its low 16 bits in both halves.
inline void round_into_halves(Ints& result, const Floats& v) {
  constexpr float shift = 0x1.8p23F;
  const auto low = reinterpret_cast<Words>(v + shift) << 16U;
  result = reinterpret_cast<Ints>(low | low >> 16U);
}

// Adds `value` to the lanes in which `bits` is not zero. settle() must follow the last addition.
inline void add_where(Halves& sum, const Halves& bits, const Halves& value) {
#ifdef __AVX2__
  sum += reinterpret_cast<Halves>(
      _mm256_sign_epi16(reinterpret_cast<__m256i>(value), reinterpret_cast<__m256i>(bits)));
#else
  sum += value & -((bits | -bits) >> 15U);
#endif
}

// With AVX2, the lanes that stand for a sign bit have been subtracting.
inline void settle([[maybe_unused]] Halves& sum, [[maybe_unused]] const Halves& lane_bits) {
#ifdef __AVX2__
  sum = reinterpret_cast<Halves>(
      _mm256_sign_epi16(reinterpret_cast<__m256i>(sum), reinterpret_cast<__m256i>(lane_bits)));
#endif
}

#ifdef __AVX2__
// For each set of lanes, their numbers in bytes.
struct LaneLists {
  constexpr LaneLists() {
    for (unsigned set = 0; set < 256; ++set) {
      for (unsigned lane = lanes; lane-- > 0;) {
        if ((set >> lane & 1U) != 0) numbers[set] = numbers[set] << 8U | lane;
      }
    }
  }
  std::uint64_t numbers[256] = {};
};
constexpr LaneLists lane_lists;
#endif

// Appends first + lane for each lane that is not zero. It may write up to eight entries past the end.
inline int list_nonzeros(const Ints& v, int first, std::int32_t* list, int count) {
#ifdef __AVX2__
  const unsigned set = 255U ^ static_cast<unsigned>(_mm256_movemask_ps(reinterpret_cast<__m256>(v == 0)));
  const __m128i numbers = _mm_loadl_epi64(reinterpret_cast<const __m128i*>(&lane_lists.numbers[set]));
  *at(list, count) = reinterpret_cast<Ints>(_mm256_cvtepu8_epi32(numbers)) + first;
  return count + __builtin_popcount(set);
#else
  for (int lane = 0; lane < lanes; ++lane) {
    list[count] = first + lane;
    count += v[lane] != 0 ? 1 : 0;
  }
  return count;
#endif
}

}  // namespace
}  // namespace sheaf::gradient
// NOLINTEND(*-avoid-c-arrays,modernize-use-using,portability-simd-intrinsics,*-anonymous-namespace*)
