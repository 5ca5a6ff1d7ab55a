// What never changes in a dense engine: the model, scaled by powers of two, and the tolerances.
#pragma once
#include "sheaf/core/model.hpp"
#include "sheaf/lp/dense/slab.hpp"

namespace sheaf::dense {

// All apply to scaled rows and costs.
template <class Real>
struct Tolerance;

template <>
struct Tolerance<double> {
  static constexpr double column = 1e-9;        // by which a basic column may leave its range
  static constexpr double row = 2e-8;           // the same for a row
  static constexpr double cost = 1e-10;         // a negative reduced cost that counts as zero
  static constexpr double pivot = 1e-9;         // the least entry to pivot on
  static constexpr double perturbation = 1e-6;  // of the costs, against stalling
  static constexpr double duality_gap = 1e-10;  // relative, between the objective and the proven bound
  static constexpr double snap = 0;             // a value this near an integer is reported as that
};

template <>
struct Tolerance<float> {
  static constexpr double column = 1e-4;
  static constexpr double row = 1e-4;
  static constexpr double cost = 1e-6;
  static constexpr double pivot = 1e-4;
  static constexpr double perturbation = 3e-5;
  static constexpr double duality_gap = 3e-4;
  static constexpr double snap = 1e-3;
};

// The power of two that brings the geometric mean of the extreme magnitudes nearest to one.
double row_scale(std::span<const Term> terms);

// How far the activity of a row with this scale may pass `side`, which is scaled too.
template <class Real>
double row_tolerance(double scale, double side) {
  constexpr double last_digits = 1e-13;
  constexpr double finest = 1e-4;
  return Tolerance<Real>::row * std::clamp(scale, finest, 1.0) + last_digits * std::abs(side);
}

struct Range {
  double lower = 0;
  double upper = 0;
};

template <class Real>
struct ScaledModel {
  ScaledModel(const Model& source, const Kernels<Real>& kernel_table);

  // The length of an array of activities: room for the padding of a row of bytes.
  int padded_row_count() const { return (row_count / block_bytes + 1) * block_bytes; }

  // Call visit(index, coefficient) for each non-zero.
  template <class Visit>
  void visit_row(int row, Visit visit) const {
    visit_list(rows[row], row_coefficients, row, visit);
  }
  template <class Visit>
  void visit_column(int column, Visit visit) const {
    visit_list(columns[column], column_coefficients, column, visit);
  }

  const Model& model;
  const Kernels<Real>& kernels;
  int row_count;
  int column_count;
  Jagged<int> rows;
  Jagged<int> columns;
  bool is_zero_one = true;  // then no coefficients are kept, which leaves more of the cache to the tableau
  Jagged<Real> row_coefficients;
  Jagged<Real> column_coefficients;
  std::vector<double> row_scales;
  std::vector<Range> row_ranges;
  std::vector<double> costs;  // in the minimising sense, over cost_unit
  double cost_unit = 1;
  double offset;

private:
  template <class Visit>
  void visit_list(std::span<const int> indices, const Jagged<Real>& coefficients, int list,
                  Visit visit) const {
    if (is_zero_one) {
      for (const int index : indices) visit(index, Real{1});
    } else {
      const Real* coefficient = coefficients[list].data();
      for (const int index : indices) visit(index, *coefficient++);
    }
  }
};

}  // namespace sheaf::dense
