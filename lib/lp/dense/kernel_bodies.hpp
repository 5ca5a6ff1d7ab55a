// The kernels for vector registers of any width. Only the three kernels_*.cpp include this.
//
// It must call no inline function from elsewhere: the linker could hand this file's copy, with its wider
// instructions, to the rest of the program. Each file has its own `Bytes`, so its instances are its own.
#pragma once
#include "sheaf/lp/dense/plane_bodies.hpp"

// NOLINTBEGIN(*-avoid-c-arrays): std::array's members are such inline functions.
namespace sheaf::dense {

template <class Real, int Bytes>
struct KernelBodies {
  typedef Real Vector __attribute__((vector_size(Bytes), may_alias));  // NOLINT(modernize-use-using)
  static constexpr int count_in_vector = Bytes / sizeof(Real);
  static constexpr int parts = block_bytes / Bytes;
  static constexpr int block = lanes<Real>;
  static constexpr Real endless = __builtin_inf();

  static Vector& at(Real* row, int k, int part) { return reinterpret_cast<Vector*>(row + k)[part]; }
  static Vector at(const Real* row, int k, int part) {
    return reinterpret_cast<const Vector*>(row + k)[part];
  }

  static void eliminate(Rows<Real> rows, int count, const Real* pivot, int column, Real* factors) {
    const Real at_column = pivot[column];
    for (int r = 0; r < count; ++r) {
      Real* const row = rows.first + r * rows.stride;
      const Real factor = factors[r] = row[column];
      if (factor == 0) continue;
      for (int k = 0; k < rows.width; k += block) {
#pragma GCC unroll 4
        for (int p = 0; p < parts; ++p) at(row, k, p) += factor * at(pivot, k, p);
      }
      row[column] = factor * at_column;
    }
  }

  // A strip of `Count` vectors stays in registers while the rows go by.
  template <int Count>
  static void combine_strip(Real* sum, Rows<const Real> rows, int k, const int* which, const Real* weights,
                            int count) {
    Vector strip[Count] = {};
    for (int r = 0; r < count; ++r) {
      const Real* const row = rows.first + which[r] * rows.stride;
#pragma GCC unroll 8
      for (int p = 0; p < Count; ++p) strip[p] += weights[r] * at(row, k, p);
    }
#pragma GCC unroll 8
    for (int p = 0; p < Count; ++p) at(sum, k, p) = strip[p];
  }

  static void combine(Real* sum, Rows<const Real> rows, const int* which, const Real* weights, int count) {
    constexpr int long_strip = 8;
    int k = 0;
    for (; k + long_strip * count_in_vector <= rows.width; k += long_strip * count_in_vector) {
      combine_strip<long_strip>(sum, rows, k, which, weights, count);
    }
    for (; k < rows.width; k += block) combine_strip<parts>(sum, rows, k, which, weights, count);
  }

  static void scale(Real* result, const Real* row, Real factor, int width) {
    for (int k = 0; k < width; k += count_in_vector) at(result, k, 0) = factor * at(row, k, 0);
  }

  static Real norm(const Real* row, const Real* open, int width) {
    Vector sums[parts] = {};
    for (int k = 0; k < width; k += block) {
#pragma GCC unroll 4
      for (int p = 0; p < parts; ++p) sums[p] += at(row, k, p) * at(row, k, p) * at(open, k, p);
    }
    return total(sums);
  }

  template <int Blocks>
  [[gnu::always_inline]] static void add_squares(Vector (&sums)[parts], Rows<const Real> rows, int k,
                                                 const int* which, int count) {
    Vector strip[Blocks * parts] = {};
    for (int r = 0; r < count; ++r) {
      const Real* const row = rows.first + which[r] * rows.stride;
#pragma GCC unroll 16
      for (int p = 0; p < Blocks * parts; ++p) strip[p] += at(row, k, p);
    }
#pragma GCC unroll 16
    for (int p = 0; p < Blocks * parts; ++p) sums[p % parts] += strip[p] * strip[p];
  }

  static Real norm_of_sum(Rows<const Real> rows, const int* which, int count) {
    constexpr int long_strip = 4;
    Vector sums[parts] = {};
    int k = 0;
    for (; k + long_strip * block <= rows.width; k += long_strip * block)
      add_squares<long_strip>(sums, rows, k, which, count);
    for (; k < rows.width; k += block) add_squares<1>(sums, rows, k, which, count);
    return total(sums);
  }

  static void reciprocals(Real* result, const Real* costs, const Real* open, int width, Real floor) {
    for (int k = 0; k < width; k += count_in_vector) {
      at(result, k, 0) = at(open, k, 0) / (at(costs, k, 0) * at(open, k, 0) + floor);
    }
  }

