// Sets of small integers as spans of machine words, and a matrix of such rows.
#pragma once
#include <algorithm>
#include <bit>
#include <cstdint>
#include <span>
#include <vector>

namespace sheaf::bits {

using Word = std::uint64_t;
using Set = std::span<Word>;
using View = std::span<const Word>;

inline constexpr unsigned word_size = 64;

inline std::size_t words_for(std::size_t count) {
  return (count + word_size - 1) / word_size;
}

inline bool contains(View set, unsigned member) {
  return ((set[member / word_size] >> (member % word_size)) & 1U) != 0;
}

inline void insert(Set set, unsigned member) {
  set[member / word_size] |= Word{1} << (member % word_size);
}

inline void erase(Set set, unsigned member) {
  set[member / word_size] &= ~(Word{1} << (member % word_size));
}

inline void intersect(Set set, View other) {
  for (std::size_t w = 0; w < set.size(); ++w) set[w] &= other[w];
}

inline void unite(Set set, View other) {
  for (std::size_t w = 0; w < set.size(); ++w) set[w] |= other[w];
}

inline void subtract(Set set, View other) {
  for (std::size_t w = 0; w < set.size(); ++w) set[w] &= ~other[w];
}

// Makes the set 0 to count - 1. It must have words_for(count) words.
inline void fill(Set set, std::size_t count) {
  std::fill(set.begin(), set.end(), ~Word{0});
  if (count % word_size != 0) set.back() >>= word_size - count % word_size;
}

inline int count(View set) {
  int members = 0;
  for (const Word word : set) members += std::popcount(word);
  return members;
}

// The least member in word `from` or later, or -1.
inline int first(View set, std::size_t from = 0) {
  for (std::size_t w = from; w < set.size(); ++w) {
    if (set[w] != 0) return static_cast<int>(w * word_size) + std::countr_zero(set[w]);
  }
  return -1;
}

// Visits the members of both sets in ascending order. `visit` may erase the member that it is given.
template <class Visit>
void for_each_common(View a, View b, Visit visit) {
  for (std::size_t w = 0; w < a.size(); ++w) {
    for (Word word = a[w] & b[w]; word != 0; word &= word - 1)
      visit(static_cast<int>(w * word_size) + std::countr_zero(word));
  }
}

// The same for the members of `a` that are not in `b`.
template <class Visit>
void for_each_without(View a, View b, Visit visit) {
  for (std::size_t w = 0; w < a.size(); ++w) {
    for (Word word = a[w] & ~b[w]; word != 0; word &= word - 1)
      visit(static_cast<int>(w * word_size) + std::countr_zero(word));
  }
}

template <class Visit>
void for_each(View set, Visit visit) {
  for_each_common(set, set, visit);
}

class Matrix {
public:
  Matrix() = default;
  Matrix(std::size_t rows, std::size_t columns) { reset(rows, columns); }

  // Empties every row, and keeps the memory.
  void reset(std::size_t rows, std::size_t columns) {
    words_ = words_for(columns);
    data_.assign(rows * words_, 0);
  }

  std::size_t words() const { return words_; }
  Set operator[](std::size_t row) { return {data_.data() + row * words_, words_}; }
  View operator[](std::size_t row) const { return {data_.data() + row * words_, words_}; }

private:
  std::size_t words_ = 0;
  std::vector<Word> data_;
};

}  // namespace sheaf::bits
