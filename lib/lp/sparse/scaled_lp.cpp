#include "sheaf/lp/sparse/scaled_lp.hpp"

namespace sheaf::sparse {
namespace {

double power_of_two_near(double value) {
  constexpr int widest_exponent = 200;
  return value > 0
             ? std::ldexp(1.0, std::clamp(std::ilogb(value * M_SQRT2), -widest_exponent, widest_exponent))
             : 1;
}

// The geometric mean of the least and the greatest of some magnitudes.
struct Spread {
  double least = infinity;
  double greatest = 0;

  void add(double value) {
    least = std::min(least, std::abs(value));
    greatest = std::max(greatest, std::abs(value));
  }
  double middle() const { return greatest > 0 ? std::sqrt(least) * std::sqrt(greatest) : 1; }
};

// Scaling must not make a bound lax in the model's own units.
double tolerance_at(double scale) {
  return std::clamp(1e-7 * scale, 1e-10, 1e-7);
}

}  // namespace

ScaledLp::ScaledLp(const Model& model) : model_(model), offset_(model.sense_sign() * model.offset) {
  choose_column_scales();
  double logarithms = 0;
  int priced = 0;
  for (int j = 0; j < column_count(); ++j) {
    costs.push_back(model.sense_sign() * model.column(j).cost / scales[j]);
    tolerances.push_back(tolerance_at(scales[j]));
    if (costs[j] == 0) continue;
    logarithms += std::logb(costs[j]);
    ++priced;
  }
  cost_scale = 1 / power_of_two_near(std::exp2(logarithms / std::max(1, priced)));
  for (double& cost : costs) cost *= cost_scale;
  lower.resize(column_count());
  upper.resize(column_count());
  rows.reserve(model.nonzero_count());
  for (int i = 0; i < model.row_count(); ++i) append_row(model.row(i));
}

void ScaledLp::choose_column_scales() {
  constexpr int passes = 3;
  constexpr double widest = 1 << 13;
  scales.assign(column_count(), 1);
  for (int pass = 0; pass < passes; ++pass) {
    std::vector<Spread> spreads(column_count());
    for (int i = 0; i < model_.row_count(); ++i) {
      Spread row;
      for (const Term& term : model_.row(i).terms) row.add(term.coefficient / scales[term.index]);
      const double middle = row.middle();
      for (const Term& term : model_.row(i).terms) spreads[term.index].add(term.coefficient / middle);
    }
    const std::vector<double> before = scales;
    for (int j = 0; j < column_count(); ++j)
      scales[j] = std::clamp(power_of_two_near(spreads[j].middle()), 1 / widest, widest);
    if (scales == before) return;
  }
}

void ScaledLp::append_row(const RowView& row) {
  double largest = 0;
  for (const Term& term : row.terms)
    largest = std::max(largest, std::abs(term.coefficient) / scales[term.index]);
  const double scale = 1 / power_of_two_near(largest);
  for (const Term& term : row.terms)
    rows.append({term.index, -term.coefficient * scale / scales[term.index]});
  rows.close_list();
  scales.push_back(scale);
  lower.push_back(row.lower * scale);
  upper.push_back(row.upper * scale);
  tolerances.push_back(tolerance_at(scale));
  costs.push_back(0);
}

bool ScaledLp::load(const Relaxation& relaxation) {
  for (int j = 0; j < column_count(); ++j) {
    lower[j] = relaxation.lower[j] * scales[j];
    upper[j] = relaxation.upper[j] * scales[j];
  }
  const auto [own, other] =
      std::mismatch(added_.begin(), added_.end(), relaxation.added.begin(), relaxation.added.end(),
                    [](const AddedRow& a, const AddedRow& b) { return a.row == b.row; });
  const bool is_first = columns.size() < column_count();
  if (own == added_.end() && other == relaxation.added.end() && !is_first) return false;
  if (own != added_.end()) {
    Jagged<Term> kept;
    kept.reserve(rows.item_count());
    for (int i = 0; i < model_.row_count() + (own - added_.begin()); ++i) kept.push_back(rows[i]);
    rows = std::move(kept);
  }
  for (std::vector<double>* list : {&scales, &lower, &upper, &tolerances, &costs}) list->resize(size());
  std::for_each(other, relaxation.added.end(), [&](const AddedRow& added) { append_row(added.row->view()); });
  added_ = relaxation.added;
  columns = transpose(rows, column_count());
  return true;
}

}  // namespace sheaf::sparse
