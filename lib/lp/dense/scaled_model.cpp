#include "sheaf/lp/dense/scaled_model.hpp"

namespace sheaf::dense {
namespace {

double typical_cost(const Model& model) {
  double exponents = 0;
  int count = 0;
  for (int j = 0; j < model.column_count(); ++j) {
    if (model.column(j).cost == 0) continue;
    exponents += std::ilogb(model.column(j).cost);
    ++count;
  }
  return count == 0 ? 1 : std::ldexp(1, static_cast<int>(exponents / count));
}

}  // namespace

double row_scale(std::span<const Term> terms) {
  if (terms.empty()) return 1;
  double least = infinity;
  double most = 0;
  for (const Term& term : terms) {
    least = std::min(least, std::abs(term.coefficient));
    most = std::max(most, std::abs(term.coefficient));
  }
  // One tiny coefficient must not blow up the others.
  constexpr double widest_spread = 1e-8;
  return std::ldexp(1, -(std::ilogb(std::max(least, widest_spread * most)) + std::ilogb(most)) / 2);
}

template <class Real>
ScaledModel<Real>::ScaledModel(const Model& source, const Kernels<Real>& kernel_table)
    : model(source),
      kernels(kernel_table),
      row_count(source.row_count()),
      column_count(source.column_count()),
      cost_unit(typical_cost(source)),
      offset(source.sense_sign() * source.offset) {
  rows.reserve(model.nonzero_count());
  for (int i = 0; i < row_count; ++i) {
    const RowView row = model.row(i);
    const double scale = row_scales.emplace_back(row_scale(row.terms));
    row_ranges.push_back({scale * row.lower, scale * row.upper});
    for (const Term& term : row.terms) {
      rows.append(term.index);
      is_zero_one &= term.coefficient == 1;
    }
    rows.close_list();
  }
  columns = transpose(rows, column_count);
  if (!is_zero_one) {
    for (int i = 0; i < row_count; ++i) {
      for (const Term& term : model.row(i).terms)
        row_coefficients.append(static_cast<Real>(row_scales[i] * term.coefficient));
      row_coefficients.close_list();
    }
    const TermsByColumn terms = model.terms_by_column();
    for (int j = 0; j < column_count; ++j) {
      for (const auto& [row, coefficient] : terms[j])
        column_coefficients.append(static_cast<Real>(row_scales[row] * coefficient));
      column_coefficients.close_list();
    }
  }
  for (int j = 0; j < column_count; ++j)
    costs.push_back(model.sense_sign() * model.column(j).cost / cost_unit);
}

template struct ScaledModel<float>;
template struct ScaledModel<double>;

}  // namespace sheaf::dense
