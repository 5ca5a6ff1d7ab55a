#include "sheaf/cuts/slack_form.hpp"

namespace sheaf {

void SlackForm::load(const Node& node) {
  bounds_.follow(node);
  variables_.clear();
  for (int j = 0; j < column_count(); ++j)
    variables_.push_back({bounds_.lower[j], bounds_.upper[j], node.values[j], model_.column(j).integer});
  rows_.resize(node.depth == 0 ? node.lp.row_count() : model_.row_count());
  for (int i = 0; i < row_count(); ++i) {
    const RowView& row = rows_[i] = node.lp.row(i);
    const bool integer = std::all_of(row.terms.begin(), row.terms.end(), [&](const Term& term) {
      return variables_[term.index].integer && term.coefficient == std::rint(term.coefficient);
    });
    variables_.push_back({integer ? ceil_within(row.lower) : row.lower,
                          integer ? floor_within(row.upper) : row.upper, activity(row.terms, node.values),
                          integer});
  }
}

void SlackForm::add_equation(SparseSum& sum, int row, double multiplier) const {
  for (const Term& term : rows_[row].terms) sum.add(term.index, multiplier * term.coefficient);
  sum.add(column_count() + row, -multiplier);
}

std::optional<Row> SlackForm::to_cut(SparseSum& sum, double limit) const {
  for (std::size_t k = 0, count = sum.indices().size(); k < count; ++k) {
    const int variable = sum.indices()[k];
    if (variable >= column_count() && sum[variable] != 0)
      add_equation(sum, variable - column_count(), sum[variable]);
  }
  double largest = 0;
  for (const int j : sum.indices()) {
    if (variables_[j].lower < variables_[j].upper) largest = std::max(largest, std::abs(sum[j]));
  }
  constexpr double least_share = 1e-6;
  // Where all coefficients are tiny, they are what cancellation has left.
  constexpr double least_largest = 1e-4;
  if (!(largest > least_largest && largest < infinity)) return std::nullopt;

  const double scale =
      std::ldexp(1.0, -std::min(0, std::ilogb(largest)) - std::max(0, std::ilogb(largest) - 6));
  Row cut{.terms = {}, .upper = scale * limit};
  double size = std::abs(cut.upper);
  bool integral = true;
  for (const int j : sum.indices()) {
    const Variable& column = variables_[j];
    const double coefficient = scale * sum[j];
    if (coefficient == 0) continue;
    size += std::abs(coefficient * column.value);
    if (column.lower < column.upper && std::abs(sum[j]) >= least_share * largest) {
      cut.terms.push_back({j, coefficient});
      integral = integral && column.integer && coefficient == std::rint(coefficient);
    } else {
      cut.upper -= coefficient * (coefficient > 0 ? column.lower : column.upper);
    }
  }
  constexpr double largest_side = 1e9;
  if (!(std::abs(cut.upper) < largest_side)) return std::nullopt;
  constexpr double relative_noise = 1e-13;
  cut.upper += relative_noise * size;
  if (integral) cut.upper = floor_within(cut.upper);
  return cut;
}

}  // namespace sheaf
