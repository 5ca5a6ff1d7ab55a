#include "sheaf/core/model.hpp"

#include <algorithm>
#include <stdexcept>

namespace sheaf {
namespace {

void keep_name(std::vector<std::string>& names, int index, std::string name) {
  if (name.empty()) return;
  names.resize(index);
  names.push_back(std::move(name));
}

std::string name_or_number(const std::vector<std::string>& names, int index, char prefix) {
  if (index < std::ssize(names) && !names[index].empty()) return names[index];
  return prefix + std::to_string(index + 1);
}

}  // namespace

void merge_terms(std::vector<Term>& terms) {
  const auto by_index = [](const Term& a, const Term& b) { return a.index < b.index; };
  if (!std::is_sorted(terms.begin(), terms.end(), by_index))
    std::stable_sort(terms.begin(), terms.end(), by_index);
  std::size_t kept = 0;
  for (const Term& term : terms) {
    if (kept > 0 && terms[kept - 1].index == term.index) {
      terms[kept - 1].coefficient += term.coefficient;
    } else {
      terms[kept++] = term;
    }
  }
  terms.resize(kept);
  std::erase_if(terms, [](const Term& term) { return term.coefficient == 0; });
}

Jagged<Term> transpose(const Jagged<Term>& rows, int count) {
  return rows.transposed(
      count, [](const Term& term) { return term.index; },
      [](int row, const Term& term) {
        return Term{row, term.coefficient};
      });
}

double activity(std::span<const Term> terms, std::span<const double> point) {
  double sum = 0;
  for (const Term& term : terms) sum += term.coefficient * point[term.index];
  return sum;
}

double violation(const RowView& row, std::span<const double> point) {
  const double value = activity(row.terms, point);
  return std::max({0.0, row.lower - value, value - row.upper});
}

int Model::add_column(const Column& column, std::string column_name) {
  if (!std::isfinite(column.cost) || std::isnan(column.lower) || std::isnan(column.upper)) {
    throw std::invalid_argument("a column needs a finite cost, and numbers for bounds");
  }
  keep_name(column_names_, column_count(), std::move(column_name));
  by_column_.forget();
  columns_.push_back(column);
  return column_count() - 1;
}

int Model::add_row(Row row, std::string row_name) {
  if (std::isnan(row.lower) || std::isnan(row.upper))
    throw std::invalid_argument("a row's bound is not a number");
  merge_terms(row.terms);
  for (const Term& term : row.terms) {
    if (term.index < 0 || term.index >= column_count() || !std::isfinite(term.coefficient)) {
      throw std::invalid_argument("a row's term needs an existing column and a finite coefficient");
    }
  }
  keep_name(row_names_, row_count(), std::move(row_name));
  by_column_.forget();
  terms_.push_back(row.terms);
  row_lower_.push_back(row.lower);
  row_upper_.push_back(row.upper);
  return row_count() - 1;
}

std::string Model::column_name(int index) const {
  return name_or_number(column_names_, index, 'x');
}

std::string Model::row_name(int index) const {
  return name_or_number(row_names_, index, 'r');
}

TermsByColumn Model::terms_by_column() const {
  return TermsByColumn(by_column_.get([this] { return transpose(terms_, column_count()); }));
}

double Model::objective(std::span<const double> point) const {
  long double sum = offset;
  for (int j = 0; j < column_count(); ++j) {
    if (point[j] != 0) sum += static_cast<long double>(columns_[j].cost) * point[j];
  }
  return static_cast<double>(sum);
}

}  // namespace sheaf
