// The vector loops of the dense simplex method, built once for each instruction set.
//
// All builds add in the same order, so they give the same bits and the same search tree. Every row starts on
// a block boundary and is padded with zeros to a whole number of blocks; `width` counts the padding.
#pragma once
#include <cstddef>

namespace sheaf::dense {

inline constexpr int block_bytes = 64;

template <class Real>
inline constexpr int lanes = block_bytes / sizeof(Real);

inline constexpr int plane_bits = 4;
inline constexpr int plane_table_bytes = 32;

template <class Real>
struct Rows {
  Real* first;
  std::size_t stride;
  int width;
};

template <class Real>
struct Kernels {
  // Substitutes `pivot` for entry `column` in each of `count` rows, and keeps those entries in `factors`.
  void (*eliminate)(Rows<Real> rows, int count, const Real* pivot, int column, Real* factors);

  // Sets `sum` to the weighted sum of the `count` rows named in `which`.
  void (*combine)(Real* sum, Rows<const Real> rows, const int* which, const Real* weights, int count);

  void (*scale)(Real* result, const Real* row, Real factor, int width);

  // The sum of squares over the open columns, which `open` marks with 1.
  Real (*norm)(const Real* row, const Real* open, int width);

  // The sum of squares of the sum of the `count` rows named in `which`.
  Real (*norm_of_sum)(Rows<const Real> rows, const int* which, int count);

  // Sets result to open / (costs + floor).
  void (*reciprocals)(Real* result, const Real* costs, const Real* open, int width, Real floor);

  // The sums of the squares of row * weights: over the negative products, then over the positive ones.
  void (*split_norm)(const Real* row, const Real* weights, int width, Real* two_sums);

  // The least (cost + slack) / entry over the open columns with an entry above `least_entry`; or infinity.
  Real (*least_ratio)(const Real* row, const Real* costs, const Real* open, int width, Real least_entry,
                      Real slack);

  // The open column of largest entry among those with cost <= ratio * entry.
  int (*largest_within)(const Real* row, const Real* costs, const Real* open, int width, Real ratio);

  // Adds step * pivot to the costs, and keeps those of open columns from going below zero.
  void (*reprice)(Real* costs, const Real* pivot, const Real* open, int width, Real step);

  // For each lane, the largest excess of `values` over their ranges, or zero, and the block that has it.
  void (*worst_excess)(const Real* values, const Real* lower, const Real* upper, int width, Real* excess,
                       Real* block);

  // For RowScreen: puts one bit of each of the `members` of `columns` into each byte of the plane.
  void (*pack_plane)(unsigned char* plane, Rows<const unsigned char> columns, const int* members);

  // Sets result to start plus, roughly, the values of the bits in `count` planes. `tables` is scratch space.
  void (*add_planes)(Real* result, const Real* start, Rows<const unsigned char> planes, int count,
                     const Real* values, signed char* tables);
};

struct KernelSet {
  Kernels<float> single;
  Kernels<double> full;
};

// Each may be called only on a processor that has its instructions.
const KernelSet& baseline_kernels();
const KernelSet& avx2_kernels();
const KernelSet& avx512_kernels();

}  // namespace sheaf::dense
