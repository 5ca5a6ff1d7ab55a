// The kernels of RowScreen. They work on 32 bytes at a time with any instruction set, and in integers, so all
// builds agree. What kernel_bodies.hpp says of inline functions holds here too.
//
// A value is split into sixteenths and a remainder in 512ths. Each part is summed in a byte, which may wrap.
#pragma once
#include "sheaf/lp/dense/kernels.hpp"

#ifdef __AVX2__
#include <immintrin.h>
#endif

// NOLINTBEGIN(*-avoid-c-arrays,modernize-use-using,portability-simd-intrinsics)
namespace sheaf::dense {

template <class Real, int Bytes>
struct PlaneBodies {
  static constexpr int chunk = 32;
  static constexpr int fine_per_unit = 512;
  static constexpr int fine_per_coarse = 32;
  static constexpr unsigned char middle = 88;  // of the coarse sums that a byte holds: -2.5 to 13.5
  typedef unsigned char Chunk __attribute__((vector_size(chunk)));
  // At any address, and so never behind a reference.
  typedef unsigned char LooseChunk __attribute__((vector_size(chunk), may_alias, aligned(1)));

  static void pack_plane(unsigned char* plane, Rows<const unsigned char> columns, const int* members) {
    for (int k = 0; k < columns.width; k += chunk) {
      Chunk bits = {};
#pragma GCC unroll 4
      for (int member = plane_bits - 1; member >= 0; --member) {
        bits +=
            bits + *reinterpret_cast<const LooseChunk*>(columns.first + members[member] * columns.stride + k);
      }
      *reinterpret_cast<LooseChunk*>(plane + k) = bits;
    }
  }

  // The 16 sums of subsets of a group: of the coarse parts, then of the fine ones.
  static void fill_table(const Real* values, signed char* table) {
    constexpr unsigned char on = 0xff;
    static constexpr Chunk holds[plane_bits] = {{0, on, 0, on, 0, on, 0, on, 0, on, 0, on, 0, on, 0, on,
                                                 0, on, 0, on, 0, on, 0, on, 0, on, 0, on, 0, on, 0, on},
                                                {0, 0, on, on, 0, 0, on, on, 0, 0, on, on, 0, 0, on, on,
                                                 0, 0, on, on, 0, 0, on, on, 0, 0, on, on, 0, 0, on, on},
                                                {0, 0, 0, 0, on, on, on, on, 0, 0, 0, 0, on, on, on, on,
                                                 0, 0, 0, 0, on, on, on, on, 0, 0, 0, 0, on, on, on, on},
                                                {0, 0, 0, 0, 0, 0, 0, 0, on, on, on, on, on, on, on, on,
                                                 0, 0, 0, 0, 0, 0, 0, 0, on, on, on, on, on, on, on, on}};
    typedef Real Four __attribute__((vector_size(plane_bits * sizeof(Real)), may_alias, aligned(1)));
    typedef int FourInts __attribute__((vector_size(plane_bits * sizeof(int))));
    // The shift makes truncation round to the nearest, and is a whole number of wraps of the coarse byte.
    constexpr int shift = 16 * fine_per_unit;
    constexpr Real widest = 15;
    Four four = *reinterpret_cast<const Four*>(values);
    four = four < widest ? four : Four{} + widest;
    four = four > -widest ? four : Four{} - widest;
    const FourInts whole = __builtin_convertvector(four * fine_per_unit + (shift + Real{0.5}), FourInts);
    const FourInts coarse = (whole + fine_per_coarse / 2) >> 5;
    const FourInts fine = whole - (coarse << 5);
    typedef int EightInts __attribute__((vector_size(chunk)));
    const EightInts parts = __builtin_shufflevector(coarse, fine, 0, 1, 2, 3, 4, 5, 6, 7);
    const auto bytes = reinterpret_cast<Chunk>(parts);
    Chunk sums = {};
    add_part<0>(sums, bytes, holds[0]);
    add_part<4>(sums, bytes, holds[1]);
    add_part<8>(sums, bytes, holds[2]);
    add_part<12>(sums, bytes, holds[3]);
    *reinterpret_cast<LooseChunk*>(table) = sums;
  }

  // Spreads byte `L` of each half over that half.
  template <int L, int H = L + chunk / 2>
  static void add_part(Chunk& sums, const Chunk& bytes, const Chunk& mask) {
    sums += mask & __builtin_shufflevector(bytes, bytes, L, L, L, L, L, L, L, L, L, L, L, L, L, L, L, L, H, H,
                                           H, H, H, H, H, H, H, H, H, H, H, H, H, H);
  }

  static void add_looked_up(Chunk& sums, const signed char* table, const unsigned char* plane) {
#ifdef __AVX2__
    const __m256i twice =
        _mm256_broadcastsi128_si256(_mm_loadu_si128(reinterpret_cast<const __m128i*>(table)));
    sums += reinterpret_cast<Chunk>(_mm256_shuffle_epi8(twice, *reinterpret_cast<const __m256i*>(plane)));
#else
    for (int k = 0; k < chunk; ++k) sums[k] += static_cast<unsigned char>(table[plane[k]]);
#endif
  }

  static void add_planes(Real* __restrict result, const Real* __restrict start,
                         Rows<const unsigned char> planes, int count, const Real* values,
                         signed char* tables) {
    for (long group = 0; group < count; ++group)
      fill_table(values + group * plane_bits, tables + group * plane_table_bytes);
    for (int k = 0; k < planes.width; k += block_bytes) {
      Chunk sums[4] = {Chunk{} - middle, Chunk{} - middle, {}, {}};  // two coarse, then two fine
      const signed char* table = tables;
      for (int group = 0; group < count; ++group, table += plane_table_bytes) {
        const unsigned char* const plane = planes.first + group * planes.stride + k;
        add_looked_up(sums[0], table, plane);
        add_looked_up(sums[1], table, plane + chunk);
        add_looked_up(sums[2], table + plane_table_bytes / 2, plane);
        add_looked_up(sums[3], table + plane_table_bytes / 2, plane + chunk);
      }
      signed char bytes[2 * block_bytes];
#pragma GCC unroll 4
      for (int part = 0; part < 4; ++part) reinterpret_cast<LooseChunk*>(bytes)[part] = sums[part];
      for (int i = 0; i < block_bytes; ++i) {
        const auto sum = static_cast<short>((bytes[i] + middle) * fine_per_coarse + bytes[block_bytes + i]);
        result[k + i] = start[k + i] + static_cast<Real>(sum) * (Real{1} / fine_per_unit);
      }
    }
  }
};

}  // namespace sheaf::dense
// NOLINTEND(*-avoid-c-arrays,modernize-use-using,portability-simd-intrinsics)
