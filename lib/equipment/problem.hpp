// What is left to decide, in the form that all techniques work on: how many loads of each free lane take
// each of its options. Fixing loads or dropping options gives a smaller problem of the same form.
//
// An option touches two slots, a slot being one type at one facility. A slot feeds the balances of the basic
// types that its type is made of. Composites thus cost work for each slot, and none for each lane.
#pragma once
#include <cstddef>
#include <ranges>
#include <vector>

#include "sheaf/equipment/instance.hpp"

namespace sheaf::equipment {

struct Option {
  int type = 0;
  int from = 0;     // the slot at the origin
  int to = 0;       // and at the destination
  int changes = 0;  // for each load: 0 if this is its current type, else 1
};

struct Feed {
  int balance = 0;
  int trailers = 1;
};

// The loads that take each option.
using Amounts = std::vector<Count>;

struct Problem {
  std::vector<Count> counts;         // the loads of each lane, at least one
  std::vector<int> first_option{0};  // of each lane, which has at least two, by ascending type
  std::vector<Option> options;
  Jagged<Feed> slots;
  std::vector<Count> fixed_net;  // of each balance, from the loads that are settled
  Score settled;                 // their changes, and the imbalance that no option touches

  int lane_count() const { return static_cast<int>(counts.size()); }
  int option_count() const { return static_cast<int>(options.size()); }
  int balance_count() const { return static_cast<int>(fixed_net.size()); }
  auto options_of(int lane) const { return std::views::iota(first_option[lane], first_option[lane + 1]); }
  std::optional<int> find_option(int lane, int type) const;

  // Adds the effect of `loads` more loads with that option to the balances.
  template <class Number>
  void haul(int option, Number loads, std::vector<Number>& net) const {
    for (const Feed& feed : slots[options[option].from]) net[feed.balance] += loads * feed.trailers;
    for (const Feed& feed : slots[options[option].to]) net[feed.balance] -= loads * feed.trailers;
  }

  std::vector<Count> net(const Amounts& amounts) const;
  Score score(const Amounts& amounts) const;

  // Every plan's imbalance has the same parity. This gives the least such value from `imbalance` on.
  Count round_imbalance_up(Count imbalance) const;

  // The types among the options, ascending.
  std::vector<int> types() const;
};

// An instance as a problem, and the way back.
class Expansion {
public:
  // The options of all free lanes.
  static std::size_t size_of(const Instance& instance);

  explicit Expansion(const Instance& instance);

  const Problem& problem() const { return problem_; }
  Amounts amounts(const Plan& plan) const;
  Plan plan(const Amounts& amounts) const;

private:
  Problem problem_;
  std::vector<int> lanes_;  // the instance's, ascending
};

}  // namespace sheaf::equipment
