// Dynamic programming over the items from the heaviest to the lightest.
//
// A core does badly when items of very different weights are about equally efficient, as in the instances of
// Jooken, Leyman and De Causmaecker (2022): light items multiply its states early, and every heavy item then
// has to pass over them all. Heaviest first, the states are coarse for as long as they range widely, and by
// the time they are fine only those near the capacity survive. Each state is bounded by the whole linear
// relaxation of the undecided items, whose break solution also completes it.
//
// Good completions appear only near the end, too late to prune much. So the first passes are heuristic: they
// thin the states out to a width, which grows from pass to pass. The first pass that needs no thinning is
// exact.
#pragma once
#include "sheaf/knapsack/front.hpp"
#include "sheaf/knapsack/programme.hpp"
#include "sheaf/knapsack/record.hpp"
#include "sheaf/knapsack/relaxation.hpp"

namespace sheaf::knapsack {

template <class Integer>
class HeavyProgramme final : public Programme {
public:
  HeavyProgramme(Problem<Integer> problem, Record& record, std::size_t first_width = 256)
      : problem_(std::move(problem)), record_(record), width_(first_width) {
    std::sort(
        problem_.items.begin(), problem_.items.end(),
        [row = Surrogate<Integer>{}](const auto& a, const auto& b) { return row.more_efficient(a, b); });
    start_pass();
  }

  std::string_view name() const override { return "heaviest-first"; }
  bool finished() const override { return pass_is_over() && !thinned_; }
  std::size_t state_count() const override { return front_.size(); }
  std::size_t peak_bytes() const override { return front_.peak_bytes(); }

  void refresh() override { target_ = from_big<Integer>(problem_.origin.profit_to_beat(record_.value())); }

  std::int64_t step() override {
    if (pass_is_over()) {
      width_ *= target_ > target_before_pass_ ? 4 : 16;
      start_pass();
    }
    if (front_.size() > width_) thin_out();
    const std::int64_t work = std::ssize(front_.states()) + std::ssize(undecided_) / 2 + 1;
    const auto heaviest = std::max_element(undecided_.begin(), undecided_.end() - 1,
                                           [](const auto& a, const auto& b) { return a.weight < b.weight; });
    const Bundle bundle = heaviest->bundle;
    undecided_.erase(heaviest);
    accumulate();
    decide(bundle);
    return work;
  }

  mpz_class bound() const override {
    if (thinned_) return record_.bound();
    Integer above = target_;
    const Entry* next = &undecided_.back();
    for (const State<Integer>& state : front_.states()) {
      const Integer room = problem_.capacity - state.weight;
      while (next->weight_before > room) --next;
      const Integer profit = state.profit + next->profit_before;
      const Slope<Integer> slope{next->profit, next->weight};
      if (!slope.covers(room - next->weight_before, above - profit)) continue;
      above = profit + from_big<Integer>(slope.worth(room - next->weight_before)) + 1;
    }
    return problem_.origin.value_of(above - 1);
  }

private:
  using Bundle = typename Front<Integer>::Bundle;

  struct Entry {
    Bundle bundle;
    Integer profit;
    Integer weight;
    Integer profit_before{};  // the totals of the more efficient entries
    Integer weight_before{};
  };

  // A state, completed by the undecided entries before `next`.
  struct Completion {
    std::uint32_t link = 0;
    bool moved = false;
    const Entry* next = nullptr;
  };

  bool pass_is_over() const { return undecided_.size() == 1 || front_.size() == 0; }

  void start_pass() {
    front_ = Front<Integer>({});
    thinned_ = false;
    refresh();
    target_before_pass_ = target_;
    bundle_copies();
    accumulate();
  }

  // Of two neighbours in weight, the one with the lower bound goes. Unlike keeping the best bounds overall,
  // this leaves states of every weight.
  void thin_out() {
    const Entry* next = &undecided_.back();
    front_.halve([&](const State<Integer>& lighter, const State<Integer>& heavier) {
      while (next->weight_before > problem_.capacity - lighter.weight) --next;
      return Slope<Integer>{next->profit, next->weight}.covers(heavier.weight - lighter.weight,
                                                               heavier.profit - lighter.profit);
    });
    thinned_ = true;
  }

  void bundle_copies() {
    undecided_.clear();
    Bundle rest = problem_.items;
    std::size_t most = 1;
    while (!rest.empty()) {
      std::size_t size = 1;
      while (size < std::min(most, rest.size()) && rest[size].same_as(rest[0])) ++size;
      const int copies = static_cast<int>(size);
      undecided_.push_back({rest.first(size), rest[0].profit * copies, rest[0].weight * copies});
      most = size < rest.size() && rest[size].same_as(rest[0]) ? 2 * size : 1;
      rest = rest.subspan(size);
    }
    undecided_.push_back({{}, 0, 1});
  }

  void accumulate() {
    Integer profit = 0;
    Integer weight = 0;
    for (Entry& entry : undecided_) {
      entry.profit_before = profit;
      entry.weight_before = weight;
      profit += entry.profit;
      weight += entry.weight;
    }
  }

  void decide(Bundle bundle) {
    Integer target = target_;
    Completion best;
    const Entry* next = &undecided_.back();
    front_.extend(bundle, 1, [&, capacity = problem_.capacity](const State<Integer>& state, bool moved) {
      const Integer room = capacity - state.weight;
      if (room < 0) return false;
      while (next->weight_before > room) --next;
      const Integer profit = state.profit + next->profit_before;
      if (profit >= target) {
        target = profit + 1;
        best = {state.link, moved, next};
      }
      return product(room - next->weight_before, next->profit) >= product(target - profit, next->weight);
    });
    if (best.next == nullptr) return;
    Selection selection = problem_.origin.base;
    front_.apply(best.link, selection);
    if (best.moved) Front<Integer>::toggle(bundle, selection);
    for (const Entry* entry = undecided_.data(); entry != best.next; ++entry) {
      Front<Integer>::toggle(entry->bundle, selection);
    }
    record_.offer(problem_.origin.value_of(target - 1), selection);
    refresh();
  }

  Problem<Integer> problem_;
  Record& record_;
  std::vector<Entry> undecided_;  // the most efficient first; a worthless entry ends the list
  Front<Integer> front_{{}};
  Integer target_{};
  Integer target_before_pass_{};
  std::size_t width_;
  bool thinned_ = false;  // in this pass
};

}  // namespace sheaf::knapsack
