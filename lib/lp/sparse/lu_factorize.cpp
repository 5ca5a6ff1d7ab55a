#include <utility>

#include "sheaf/lp/sparse/lu.hpp"

namespace sheaf::sparse {
namespace {

constexpr double least_pivot = 1e-10;
constexpr double pivot_threshold = 0.1;

template <class Item>
void clear_lists(std::vector<std::vector<Item>>& lists, std::size_t count) {
  lists.resize(std::max(lists.size(), count));
  for (std::vector<Item>& list : lists) list.clear();
}

void remove_item(std::vector<int>& list, int item) {
  *std::find(list.begin(), list.end(), item) = list.back();
  list.pop_back();
}

double take_entry(std::vector<Term>& column, int row) {
  Term& entry =
      *std::find_if(column.begin(), column.end(), [&](const Term& term) { return term.index == row; });
  const double value = entry.coefficient;
  entry = column.back();
  column.pop_back();
  return value;
}

double least_stable_pivot(const std::vector<Term>& column) {
  double largest = 0;
  for (const Term& term : column) largest = std::max(largest, std::abs(term.coefficient));
  return std::max(least_pivot, pivot_threshold * largest);
}

}  // namespace

bool Lu::factorize(const Jagged<Term>& columns, std::vector<int>& head) {
  for (Etas* etas : {&lower_, &upper_, &upper_by_row_, &updates_}) etas->truncate(0);
  pivots_.clear();
  pivot_values_.clear();
  for (int left = load(columns, head); left > 0; --left) {
    const Pivot pivot = choose_pivot();
    if (pivot.row < 0) return false;
    eliminate(pivot);
  }
  store_upper();
  const std::vector<int> unordered = head;
  for (const int row : slack_rows_) head[row] = columns.size() + row;
  for (const Pivot& pivot : pivots_) head[pivot.row] = unordered[pivot.column];
  return true;
}

void Lu::Active::file(int column) {
  by_length[columns[column].size()].push_back(column);
  shortest = std::min(shortest, columns[column].size());
}

// Returns the number of columns to eliminate.
int Lu::load(const Jagged<Term>& columns, const std::vector<int>& head) {
  const int size = static_cast<int>(head.size());
  clear_lists(active_.columns, size);
  clear_lists(active_.rows, size);
  clear_lists(active_.by_length, size + 1);
  clear_lists(upper_columns_, size);
  active_.single_rows.clear();
  multipliers_.assign(size, 0);
  marks_.assign(size, 0);
  mark_ = 1;
  slack_rows_.clear();
  for (const int variable : head) {
    if (variable >= columns.size()) marks_[slack_rows_.emplace_back(variable - columns.size())] = mark_;
  }
  for (int place = 0; place < size; ++place) {
    if (head[place] >= columns.size()) continue;
    for (const Term& term : columns[head[place]]) {
      if (marks_[term.index] == mark_) {
        upper_columns_[place].push_back(term);
      } else {
        active_.columns[place].push_back(term);
        active_.rows[term.index].push_back(place);
      }
    }
    active_.file(place);
  }
  for (int row = 0; row < size; ++row) {
    if (active_.rows[row].size() == 1) active_.single_rows.push_back(row);
  }
  return size - static_cast<int>(slack_rows_.size());
}

void Lu::consider_column(int column, Pivot& best) const {
  const std::vector<Term>& terms = active_.columns[column];
  const double stable = least_stable_pivot(terms);
  for (const auto& [row, value] : terms) {
    const std::size_t fill = (terms.size() - 1) * (active_.rows[row].size() - 1);
    if (fill < best.fill && std::abs(value) >= stable) best = {row, column, fill};
  }
}

void Lu::consider_single_rows(Pivot& best) {
  for (; best.fill > 0 && !active_.single_rows.empty(); active_.single_rows.pop_back()) {
    const std::vector<int>& row = active_.rows[active_.single_rows.back()];
    if (row.size() == 1) consider_column(row[0], best);
  }
}

// Columns of one entry go first, since they add nothing to L; then rows of one, which add no fill.
Lu::Pivot Lu::choose_pivot() {
  constexpr int most_columns = 4;
  Pivot best;
  int seen = 0;
  const auto is_done = [&] { return best.fill == 0 || (best.row >= 0 && seen >= most_columns); };
  for (std::size_t length = std::max<std::size_t>(1, active_.shortest); length < active_.by_length.size();
       ++length) {
    if (length > 1) consider_single_rows(best);
    std::vector<int>& list = active_.by_length[length];
    for (std::size_t k = list.size(); k > 0 && !is_done(); --k) {
      if (active_.columns[list[k - 1]].size() == length) {
        consider_column(list[k - 1], best);
        ++seen;
      } else {
        list[k - 1] = list.back();
        list.pop_back();
      }
    }
    if (list.empty() && seen == 0) active_.shortest = length + 1;
    if (is_done() || best.fill <= length * length) break;
  }
  return best;
}

void Lu::eliminate(Pivot pivot) {
  std::vector<Term>& column = active_.columns[pivot.column];
  const double value = take_entry(column, pivot.row);
  pivots_.push_back(pivot);
  pivot_values_.push_back(value);
  for (const auto& [row, entry] : column) {
    lower_.terms.push_back({row, multipliers_[row] = entry / value});
    remove_item(active_.rows[row], pivot.column);
  }
  if (!column.empty()) lower_.close({pivot.row, 1});
  for (const int other : active_.rows[pivot.row]) {
    if (other == pivot.column) continue;
    const double factor = take_entry(active_.columns[other], pivot.row);
    upper_columns_[other].push_back({pivot.row, factor});
    if (!column.empty()) subtract_pivot_column(other, factor);
    active_.file(other);
  }
  for (const Term& term : column) {
    multipliers_[term.index] = 0;
    if (active_.rows[term.index].size() == 1) active_.single_rows.push_back(term.index);
  }
  column.clear();
  active_.rows[pivot.row].clear();
}

void Lu::subtract_pivot_column(int column, double factor) {
  std::vector<Term>& terms = active_.columns[column];
  ++mark_;
  for (Term& term : terms) {
    term.coefficient -= factor * multipliers_[term.index];
    marks_[term.index] = mark_;
  }
  for (const auto& [row, multiplier] : lower_[lower_.size() - 1]) {
    if (marks_[row] == mark_) continue;
    terms.push_back({row, -factor * multiplier});
    active_.rows[row].push_back(column);
  }
}

void Lu::store_upper() {
  std::vector<int>& ends = marks_;
  std::fill(ends.begin(), ends.end(), 0);
  for (std::size_t k = 0; k < pivots_.size(); ++k) {
    const std::vector<Term>& column = upper_columns_[pivots_[k].column];
    upper_.terms.insert(upper_.terms.end(), column.begin(), column.end());
    upper_.close({pivots_[k].row, 1 / pivot_values_[k]});
    for (const Term& term : column) ++ends[term.index];
  }
  const auto reserve_row = [&](Term pivot) {
    const int start = upper_by_row_.starts.back();
    upper_by_row_.pivots.push_back(pivot);
    upper_by_row_.starts.push_back(start + std::exchange(ends[pivot.index], start));
  };
  for (const int row : slack_rows_) {
    if (ends[row] > 0) reserve_row({row, 1});
  }
  for (const Term& pivot : upper_.pivots) reserve_row(pivot);
  upper_by_row_.terms.resize(upper_.terms.size());
  for (int k = 0; k < upper_.size(); ++k) {
    for (const auto& [row, value] : upper_[k])
      upper_by_row_.terms[ends[row]++] = {upper_.pivots[k].index, value};
  }
}

}  // namespace sheaf::sparse
