#include "sheaf/network/lagrangian/ranged_packing.hpp"

#include <algorithm>

#include "sheaf/core/tolerances.hpp"

namespace sheaf::network {
namespace {

constexpr std::size_t most_knapsack_states = 512;
constexpr int most_knapsacks = 8;

double efficiency(const PackingItem& item) {
  return item.profit / item.share;
}

}  // namespace

// The value with divisible items is concave in the trucks, and peaks at the load of the items that pay for
// their share. So once it has fallen to what was found, on either side, it stays there.
double RangedPacking::solve(std::span<const PackingItem> items, Quantity capacity, TruckRange range,
                            std::vector<int>& ids) {
  capacity_ = capacity;
  items_.assign(items.begin(), items.end());
  std::ranges::sort(items_,
                    [](const PackingItem& a, const PackingItem& b) { return efficiency(a) > efficiency(b); });
  Quantity load = 0;
  for (const PackingItem& item : items_) load += item.profit > item.share ? item.quantity : 0;
  const std::int64_t peak = trucks_for(load, capacity);
  found_ = unexplored_ = -infinity;
  int tried = 0;
  for (const int onward : {-1, 1}) {
    for (std::int64_t trucks = onward < 0 ? std::min(peak - 1, range.most) : std::max(peak, range.least);
         range.contains(trucks); trucks += onward) {
      const State filled = fill(trucks);
      if (promise(filled) <= found_) break;
      if (++tried > most_knapsacks) return infinity;
      improve(filled, ids);
    }
  }
  return std::max(found_, unexplored_);
}

// Takes items up to the first that does not fit, and leaves an empty core there.
RangedPacking::State RangedPacking::fill(std::int64_t trucks) {
  State state{trucks * capacity_, -static_cast<double>(trucks), none};
  for (core_end_ = 0; core_end_ < std::ssize(items_) && items_[core_end_].quantity <= state.room;
       ++core_end_) {
    state.room -= items_[core_end_].quantity;
    state.value += items_[core_end_].profit;
  }
  core_begin_ = core_end_;
  return state;
}

// The value if the next item outside the core could be divided to make the room zero.
double RangedPacking::promise(const State& state) const {
  const int next = state.room < 0 ? core_begin_ - 1 : core_end_;
  if (next < 0) return -infinity;
  if (next == std::ssize(items_)) return state.value;
  return state.value + ratio(state.room, capacity_) * efficiency(items_[next]);
}

void RangedPacking::improve(const State& filled, std::vector<int>& ids) {
  const int taken = core_begin_;
  steps_.clear();
  states_.assign(1, filled);
  for (bool adds = true;; adds = !adds) {
    const auto overloaded = std::ranges::partition_point(states_, [](const State& s) { return s.room >= 0; });
    if (overloaded != states_.begin() && overloaded[-1].value > found_) keep(overloaded[-1], taken, ids);
    std::erase_if(states_, [&](const State& state) { return promise(state) <= found_; });
    if (states_.empty() || states_.size() > most_knapsack_states) break;
    if (core_end_ < std::ssize(items_) && (adds || core_begin_ == 0)) {
      try_change(core_end_++, 1);
    } else {
      try_change(--core_begin_, -1);
    }
  }
  for (const State& state : states_) unexplored_ = std::max(unexplored_, promise(state));
}

void RangedPacking::try_change(int position, int sign) {
  shifted_.clear();
  for (const State& state : states_) {
    shifted_.push_back({state.room - sign * items_[position].quantity,
                        state.value + sign * items_[position].profit, static_cast<int>(steps_.size())});
    steps_.push_back({position, state.last_step});
  }
  merged_.resize(2 * states_.size());
  std::ranges::merge(states_, shifted_, merged_.begin(), std::greater{}, &State::room, &State::room);
  states_.clear();
  for (const State& state : merged_) {
    if (!states_.empty() && state.value <= states_.back().value) continue;
    if (!states_.empty() && state.room == states_.back().room) states_.pop_back();
    states_.push_back(state);
  }
}

void RangedPacking::keep(const State& state, int taken, std::vector<int>& ids) {
  found_ = state.value;
  chosen_.assign(items_.size(), 0);
  std::fill_n(chosen_.begin(), taken, 1);
  for (int step = state.last_step; step != none; step = steps_[step].previous) {
    chosen_[steps_[step].position] ^= 1;
  }
  ids.clear();
  for (std::size_t position = 0; position < items_.size(); ++position) {
    if (chosen_[position] != 0) ids.push_back(items_[position].id);
  }
}

}  // namespace sheaf::network
