// A mixed integer program: optimise offset + cost * x subject to row and column ranges, some x integer.
#pragma once
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "sheaf/core/jagged.hpp"
#include "sheaf/core/shared_cache.hpp"
#include "sheaf/core/tolerances.hpp"

namespace sheaf {

enum class Sense { minimize, maximize };

// One non-zero. In a row, `index` is a column; in a column, it is a row.
struct Term {
  int index = 0;
  double coefficient = 0;

  bool operator==(const Term&) const = default;
};

struct Column {
  double cost = 0;
  double lower = 0;
  double upper = infinity;
  bool integer = false;

  static Column binary(double cost) { return {cost, 0, 1, true}; }
  bool operator==(const Column&) const = default;
};

// lower <= terms <= upper, borrowed from a Model or a Row.
struct RowView {
  std::span<const Term> terms;
  double lower = -infinity;
  double upper = infinity;
};

// A row that owns its terms, such as a cut.
struct Row {
  std::vector<Term> terms;
  double lower = -infinity;
  double upper = infinity;

  RowView view() const { return {terms, lower, upper}; }
};

// Sorts by index, adds up repeated indices and drops zeros.
void merge_terms(std::vector<Term>& terms);

// The `count` columns of a matrix from its rows.
Jagged<Term> transpose(const Jagged<Term>& rows, int count);

double activity(std::span<const Term> terms, std::span<const double> point);

// By how much the point misses the row; zero if it does not.
double violation(const RowView& row, std::span<const double> point);

// A model's non-zeros by column, as they were when it was asked for them.
class TermsByColumn {
public:
  TermsByColumn() = default;
  explicit TermsByColumn(std::shared_ptr<const Jagged<Term>> lists) : lists_(std::move(lists)) {}

  std::span<const Term> operator[](int column) const { return (*lists_)[column]; }

private:
  std::shared_ptr<const Jagged<Term>> lists_;
};

class Model {
public:
  std::string name;
  Sense sense = Sense::minimize;
  double offset = 0;

  // Both return the new index. Without a name, columns are x1, x2, ... and rows r1, r2, ...
  // They throw std::invalid_argument for NaN, an infinite coefficient or an unknown column.
  int add_column(const Column& column, std::string column_name = {});
  int add_row(Row row, std::string row_name = {});

  int column_count() const { return static_cast<int>(columns_.size()); }
  int row_count() const { return terms_.size(); }
  std::size_t nonzero_count() const { return terms_.item_count(); }

  const Column& column(int index) const { return columns_[index]; }
  Column& column(int index) { return columns_[index]; }
  RowView row(int index) const { return {terms_[index], row_lower_[index], row_upper_[index]}; }
  std::string column_name(int index) const;
  std::string row_name(int index) const;

  // Costs a pass over the matrix, unless an earlier answer is still held.
  TermsByColumn terms_by_column() const;

  // LP engines and the search always minimise. Multiplying by this takes an objective to their sense
  // and back.
  double sense_sign() const { return sense == Sense::minimize ? 1 : -1; }

  // In the model's own sense, with the offset.
  double objective(std::span<const double> point) const;

private:
  std::vector<Column> columns_;
  Jagged<Term> terms_;
  SharedCache<Jagged<Term>> by_column_;
  std::vector<double> row_lower_;
  std::vector<double> row_upper_;
  std::vector<std::string> column_names_;  // may be shorter than columns_
  std::vector<std::string> row_names_;
};

}  // namespace sheaf
