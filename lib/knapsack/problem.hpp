// A knapsack in the form that the solvers work on: positive integer profits and weights, and no item heavier
// than the capacity. It remembers how its solutions translate to those of the instance.
#pragma once
#include <algorithm>
#include <variant>

#include "sheaf/knapsack/instance.hpp"
#include "sheaf/knapsack/integers.hpp"

namespace sheaf::knapsack {

template <class Integer>
struct Item {
  Integer profit{};
  Integer weight{};
  int index = 0;  // in the instance

  bool same_as(const Item& other) const { return profit == other.profit && weight == other.weight; }
};

// A "value" is a total of the instance's profits, scaled to an integer as in DecimalVector.
struct Origin {
  Selection base;     // the instance's solution when no item is chosen; choosing one toggles its entry
  mpz_class offset;   // the value of `base`
  mpz_class unit{1};  // the value of one unit of the problem's profit

  mpz_class value_of(const mpz_class& profit) const { return offset + unit * profit; }
  mpz_class profit_to_beat(const mpz_class& value) const { return floor_quotient(value - offset, unit) + 1; }
};

template <class Integer>
struct Problem {
  std::vector<Item<Integer>> items;
  Integer capacity{};  // negative if there is no solution
  Origin origin;

  int size() const { return static_cast<int>(items.size()); }

  void drop_oversized() {
    std::erase_if(items, [&](const Item<Integer>& item) { return item.weight > capacity; });
  }
};

using SmallProblem = Problem<std::int64_t>;
using BigProblem = Problem<mpz_class>;

// Settles the items that are never or always worth taking, and complements those whose profit and weight are
// both negative. The linear relaxation is changed only by dropping items that do not fit.
std::variant<SmallProblem, BigProblem> standard_form(const Instance& instance);

template <class Integer>
BigProblem widened(const Problem<Integer>& problem) {
  BigProblem big{{}, problem.capacity, problem.origin};
  big.items.reserve(problem.items.size());
  for (const Item<Integer>& item : problem.items) big.items.push_back({item.profit, item.weight, item.index});
  return big;
}

}  // namespace sheaf::knapsack
