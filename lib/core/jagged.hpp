// A list of lists in two flat arrays: the rows or columns of a sparse matrix.
#pragma once
#include <cstddef>
#include <span>
#include <vector>

namespace sheaf {

template <class Item>
class Jagged {
public:
  Jagged() = default;

  int size() const { return static_cast<int>(start_.size()) - 1; }
  std::size_t item_count() const { return items_.size(); }

  std::span<const Item> operator[](int list) const {
    return {items_.data() + start_[list], start_[list + 1] - start_[list]};
  }

  void push_back(std::span<const Item> list) {
    items_.insert(items_.end(), list.begin(), list.end());
    close_list();
  }

  // A list may also be built in place: append() its items, then close it.
  void append(const Item& item) { items_.push_back(item); }
  void close_list() { start_.push_back(items_.size()); }
  void reserve(std::size_t items) { items_.reserve(items); }

  // The `count` lists in which each item of list i lands in list target(item), as relabel(i, item).
  template <class Target, class Relabel>
  Jagged transposed(int count, Target target, Relabel relabel) const {
    Jagged result;
    result.start_.assign(count + 2, 0);
    for (const Item& item : items_) ++result.start_[target(item) + 2];
    for (int list = 2; list < count + 2; ++list) result.start_[list] += result.start_[list - 1];
    result.items_.resize(items_.size());
    for (int list = 0; list < size(); ++list) {
      for (const Item& item : (*this)[list])
        result.items_[result.start_[target(item) + 1]++] = relabel(list, item);
    }
    result.start_.pop_back();
    return result;
  }

  bool operator==(const Jagged&) const = default;

private:
  std::vector<std::size_t> start_{0};
  std::vector<Item> items_;
};

// The columns of a 0-1 matrix from its rows, or its rows from its columns. The new lists are sorted.
inline Jagged<int> transpose(const Jagged<int>& lists, int count) {
  return lists.transposed(
      count, [](int item) { return item; }, [](int list, int) { return list; });
}

}  // namespace sheaf
