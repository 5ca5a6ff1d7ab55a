// A sparse vector that is added to entry by entry, and cleared in time proportional to its entries.
#pragma once
#include <span>
#include <vector>

#include "sheaf/core/tolerances.hpp"

namespace sheaf {

class SparseSum {
public:
  void clear(std::size_t size) {
    for (const int index : indices_) entries_[index] = {};
    indices_.clear();
    entries_.resize(size);
  }

  void add(int index, double part) {
    if (part == 0) return;
    Entry& entry = entries_[index];
    if (entry.largest_part == 0) indices_.push_back(index);
    entry.sum += part;
    entry.largest_part = std::max(entry.largest_part, std::abs(part));
  }

  // All that were added to, in order of arrival, even if their sums are zero again.
  std::span<const int> indices() const { return indices_; }

  // Parts that cancel up to their rounding errors give an exact zero.
  double operator[](int index) const {
    constexpr double cancellation = 1e-13;
    const Entry& entry = entries_[index];
    return std::abs(entry.sum) <= cancellation * entry.largest_part ? 0 : entry.sum;
  }

private:
  struct Entry {
    double sum = 0;
    double largest_part = 0;
  };

  std::vector<Entry> entries_;
  std::vector<int> indices_;
};

}  // namespace sheaf
