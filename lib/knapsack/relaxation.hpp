// The linear relaxation of a knapsack, solved in linear time (Dantzig 1957; Balas and Zemel 1980).
//
// Taken in order of efficiency, the items fill the knapsack up to a break item, of which a fraction fits.
// Partitioning as in quickselect finds that item, and leaves the others in blocks that are in order among
// themselves, so that they need be sorted only as far as they are ever looked at.
#pragma once
#include <span>

#include "sheaf/core/random.hpp"
#include "sheaf/knapsack/problem.hpp"

namespace sheaf::knapsack {

// The capacity row plus `shift` times a row on the number of items: at most `count` of them if the shift is
// positive, at least `count` if it is negative. An item's coefficient in that sum is its load.
template <class Integer>
struct Surrogate {
  Integer shift{};
  int count = 0;

  Integer load(const Item<Integer>& item) const { return item.weight + shift; }
  Integer room(const Integer& capacity) const { return capacity + shift * count; }

  // By profit over load. Ties are broken so that identical items are adjacent but weights are scattered,
  // since a few neighbours of unlike weights reach many more totals than a few of like weights.
  bool more_efficient(const Item<Integer>& a, const Item<Integer>& b) const {
    const auto left = product(a.profit, load(b));
    const auto right = product(b.profit, load(a));
    if (left != right) [[likely]] {
      return left > right;
    }
    constexpr std::uint64_t scatter = 0x9e3779b97f4a7c15U;
    const std::uint64_t first = low_bits(a.weight) * scatter;
    const std::uint64_t second = low_bits(b.weight) * scatter;
    return first != second ? first < second : a.weight < b.weight;
  }
};

// The profit that a unit of load can still earn, or must give up.
template <class Integer>
struct Slope {
  Integer profit{0};
  Integer load{1};

  // Whether `room`, which may be negative, is worth `shortfall` at this rate.
  bool covers(const Integer& room, const Integer& shortfall) const {
    return product(room, profit) >= product(shortfall, load);
  }
  mpz_class worth(const Integer& room) const { return floor_quotient(to_big(product(room, profit)), load); }
};

// Like std::partition, but without a branch to mispredict. Returns how many items come first.
template <class Element, class Predicate>
std::size_t move_to_front(std::span<Element> items, Predicate comes_first) {
  std::size_t count = 0;
  for (Element& item : items) {
    const bool first = comes_first(item);
    std::swap(item, items[count]);
    count += first ? 1 : 0;
  }
  return count;
}

// Splits the items near `pivot` into two non-empty parts and returns the size of the first. Identical items
// stay together, so the answer is the whole size if there are no others.
template <class Element, class Less>
std::size_t split_at(std::span<Element> items, const Element pivot, Less less) {
  const std::size_t count = move_to_front(items, [&](const Element& item) { return less(item, pivot); });
  if (count > 0) return count;
  return move_to_front(items, [&](const Element& item) { return !less(pivot, item); });
}

template <class Integer>
class Relaxation {
public:
  using Block = std::span<Item<Integer>>;

  // Reorders the items. Every load must be positive, and the room not negative.
  Relaxation(Block items, const Integer& capacity, const Surrogate<Integer>& row = {})
      : row_(row), room_(row.room(capacity)) {
    Block open = items;
    Random random(items.size());
    while (open.size() > 1) {
      const std::size_t cut = split_at(open, guess_break(open, random), order());
      if (cut == open.size()) break;
      if (take(open.first(cut))) {
        open = open.subspan(cut);
      } else {
        outside_.push_back(open.subspan(cut));
        open = open.first(cut);
      }
    }
    take_copies(open);
  }

  const Surrogate<Integer>& row() const { return row_; }

  // The break solution is the first count() items.
  int count() const { return count_; }
  const Integer& profit() const { return profit_; }
  Integer weight() const { return load_ - row_.shift * count_; }

  // What it leaves, and the break item's efficiency, which is zero if everything fits.
  const Integer& room() const { return room_; }
  const Slope<Integer>& slope() const { return slope_; }

  // The blocks within and beyond the break solution, those nearest to the break last.
  const std::vector<Block>& inside() const { return inside_; }
  const std::vector<Block>& outside() const { return outside_; }

  mpz_class bound() const { return profit_ + slope_.worth(room_); }

  // Whether a solution that differs from the break solution in this item could still earn `target`
  // (Dembo and Hammer 1980).
  bool may_flip(const Item<Integer>& item, bool is_inside, const Integer& target) const {
    return is_inside ? slope_.covers(room_ + row_.load(item), target - profit_ + item.profit)
                     : slope_.covers(room_ - row_.load(item), target - profit_ - item.profit);
  }

private:
  auto order() const {
    return [row = row_](const Item<Integer>& a, const Item<Integer>& b) { return row.more_efficient(a, b); };
  }

  // A sample shows about where the break lies. Aiming a little towards the middle makes it likely to end up
  // in the smaller part.
  Item<Integer> guess_break(Block open, Random& random) const {
    const std::size_t size = std::min<std::size_t>(open.size() / 128, 1024);
    if (size < 8) return open[random.below(open.size())];
    std::vector<Item<Integer>> sample(size);
    for (Item<Integer>& item : sample) item = open[random.below(open.size())];
    std::sort(sample.begin(), sample.end(), order());
    Integer room = room_ / static_cast<std::int64_t>(open.size() / size);
    std::size_t rank = 0;
    for (; rank + 1 < size && room >= row_.load(sample[rank]); ++rank) room -= row_.load(sample[rank]);
    const std::size_t margin = 1 + size / 32;
    return sample[rank < size / 2 ? rank + margin : rank - margin];
  }

  bool take(Block block) {
    Integer load = 0;
    Integer profit = 0;
    for (const Item<Integer>& item : block) {
      load += row_.load(item);
      profit += item.profit;
    }
    if (load > room_) return false;
    room_ -= load;
    load_ += load;
    profit_ += profit;
    count_ += static_cast<int>(block.size());
    inside_.push_back(block);
    return true;
  }

  void take_copies(Block copies) {
    if (copies.empty() || take(copies)) return;
    slope_ = {copies[0].profit, row_.load(copies[0])};
    const std::size_t fitting = low_bits(Integer(room_ / slope_.load));
    take(copies.first(fitting));
    outside_.push_back(copies.subspan(fitting));
  }

  Surrogate<Integer> row_;
  Integer room_;
  Integer load_{};
  Integer profit_{};
  int count_ = 0;
  Slope<Integer> slope_;
  std::vector<Block> inside_;
  std::vector<Block> outside_;
};

}  // namespace sheaf::knapsack
