// The undecided items on one side of the break, handed out nearest first and sorted only on demand.
#pragma once
#include "sheaf/knapsack/relaxation.hpp"

namespace sheaf::knapsack {

template <class Integer>
class Flank {
public:
  using Block = std::span<Item<Integer>>;

  Flank(const Relaxation<Integer>& relaxation, bool is_inside)
      : relaxation_(relaxation),
        is_inside_(is_inside),
        blocks_(is_inside ? relaxation.inside() : relaxation.outside()) {}

  // Items inside the break solution can be removed, the others added.
  int sign() const { return is_inside_ ? -1 : 1; }

  // Moves on to the next item that could help to earn `target`. Returns false if there is none.
  // A check against barren items looks at no more than `effort` of them.
  bool advance(const Integer& target, std::size_t effort) {
    while (!sorted_.empty() || sort_next_block(target)) {
      if (relaxation_.may_flip(sorted_[0], is_inside_, target) && !is_outdone(sorted_[0], effort))
        return true;
      sorted_ = sorted_.subspan(1);
    }
    return false;
  }

  // After advance(): the best rate at which this side can still trade load for profit.
  Slope<Integer> slope() const {
    if (!sorted_.empty()) return {sorted_[0].profit, relaxation_.row().load(sorted_[0])};
    return is_inside_ ? Slope<Integer>{1, 0} : Slope<Integer>{0, 1};
  }

  // After a successful advance(). Copies of an item come in bundles of 1, 2, 4, ... and the rest, from which
  // any number of them can be made up.
  Block take() {
    repeats_ = !last_.empty() && last_[0].same_as(sorted_[0]);
    const std::size_t most = std::min(repeats_ ? 2 * last_.size() : 1, sorted_.size());
    std::size_t size = 1;
    while (size < most && sorted_[size].same_as(sorted_[0])) ++size;
    last_ = sorted_.first(size);
    sorted_ = sorted_.subspan(size);
    return last_;
  }

  // Notes that the last bundle led to no new state. If it was a first copy, then a solution that flips an
  // item which is no better in weight or profit could flip this one instead, and so is matched without
  // either.
  void note_barren() {
    if (!repeats_) barren_.push_back(last_[0]);
  }

  struct Remaining {
    std::vector<const Item<Integer>*> items;  // they stay in place until advance()
    bool is_complete = true;
  };

  // The items that are still of use among the `most` that are roughly the nearest.
  Remaining remaining(const Integer& target, std::size_t most) const {
    Remaining found;
    const auto gather = [&](Block block) {
      if (block.size() > most) {
        block = block.first(most);
        found.is_complete = false;
      }
      most -= block.size();
      for (const Item<Integer>& item : block) {
        if (relaxation_.may_flip(item, is_inside_, target)) found.items.push_back(&item);
      }
    };
    gather(sorted_);
    std::for_each(blocks_.rbegin(), blocks_.rend(), gather);
    return found;
  }

private:
  bool is_outdone(const Item<Integer>& item, std::size_t effort) const {
    const auto outdoes = [&](const Item<Integer>& barren) {
      return is_inside_ ? barren.weight >= item.weight && barren.profit <= item.profit
                        : barren.weight <= item.weight && barren.profit >= item.profit;
    };
    const auto recent = std::span(barren_).last(std::min(effort, barren_.size()));
    return std::any_of(recent.begin(), recent.end(), outdoes);
  }

  bool sort_next_block(const Integer& target) {
    constexpr std::size_t small_block = 16;
    const auto is_useful = [&](const Item<Integer>& item) {
      return relaxation_.may_flip(item, is_inside_, target);
    };
    const auto nearer = [&](const Item<Integer>& a, const Item<Integer>& b) {
      return relaxation_.row().more_efficient(is_inside_ ? b : a, is_inside_ ? a : b);
    };
    while (sorted_.empty() && !blocks_.empty()) {
      sorted_ = Block(blocks_.back().begin(),
                      std::partition(blocks_.back().begin(), blocks_.back().end(), is_useful));
      blocks_.pop_back();
    }
    while (sorted_.size() > small_block) {
      const std::size_t cut = split_at(sorted_, sorted_[random_.below(sorted_.size())], nearer);
      if (cut == sorted_.size()) return true;
      blocks_.push_back(sorted_.subspan(cut));
      sorted_ = sorted_.first(cut);
    }
    std::sort(sorted_.begin(), sorted_.end(), nearer);
    return !sorted_.empty();
  }

  const Relaxation<Integer>& relaxation_;
  bool is_inside_;
  std::vector<Block> blocks_;
  Block sorted_;
  Block last_;
  bool repeats_ = false;  // whether last_ holds copies of the bundle before it
  std::vector<Item<Integer>> barren_;
  Random random_{0};
};

}  // namespace sheaf::knapsack
