// Dynamic programming on a core that expands from the break item (Pisinger 1997; Martello, Pisinger and
// Toth 1999).
//
// The states start as the break solution, and in turn may add the next item beyond the core or remove the
// next one before it. A state is dropped when filling or emptying it at the rate of those two items cannot
// beat the record. Unlike in the papers, efficiency and bounds may come from a surrogate row, while dominance
// and feasibility use the true weights: the cardinality bound then prunes every state, not only the root.
#pragma once
#include "sheaf/knapsack/flank.hpp"
#include "sheaf/knapsack/front.hpp"
#include "sheaf/knapsack/programme.hpp"
#include "sheaf/knapsack/record.hpp"

namespace sheaf::knapsack {

template <class Integer>
class CoreProgramme final : public Programme {
public:
  // Reorders the problem's items for as long as it lives.
  CoreProgramme(Problem<Integer>& problem, const Surrogate<Integer>& row, Record& record)
      : problem_(problem),
        record_(record),
        relaxation_(problem.items, problem.capacity, row),
        inside_(relaxation_, true),
        outside_(relaxation_, false),
        front_({relaxation_.weight(), relaxation_.profit(), relaxation_.count()}),
        start_(problem.origin.base) {
    Front<Integer>::toggle(std::span(problem.items).first(relaxation_.count()), start_);
    if (relaxation_.weight() <= problem.capacity) offer(relaxation_.profit(), start_);
    refresh();
  }

  std::string_view name() const override { return "core"; }
  bool finished() const override { return exhausted_ || front_.size() == 0; }
  std::size_t state_count() const override { return front_.size(); }
  std::size_t peak_bytes() const override { return front_.peak_bytes(); }

  void refresh() override { target_ = from_big<Integer>(problem_.origin.profit_to_beat(record_.value())); }

  std::int64_t step() override {
    const std::int64_t before = work_;
    if (work_ >= pair_at_) {
      pair_with_remaining();
      pair_at_ = 2 * work_;
    } else if (Flank<Integer>* flank = next_flank()) {
      expand(*flank);
    } else {
      exhausted_ = true;
    }
    return work_ - before;
  }

  mpz_class bound() const override {
    if (!expanded_) return problem_.origin.value_of(relaxation_.bound());
    const Pruner pruner = make_pruner();
    Integer above = target_;
    const Integer most = from_big<Integer>(relaxation_.bound());
    for (const State<Integer>& state : front_.states()) {
      if (above > most || !pruner.may_earn(state, above)) continue;
      const Integer room = pruner.room_of(state);
      const mpz_class worth = state.profit + (room >= 0 ? pruner.filling : pruner.emptying).worth(room);
      above = from_big<Integer>(std::min(worth, mpz_class(most))) + 1;
    }
    return problem_.origin.value_of(above - 1);
  }

private:
  using Items = std::vector<const Item<Integer>*>;

  struct Pruner {
    Integer room;
    Integer shift;
    Slope<Integer> filling;
    Slope<Integer> emptying;

    Integer room_of(const State<Integer>& state) const { return room - state.weight - shift * state.count; }
    bool may_earn(const State<Integer>& state, const Integer& target) const {
      const Integer left = room_of(state);
      return (left >= 0 ? filling : emptying).covers(left, target - state.profit);
    }
  };

  Pruner make_pruner() const {
    const Surrogate<Integer>& row = relaxation_.row();
    return {row.room(problem_.capacity), row.shift, outside_.slope(), inside_.slope()};
  }

  Flank<Integer>* next_flank() {
    const bool can_remove = inside_.advance(target_, front_.size());
    const bool can_add = outside_.advance(target_, front_.size());
    adding_ = can_add && (!adding_ || !can_remove);
    if (adding_) return &outside_;
    return can_remove ? &inside_ : nullptr;
  }

  void expand(Flank<Integer>& flank) {
    const auto bundle = flank.take();
    flank.advance(target_, front_.size());
    work_ += std::ssize(front_.states()) + 8;
    expanded_ = true;
    Integer target = target_;
    std::uint32_t best = 0;
    const auto keep = [&, pruner = make_pruner(), capacity = problem_.capacity](const State<Integer>& state,
                                                                                bool moved) {
      if (moved && state.profit >= target && state.weight <= capacity) {
        target = state.profit + 1;
        best = state.link;
      }
      return pruner.may_earn(state, target);
    };
    if (!front_.extend(bundle, flank.sign(), keep) && target == target_) flank.note_barren();
    if (target == target_) return;
    Selection selection = selection_of(best);
    Front<Integer>::toggle(bundle, selection);
    offer(target - 1, selection);
  }

