// The states of a dynamic programme: the partial solutions that no other beats in both weight and profit
// (Nemhauser and Ullmann 1969). Deciding one more item merges the list with a shifted copy of itself.
//
// To recover a solution, each state links into a tree of the moves that made it. Branches that no state
// leads to are collected now and then, so the tree stays about as large as the list.
#pragma once
#include <span>

#include "sheaf/knapsack/problem.hpp"

namespace sheaf::knapsack {

template <class Integer>
struct State {
  Integer weight{};
  Integer profit{};
  int count = 0;  // of items
  std::uint32_t link = 0;
};

template <class Integer>
class Front {
public:
  // Identical items that are added or removed together.
  using Bundle = std::span<const Item<Integer>>;

  explicit Front(State<Integer> start) : states_{std::move(start)} {}

  // Ascending in weight and in profit.
  std::span<const State<Integer>> states() const { return {states_.data(), size_}; }
  std::size_t size() const { return size_; }

  // The most memory that the next extend() can need.
  std::size_t peak_bytes() const {
    if (size_ == 0) return 0;
    const State<Integer>& last = states().back();
    const std::size_t state = sizeof(State<Integer>) + heap_bytes(last.weight) + heap_bytes(last.profit);
    const std::size_t trail = (trail_.size() + size()) * (sizeof(Step) + sizeof(std::uint32_t));
    return (std::max(2 * size(), merged_.size()) + states_.size()) * state + trail;
  }

  // Lets every state add the bundle (sign 1) or remove it (sign -1). `keep(state, moved)` is asked about each
  // undominated state in ascending order; the link of one that moved does not yet include the bundle. Links
  // stay valid until the next call. Returns whether any state that moved was kept.
  template <class Keep>
  bool extend(Bundle bundle, int sign, Keep keep) {
    if (trail_.size() > collect_at_) collect();
    const int count = sign * static_cast<int>(bundle.size());
    const std::size_t steps = trail_.size();
    merge({bundle[0].weight * count, bundle[0].profit * count, count}, keep);
    bundles_.push_back(bundle);
    return trail_.size() > steps;
  }

  // Keeps one of each two neighbours, asking about them in ascending order.
  template <class Prefer>
  void halve(Prefer prefers_lighter) {
    const std::size_t pairs = size() / 2;
    for (std::size_t pair = 0; pair < pairs; ++pair) {
      const bool lighter = prefers_lighter(states_[2 * pair], states_[2 * pair + 1]);
      std::swap(states_[pair], states_[2 * pair + (lighter ? 0 : 1)]);
    }
    if (size_ % 2 == 1) std::swap(states_[pairs], states_[size_ - 1]);
    size_ -= pairs;
  }

  // Toggles the items in which the state with this link differs from the start.
  void apply(std::uint32_t link, Selection& selection) const {
    for (; link != 0; link = trail_[link].parent) toggle(bundles_[trail_[link].bundle], selection);
  }

  static void toggle(Bundle bundle, Selection& selection) {
    for (const Item<Integer>& item : bundle) selection[item.index] ^= 1U;
  }

private:
  struct Step {
    std::uint32_t parent = 0;
    std::uint32_t bundle = 0;
  };

  State<Integer>* make_room() {
    if (merged_.capacity() < 2 * size_) {
      merged_ = std::vector<State<Integer>>();
      merged_.reserve(4 * size_);
    }
    if (merged_.size() < 2 * size_) merged_.resize(2 * size_);
    return merged_.data();
  }

  // Of two states of the same weight.
  static bool is_better(const State<Integer>& a, const State<Integer>& b) {
    return a.profit != b.profit ? a.profit > b.profit : a.count < b.count;
  }

  template <class Keep>
  void merge(const State<Integer> change, Keep& keep) {
    State<Integer>* out = make_room();
    const auto bundle = static_cast<std::uint32_t>(bundles_.size());
    const State<Integer>* stay = states_.data();
    const State<Integer>* const end = stay + size();
    // Whatever a discarded state dominates is as hopeless, so this counts those too.
    Integer highest = std::min<Integer>(stay->profit, stay->profit + change.profit) - 1;
    const auto pass = [&](const State<Integer>& state) {
      if (state.profit <= highest) return;
      highest = state.profit;
      if (keep(state, false)) *out++ = state;
    };
    State<Integer> moved;
    for (const State<Integer>& source : states()) {
      moved.weight = source.weight + change.weight;
      moved.profit = source.profit + change.profit;
      for (; stay != end && stay->weight < moved.weight; ++stay) pass(*stay);
      if (moved.profit <= highest) continue;
      moved.count = source.count + change.count;
      if (stay != end && stay->weight == moved.weight && !is_better(moved, *stay)) continue;
      highest = moved.profit;
      moved.link = source.link;
      if (!keep(moved, true)) continue;
      moved.link = static_cast<std::uint32_t>(trail_.size());
      trail_.push_back({source.link, bundle});
      *out++ = moved;
    }
    for (; stay != end; ++stay) pass(*stay);
    size_ = out - merged_.data();
    states_.swap(merged_);
  }

  // A step always comes after its parent, so one pass marks and one compacts.
  void collect() {
    std::vector<std::uint32_t> renamed(trail_.size());
    for (const State<Integer>& state : states()) renamed[state.link] = 1;
    for (std::size_t step = trail_.size() - 1; step > 0; --step)
      renamed[trail_[step].parent] |= renamed[step];
    renamed[0] = 0;
    std::uint32_t live = 1;
    for (std::size_t step = 1; step < trail_.size(); ++step) {
      const std::uint32_t marked = renamed[step];
      trail_[live] = {renamed[trail_[step].parent], trail_[step].bundle};
      renamed[step] = live;
      live += marked;
    }
    trail_.resize(live);
    for (State<Integer>& state : std::span(states_).first(size_)) state.link = renamed[state.link];
    collect_at_ = std::max(first_collection, 3 * trail_.size());
  }

  static constexpr std::size_t first_collection = 1U << 15U;

  // The two buffers never shrink, so that long integers keep their storage.
  std::vector<State<Integer>> states_;
  std::size_t size_ = 1;
  std::vector<State<Integer>> merged_;
  std::vector<Step> trail_{Step{}};
  std::vector<Bundle> bundles_;
  std::size_t collect_at_ = first_collection;
};

}  // namespace sheaf::knapsack
