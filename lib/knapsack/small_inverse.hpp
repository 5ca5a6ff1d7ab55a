// The inverse of a square matrix of a few rows, by Gauss-Jordan elimination with partial pivoting.
#pragma once
#include <algorithm>

#include "sheaf/knapsack/small_lp.hpp"

namespace sheaf::knapsack {

template <class Number>
class SmallInverse {
public:
  // Starts a matrix of zeros, to be filled in through entry().
  void reset(int size) {
    size_ = size;
    cells_.assign(2 * static_cast<std::size_t>(size) * size, Number(0));
    for (int row = 0; row < size; ++row) entry(row, size + row) = 1;
  }

  Number& entry(int row, int column) { return cells_[2 * size_ * row + column]; }

  // Returns false if the matrix is singular.
  bool invert() {
    constexpr double least_pivot = 1e-13;
    for (int step = 0; step < size_; ++step) {
      int best = step;
      for (int row = step + 1; row < size_; ++row) {
        if (absolute(entry(row, step)) > absolute(entry(best, step))) best = row;
      }
      if (!exceeds(absolute(entry(best, step)), least_pivot)) return false;
      if (best != step) std::swap_ranges(&entry(step, 0), &entry(step, 0) + 2 * size_, &entry(best, 0));
      eliminate(step);
    }
    return true;
  }

  // An entry of the inverse.
  const Number& operator()(int row, int column) const { return cells_[2 * size_ * row + size_ + column]; }

private:
  void eliminate(int step) {
    const Number pivot = entry(step, step);
    for (int column = step; column < 2 * size_; ++column) entry(step, column) /= pivot;
    for (int row = 0; row < size_; ++row) {
      if (row == step || entry(row, step) == 0) continue;
      const Number factor = entry(row, step);
      for (int column = step; column < 2 * size_; ++column)
        entry(row, column) -= factor * entry(step, column);
    }
  }

  int size_ = 0;
  std::vector<Number> cells_;  // the matrix, and to its right what becomes the inverse
};

}  // namespace sheaf::knapsack