  // Where many items are about equally efficient, the hard part is to fill the knapsack exactly. Combining
  // the states with items outside the core tries far more totals than the same work on the core would.
  void pair_with_remaining() {
    const auto removable = inside_.remaining(target_, work_ / 4);
    const auto addable = outside_.remaining(target_, work_ / 4);
    work_ += std::ssize(removable.items) + std::ssize(addable.items) + 1;
    pair_with_each(removable.items, -1);
    pair_with_each(addable.items, 1);
    exhausted_ =
        pair_with_front(removable.items, addable.items) && removable.is_complete && addable.is_complete;
  }

  // The most profitable state that leaves room for `weight`.
  const State<Integer>* best_beside(const Integer& weight) const {
    const Integer room = problem_.capacity - weight;
    const auto states = front_.states();
    const auto end = std::partition_point(states.begin(), states.end(),
                                          [&](const State<Integer>& state) { return state.weight <= room; });
    return end == states.begin() ? nullptr : &*(end - 1);
  }

  void pair_with_each(const Items& items, int sign) {
    Integer best = target_ - 1;
    const Item<Integer>* partner = nullptr;
    for (const Item<Integer>* item : items) {
      const State<Integer>* state = best_beside(item->weight * sign);
      if (state == nullptr || state->profit + item->profit * sign <= best) continue;
      best = state->profit + item->profit * sign;
      partner = item;
    }
    if (partner == nullptr) return;
    Selection selection = selection_of(best_beside(partner->weight * sign)->link);
    selection[partner->index] ^= 1U;
    offer(best, selection);
  }

  // Returns whether the second front took in all these items. With every remaining one, that is the exact
  // method of Horowitz and Sahni (1974).
  bool pair_with_front(const Items& removable, const Items& addable) {
    Front<Integer> second({});
    const std::int64_t enough = work_ + 2 * std::ssize(front_.states());
    std::size_t removed = 0;
    std::size_t added = 0;
    const auto is_complete = [&] { return removed == removable.size() && added == addable.size(); };
    while (!is_complete() && work_ < enough && 2 * second.size() <= front_.size()) {
      const bool adds = added < addable.size() && (added <= removed || removed == removable.size());
      work_ += std::ssize(second.states());
      second.extend({adds ? addable[added++] : removable[removed++], 1}, adds ? 1 : -1,
                    [](const State<Integer>& /*state*/, bool /*moved*/) { return true; });
    }
    join(second);
    return is_complete();
  }

  void join(const Front<Integer>& second) {
    Integer best = target_ - 1;
    std::optional<std::pair<std::uint32_t, std::uint32_t>> links;
    const auto states = front_.states();
    auto state = states.rbegin();
    for (const State<Integer>& other : second.states()) {
      while (state != states.rend() && state->weight + other.weight > problem_.capacity) ++state;
      if (state == states.rend()) break;
      if (state->profit + other.profit <= best) continue;
      best = state->profit + other.profit;
      links = {state->link, other.link};
    }
    if (!links) return;
    Selection selection = selection_of(links->first);
    second.apply(links->second, selection);
    offer(best, selection);
  }

  Selection selection_of(std::uint32_t link) const {
    Selection selection = start_;
    front_.apply(link, selection);
    return selection;
  }

  void offer(const Integer& profit, const Selection& selection) {
    record_.offer(problem_.origin.value_of(profit), selection);
    refresh();
  }

  const Problem<Integer>& problem_;
  Record& record_;
  Relaxation<Integer> relaxation_;
  Flank<Integer> inside_;
  Flank<Integer> outside_;
  Front<Integer> front_;
  Selection start_;  // the break solution
  Integer target_{};
  std::int64_t work_ = 0;
  std::int64_t pair_at_ = 256;
  bool adding_ = false;
  bool expanded_ = false;
  bool exhausted_ = false;
};

}  // namespace sheaf::knapsack
