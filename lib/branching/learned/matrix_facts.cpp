#include "sheaf/branching/learned/matrix_facts.hpp"

#include "sheaf/core/bit_matrix.hpp"

namespace sheaf::learned {
namespace {

// Wide enough for a tableau in single precision.
bool is_at(double activity, double side) {
  constexpr double slack = 1e-4;
  return std::isfinite(side) && std::abs(activity - side) <= slack * magnitude(side);
}

}  // namespace

MatrixFacts::MatrixFacts(const Model& model, const FeatureNeeds& needs)
    : model_(model), is_binding_(model.row_count()), holds_leader_(model.row_count()) {
  using enum ColumnFeature;
  double greatest_cost = -infinity;
  for (int j = 0; j < model.column_count(); ++j) {
    least_cost_ = std::min(least_cost_, model.column(j).cost);
    greatest_cost = std::max(greatest_cost, model.column(j).cost);
  }
  if (greatest_cost > least_cost_) cost_factor_ = 1 / (greatest_cost - least_cost_);
  const bool needs_summaries = needs.has(mean_coefficient, least_coefficient, greatest_coefficient);
  if (needs_summaries || needs.has(rows, cost_per_coefficient, binding_rows, displaced_cost,
                                   Interaction::shared_rows, Interaction::shared_binding_rows)) {
    columns_ = model.terms_by_column();
  }
  if (needs_summaries) summarise_coefficients();
}

void MatrixFacts::summarise_coefficients() {
  std::vector<double> factors(model_.row_count());
  for (int i = 0; i < model_.row_count(); ++i) {
    double sum = 0;
    for (const Term& term : model_.row(i).terms) sum += term.coefficient;
    factors[i] = sum == 0 ? 0 : model_.column_count() / sum;
  }
  summaries_.resize(model_.column_count());
  for (int j = 0; j < model_.column_count(); ++j) {
    Summary& summary = summaries_[j];
    const bool has_zeros = columns_[j].empty() || std::ssize(columns_[j]) < model_.row_count();
    if (!has_zeros) summary = {0, infinity, -infinity};
    for (const Term& term : columns_[j]) {
      const double relative = term.coefficient * factors[term.index];
      summary = {summary.mean + relative / model_.row_count(), std::min(summary.least, relative),
                 std::max(summary.greatest, relative)};
    }
  }
}

double MatrixFacts::static_feature(ColumnFeature feature, int column) const {
  switch (feature) {
    case ColumnFeature::rows:
      return static_cast<double>(columns_[column].size()) / std::max(1, model_.row_count());
    case ColumnFeature::cost_per_coefficient: {
      double sum = 0;
      for (const Term& term : columns_[column]) sum += term.coefficient;
      return sum == 0 ? 0 : cost_position(column) * static_cast<double>(columns_[column].size()) / sum;
    }
    case ColumnFeature::mean_coefficient:
      return summaries_[column].mean;
    case ColumnFeature::least_coefficient:
      return summaries_[column].least;
    case ColumnFeature::greatest_coefficient:
      return summaries_[column].greatest;
    default:
      return cost_position(column);
  }
}

void MatrixFacts::find_binding_rows(const Node& node) {
  activities_.assign(model_.row_count(), 0);
  for (int j = 0; j < model_.column_count(); ++j) {
    const double value = node.values[j];
    if (value == 0) continue;
    for (const Term& term : columns_[j]) activities_[term.index] += term.coefficient * value;
  }
  int count = 0;
  for (int i = 0; i < model_.row_count(); ++i) {
    const RowView row = model_.row(i);
    is_binding_[i] = static_cast<std::uint8_t>(is_at(activities_[i], row.lower)) |
                     static_cast<std::uint8_t>(is_at(activities_[i], row.upper));
    count += is_binding_[i];
  }
  binding_share_ = 1.0 / std::max(1, count);
}

double MatrixFacts::share_of_binding_rows(int column) const {
  int count = 0;
  for (const Term& term : columns_[column]) count += is_binding_[term.index];
  return count * binding_share_;
}

std::vector<double> MatrixFacts::cost_of_neighbours(const Node& node, std::span<const int> columns) const {
  bits::Matrix members(model_.row_count(), columns.size());  // of each row, by their position in `columns`
  for (int k = 0; k < std::ssize(columns); ++k) {
    for (const Term& term : columns_[columns[k]]) bits::insert(members[term.index], k);
  }
  std::vector<double> sums(columns.size());
  std::vector<bits::Word> met(bits::words_for(columns.size()));
  for (int j = 0; j < model_.column_count(); ++j) {
    if (node.values[j] == 0) continue;
    std::ranges::fill(met, 0);
    for (const Term& term : columns_[j]) bits::unite(met, members[term.index]);
    const double carried = std::abs(model_.column(j).cost * node.values[j]);
    bits::for_each(met, [&](int k) { sums[k] += columns[k] == j ? 0 : carried; });
  }
  return sums;
}

void MatrixFacts::set_leader(int column) {
  for (const Term& term : columns_[leader_]) holds_leader_[term.index] = 0;
  leader_ = column;
  for (const Term& term : columns_[leader_]) holds_leader_[term.index] = 1;
}

MatrixFacts::Overlap MatrixFacts::overlap_with(int partner) const {
  int shared = 0;
  int binding = 0;
  for (const Term& term : columns_[partner]) {
    shared += holds_leader_[term.index];
    binding += holds_leader_[term.index] & is_binding_[term.index];
  }
  return {static_cast<double>(shared) / std::max(1, model_.row_count()), binding * binding_share_};
}

}  // namespace sheaf::learned
