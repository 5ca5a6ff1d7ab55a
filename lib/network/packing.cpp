#include "sheaf/network/packing.hpp"

#include <algorithm>

#include "sheaf/core/tolerances.hpp"

namespace sheaf::network {
namespace {

constexpr std::size_t most_packing_states = 512;

}  // namespace

void PackingTable::reset(Quantity capacity, double truck_cost) {
  capacity_ = capacity;
  truck_cost_ = truck_cost;
  states_.assign(1, {0, 0, none});
  steps_.clear();
}

// Fills shifted_ with the states after taking the item. Those that need one more truck come first.
void PackingTable::shift(const PackingItem& item) {
  const std::int64_t whole = full_trucks(item.quantity, capacity_);
  const Quantity rest = item.quantity - whole * capacity_;
  const double gain = item.profit - truck_cost_ * static_cast<double>(whole);
  const auto tight = std::ranges::find_if(states_, [&](const State& state) { return state.room < rest; });
  shifted_.clear();
  const auto take = [&](const State& state, Quantity room, double value) {
    shifted_.push_back({room, value, static_cast<int>(steps_.size())});
    steps_.push_back({item.id, state.last_step});
  };
  for (auto state = tight; state != states_.end(); ++state) {
    take(*state, state->room - rest + capacity_, state->value + gain - truck_cost_);
  }
  for (auto state = states_.begin(); state != tight; ++state)
    take(*state, state->room - rest, state->value + gain);
}

void PackingTable::merge_shifted() {
  merged_.clear();
  auto old = states_.begin();
  auto added = shifted_.begin();
  while (old != states_.end() || added != shifted_.end()) {
    const bool old_first = added == shifted_.end() || (old != states_.end() && old->room >= added->room);
    const State& state = old_first ? *old++ : *added++;
    if (!merged_.empty() && state.value <= merged_.back().value) continue;
    if (!merged_.empty() && state.room == merged_.back().room) merged_.pop_back();
    merged_.push_back(state);
  }
  // A state that trails the best by a truck is beaten by buying one.
  std::size_t first = 0;
  while (first + 1 < merged_.size() && merged_[first].value <= merged_.back().value - truck_cost_) ++first;
  states_.assign(merged_.begin() + static_cast<std::ptrdiff_t>(first), merged_.end());
  if (states_.size() <= most_packing_states) return;

  const double grain = 2 * truck_cost_ / most_packing_states;
  merged_.clear();
  double floor = -infinity;
  for (const State& state : states_) {
    if (state.value > floor + grain) {
      floor = state.value;
      merged_.push_back(state);
    }
    merged_.back().value = state.value;
  }
  states_.swap(merged_);
}

void PackingTable::offer(const PackingItem& item) {
  shift(item);
  merge_shifted();
}

void PackingTable::offer_group(const PackingItem& leader, std::span<const PackingItem> others) {
  shift(leader);
  std::vector<State> without = std::exchange(states_, shifted_);
  for (const PackingItem& item : others) offer(item);
  shifted_ = std::move(without);
  merge_shifted();
}

const PackingTable::State& PackingTable::best_state(Quantity extra, double& value) const {
  const std::int64_t whole = full_trucks(extra, capacity_);
  const Quantity rest = extra - whole * capacity_;
  const State* best = &states_.back();
  value = best->value - truck_cost_;
  for (const State& state : states_) {
    if (state.room < rest) break;
    if (state.value < value) continue;
    best = &state;
    value = state.value;
  }
  value -= truck_cost_ * static_cast<double>(whole);
  return *best;
}

double PackingTable::best(Quantity extra) const {
  double value = 0;
  best_state(extra, value);
  return value;
}

void PackingTable::collect(Quantity extra, std::vector<int>& ids) const {
  double value = 0;
  ids.clear();
  for (int step = best_state(extra, value).last_step; step != none; step = steps_[step].previous) {
    ids.push_back(steps_[step].id);
  }
}

double PackingTable::solve(std::span<const PackingItem> items, Quantity extra, std::vector<int>& ids) {
  Quantity load = extra;
  double profit = 0;
  taken_.resize(items.size());
  for (std::size_t position = 0; position < items.size(); ++position) {
    const PackingItem& item = items[position];
    taken_[position] = static_cast<char>(item.profit > truck_cost_ * item.share);
    if (taken_[position] == 0) continue;
    load += item.quantity;
    profit += item.profit;
  }
  const std::int64_t trucks = trucks_for(load, capacity_);
  steps_.clear();
  states_.assign(1, {trucks * capacity_ - load, profit - truck_cost_ * static_cast<double>(trucks), none});
  try_changes(items);

  collect(0, ids);
  for (const int position : ids) taken_[position] ^= 1;
  ids.clear();
  for (std::size_t position = 0; position < items.size(); ++position) {
    if (taken_[position] != 0) ids.push_back(items[position].id);
  }
  return states_.back().value;
}

void PackingTable::try_changes(std::span<const PackingItem> items) {
  const double room_price = truck_cost_ / static_cast<double>(capacity_);
  const auto promise = [&](const State& state) {
    const bool is_short = state.room == static_cast<std::int64_t>(state.room);  // converts much faster
    return state.value + room_price * (is_short ? static_cast<double>(static_cast<std::int64_t>(state.room))
                                                : static_cast<double>(state.room));
  };
  const double waste = promise(states_.back()) - states_.back().value;
  changes_.clear();
  for (int position = 0; position < std::ssize(items); ++position) {
    const double loss = std::abs(items[position].profit - truck_cost_ * items[position].share);
    if (loss < waste && items[position].profit > 0) changes_.push_back({loss, position});
  }
  // Few of the changes are ever looked at, so a heap beats sorting.
  const auto later = [](const Change& a, const Change& b) {
    return a.loss > b.loss || (a.loss == b.loss && a.position > b.position);
  };
  std::ranges::make_heap(changes_, later);
  for (; !changes_.empty(); changes_.pop_back()) {
    std::ranges::pop_heap(changes_, later);
    const Change& change = changes_.back();
    const State leader = states_.back();
    std::erase_if(states_, [&](const State& state) { return promise(state) - change.loss <= leader.value; });
    const bool exhausted = states_.empty();
    if (exhausted || states_.back().room != leader.room) states_.push_back(leader);
    if (exhausted) return;
    const PackingItem& item = items[change.position];
    const int sign = taken_[change.position] != 0 ? -1 : 1;
    offer({change.position, sign * item.quantity, 0, sign * item.profit});
  }
}

}  // namespace sheaf::network
