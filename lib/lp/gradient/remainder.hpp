// What is left of a covering at a node: the free columns, and the rows that no taken column covers.
#pragma once
#include <optional>
#include <span>
#include <vector>

#include "sheaf/core/model.hpp"
#include "sheaf/lp/gradient/kernels.hpp"

namespace sheaf::gradient {

inline int words_for(std::size_t bits) {
  return static_cast<int>((bits + word_bits - 1) / word_bits);
}
inline int padded(std::size_t count) {
  return words_for(count) * word_bits;
}

class BitLists {
public:
  BitLists(std::size_t lists, std::size_t bits)
      : stride_(padded(lists)), words_(words_for(bits)), cells_(std::size_t{1} * stride_ * words_) {}

  Word word(int list, int w) const { return cells_[std::size_t{1} * w * stride_ + list]; }
  void set(int list, int bit) { cells_[std::size_t{1} * (bit / word_bits) * stride_ + list] |= mask_of(bit); }
  static Word mask_of(int bit) { return Word{1} << (static_cast<unsigned>(bit) % word_bits); }

  int words() const { return words_; }
  std::size_t bytes() const { return cells_.size() * sizeof(Word); }
  BitsView<const Word> view() const { return {cells_.data(), stride_, words_}; }
  BitsView<Word> cells() { return {cells_.data(), stride_, words_}; }

private:
  int stride_;
  int words_;
  std::vector<Word> cells_;
};

struct Remainder {
  Remainder(std::vector<int> row_numbers, std::vector<int> column_numbers, const Model& model);

  // The whole of a covering model.
  explicit Remainder(const Model& model);

  int row_count() const { return static_cast<int>(rows.size()); }
  int column_count() const { return static_cast<int>(columns.size()); }
  bool has_empty_row() const;
  std::size_t bytes() const;

  std::vector<int> rows;  // the model's numbers
  std::vector<int> columns;
  std::vector<float> costs;  // padded with ones
  float dearest = 0;
  double taken_cost = 0;
  BitLists by_row;
  BitLists by_column;
};

// Takes the fixed columns out of remainders.
class Shrinker {
public:
  Shrinker(const Model& model, const Kernels& kernels);

  // Nothing if none of its columns is fixed.
  std::optional<Remainder> shrink(const Remainder& old, std::span<const double> lower,
                                  std::span<const double> upper);

  // The places that the last result's rows and columns had in the old remainder.
  std::span<const int> row_places() const { return row_places_; }
  std::span<const int> column_places() const { return column_places_; }

private:
  const Model& model_;
  const Kernels& kernels_;
  std::vector<int> row_places_;
  std::vector<int> column_places_;
  std::vector<Word> kept_rows_;
  std::vector<Word> kept_columns_;
  std::vector<Word> scratch_;
};

}  // namespace sheaf::gradient