  static void split_norm(const Real* row, const Real* weights, int width, Real* two_sums) {
    Vector negative[parts] = {};
    Vector positive[parts] = {};
    for (int k = 0; k < width; k += block) {
#pragma GCC unroll 4
      for (int p = 0; p < parts; ++p) {
        const Vector product = at(row, k, p) * at(weights, k, p);
        const Vector square = product * product;
        negative[p] += product < 0 ? square : Vector{};
        positive[p] += product < 0 ? Vector{} : square;
      }
    }
    two_sums[0] = total(negative);
    two_sums[1] = total(positive);
  }

  // Halving the block again and again is the same tree of additions at any register width.
  [[gnu::always_inline]] static Real total(Vector (&sums)[parts]) {
#pragma GCC unroll 2
    for (int half = parts / 2; half > 0; half /= 2) {
#pragma GCC unroll 2
      for (int p = 0; p < half; ++p) sums[p] += sums[p + half];
    }
    Real lane_sums[count_in_vector];
#pragma GCC unroll 16
    for (int lane = 0; lane < count_in_vector; ++lane) lane_sums[lane] = sums[0][lane];
#pragma GCC unroll 4
    for (int half = count_in_vector / 2; half > 0; half /= 2) {
#pragma GCC unroll 8
      for (int lane = 0; lane < half; ++lane) lane_sums[lane] += lane_sums[lane + half];
    }
    return lane_sums[0];
  }

  static Real least_ratio(const Real* row, const Real* costs, const Real* open, int width, Real least_entry,
                          Real slack) {
    const Vector none = Vector{} + endless;
    Vector least = none;
    for (int k = 0; k < width; k += count_in_vector) {
      const Vector entry = at(row, k, 0) * at(open, k, 0);
      const Vector ratio = entry > least_entry ? (at(costs, k, 0) + slack) / entry : none;
      least = ratio < least ? ratio : least;
    }
    Real result = endless;
#pragma GCC unroll 16
    for (int lane = 0; lane < count_in_vector; ++lane) result = least[lane] < result ? least[lane] : result;
    return result;
  }

  static int largest_within(const Real* row, const Real* costs, const Real* open, int width, Real ratio) {
    Vector largest = {};
    Vector start = {};
    Vector here = {};
    for (int k = 0; k < width; k += count_in_vector, here += count_in_vector) {
      const Vector entry = at(row, k, 0) * at(open, k, 0);
      const Vector admitted = at(costs, k, 0) <= ratio * entry ? entry : Vector{};
      start = admitted > largest ? here : start;
      largest = admitted > largest ? admitted : largest;
    }
    Real best_entry = 0;
#pragma GCC unroll 16
    for (int lane = 0; lane < count_in_vector; ++lane) {
      best_entry = largest[lane] > best_entry ? largest[lane] : best_entry;
    }
    if (!(best_entry > 0)) return -1;
    start = largest == best_entry ? start : here;
    int best = width;
#pragma GCC unroll 16
    for (int lane = 0; lane < count_in_vector; ++lane) {
      const int column = static_cast<int>(start[lane]) + lane;
      best = column < best ? column : best;
    }
    return best;
  }

  static void reprice(Real* costs, const Real* pivot, const Real* open, int width, Real step) {
    for (int k = 0; k < width; k += count_in_vector) {
      const Vector cost = at(costs, k, 0) + step * at(pivot, k, 0);
      at(costs, k, 0) = cost * at(open, k, 0) < 0 ? Vector{} : cost;
    }
  }

  static void worst_excess(const Real* values, const Real* lower, const Real* upper, int width, Real* excess,
                           Real* blocks) {
    Vector worst[parts] = {};
    Vector where[parts] = {};
    Vector here = {};
    for (int k = 0; k < width; k += block, here += 1) {
#pragma GCC unroll 4
      for (int p = 0; p < parts; ++p) {
        const Vector below = at(lower, k, p) - at(values, k, p);
        const Vector above = at(values, k, p) - at(upper, k, p);
        const Vector amount = below > above ? below : above;
        where[p] = amount > worst[p] ? here : where[p];
        worst[p] = amount > worst[p] ? amount : worst[p];
      }
    }
#pragma GCC unroll 4
    for (int p = 0; p < parts; ++p) {
      at(excess, 0, p) = worst[p];
      at(blocks, 0, p) = where[p];
    }
  }

  static constexpr Kernels<Real> table{eliminate,
                                       combine,
                                       scale,
                                       norm,
                                       norm_of_sum,
                                       reciprocals,
                                       split_norm,
                                       least_ratio,
                                       largest_within,
                                       reprice,
                                       worst_excess,
                                       PlaneBodies<Real, Bytes>::pack_plane,
                                       PlaneBodies<Real, Bytes>::add_planes};
};

template <int Bytes>
inline constexpr KernelSet kernels_of_width{KernelBodies<float, Bytes>::table,
                                            KernelBodies<double, Bytes>::table};

}  // namespace sheaf::dense
// NOLINTEND(*-avoid-c-arrays)
