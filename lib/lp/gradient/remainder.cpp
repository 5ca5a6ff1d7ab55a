#include "sheaf/lp/gradient/remainder.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

namespace sheaf::gradient {
namespace {

std::vector<int> first_numbers(int count) {
  std::vector<int> numbers(count);
  std::iota(numbers.begin(), numbers.end(), 0);
  return numbers;
}

void keep_first(std::vector<Word>& kept, int count) {
  kept.assign(words_for(count), ~Word{0});
  if (count % word_bits != 0) kept.back() = BitLists::mask_of(count) - 1;
}

// Lists the places that are kept, and returns their numbers.
std::vector<int> survivors(std::span<const Word> kept, std::span<const int> numbers,
                           std::vector<int>& places) {
  places.resize(numbers.size());
  std::size_t count = 0;
  for (int w = 0; w < std::ssize(kept); ++w) {
    for (Word bits = kept[w]; bits != 0; bits &= bits - 1)
      places[count++] = w * word_bits + std::countr_zero(bits);
  }
  places.resize(count);
  std::vector<int> result(count);
  std::ranges::transform(places, result.begin(), [&](int place) { return numbers[place]; });
  return result;
}

}  // namespace

Remainder::Remainder(std::vector<int> row_numbers, std::vector<int> column_numbers, const Model& model)
    : rows(std::move(row_numbers)),
      columns(std::move(column_numbers)),
      costs(padded(columns.size()), 1),
      by_row(rows.size(), columns.size()),
      by_column(columns.size(), rows.size()) {
  std::ranges::transform(columns, costs.begin(),
                         [&](int j) { return static_cast<float>(model.column(j).cost); });
  if (!columns.empty()) dearest = std::ranges::max(std::span(costs).first(columns.size()));
}

Remainder::Remainder(const Model& model)
    : Remainder(first_numbers(model.row_count()), first_numbers(model.column_count()), model) {
  for (int i = 0; i < row_count(); ++i) {
    for (const Term& term : model.row(i).terms) {
      by_row.set(i, term.index);
      by_column.set(term.index, i);
    }
  }
}

bool Remainder::has_empty_row() const {
  for (int w = 0; w < by_column.words(); ++w) {
    Word covered = 0;
    for (int place = 0; place < column_count() && ~covered != 0; ++place) covered |= by_column.word(place, w);
    if (std::popcount(covered) < std::min(word_bits, row_count() - w * word_bits)) return true;
  }
  return false;
}

std::size_t Remainder::bytes() const {
  return by_row.bytes() + by_column.bytes() + (rows.size() + 2 * columns.size()) * sizeof(int);
}

Shrinker::Shrinker(const Model& model, const Kernels& kernels)
    : model_(model), kernels_(kernels), scratch_(padded(std::max(model.row_count(), model.column_count()))) {}

std::optional<Remainder> Shrinker::shrink(const Remainder& old, std::span<const double> lower,
                                          std::span<const double> upper) {
  keep_first(kept_rows_, old.row_count());
  kept_columns_.assign(words_for(old.column_count()), 0);
  double taken_cost = old.taken_cost;
  for (int place = 0; place < old.column_count(); ++place) {
    const int j = old.columns[place];
    kept_columns_[place / word_bits] |= lower[j] < upper[j] ? BitLists::mask_of(place) : 0;
    if (lower[j] == 0) continue;
    taken_cost += model_.column(j).cost;
    for (int w = 0; w < old.by_column.words(); ++w) kept_rows_[w] &= ~old.by_column.word(place, w);
  }
  std::vector<int> columns = survivors(kept_columns_, old.columns, column_places_);
  if (columns.size() == old.columns.size()) return std::nullopt;
  Remainder rest(survivors(kept_rows_, old.rows, row_places_), std::move(columns), model_);
  rest.taken_cost = taken_cost;
  kernels_.squeeze(old.by_row.view(), row_places_.data(), rest.row_count(), kept_columns_.data(),
                   rest.by_row.cells(), scratch_.data());
  kernels_.squeeze(old.by_column.view(), column_places_.data(), rest.column_count(), kept_rows_.data(),
                   rest.by_column.cells(), scratch_.data());
  return rest;
}

}  // namespace sheaf::gradient
