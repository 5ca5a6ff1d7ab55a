// Reductions. Each keeps an optimal solution of the problem, provided that it beats the record.
#pragma once
#include <tuple>

#include "sheaf/knapsack/relaxation.hpp"

namespace sheaf::knapsack {

// The divisibility bounds: totals are multiples of the greatest common divisor, so the capacity rounds down
// to one and the profit to beat rounds up. Returns whether there was a divisor.
template <class Integer>
bool divide_out_factors(Problem<Integer>& problem) {
  const auto divide = [&](Integer Item<Integer>::*field) {
    Integer divisor = 0;
    for (const Item<Integer>& item : problem.items) {
      divisor = common_divisor(divisor, item.*field);
      if (divisor == 1) return divisor;
    }
    for (Item<Integer>& item : problem.items) item.*field /= divisor;
    return std::max<Integer>(divisor, 1);
  };
  const Integer weight_unit = divide(&Item<Integer>::weight);
  const Integer profit_unit = divide(&Item<Integer>::profit);
  problem.capacity /= weight_unit;
  problem.origin.unit *= profit_unit;
  return weight_unit > 1 || profit_unit > 1;
}

// Fixes the items whose reduced cost alone would put `target` out of reach. The capacity may become negative.
template <class Integer>
void fix_by_reduced_cost(Problem<Integer>& problem, const Surrogate<Integer>& row, const Integer& target) {
  const Relaxation<Integer> relaxation(problem.items, problem.capacity, row);
  Integer profit = 0;
  std::size_t kept = 0;
  for (int position = 0; position < problem.size(); ++position) {
    Item<Integer>& item = problem.items[position];
    const bool is_inside = position < relaxation.count();
    if (relaxation.may_flip(item, is_inside, target)) {
      std::swap(problem.items[kept++], item);
    } else if (is_inside) {
      profit += item.profit;
      problem.capacity -= item.weight;
      problem.origin.base[item.index] ^= 1U;
    }
  }
  problem.items.resize(kept);
  problem.origin.offset = problem.origin.value_of(profit);
  problem.drop_oversized();
}

// Some optimal solution takes an item only together with all that are as light and as profitable, since it
// could swap otherwise. So an item goes if those do not fit beside it.
template <class Integer>
void drop_dominated(Problem<Integer>& problem) {
  std::vector<Item<Integer>>& items = problem.items;
  std::sort(items.begin(), items.end(), [](const Item<Integer>& a, const Item<Integer>& b) {
    return std::tie(a.weight, b.profit, a.index) < std::tie(b.weight, a.profit, b.index);
  });
  std::vector<Integer> profits;
  profits.reserve(items.size());
  for (const Item<Integer>& item : items) profits.push_back(item.profit);
  std::sort(profits.begin(), profits.end(), std::greater<>());

  std::vector<Integer> lighter(items.size() + 1);  // a Fenwick tree of weights, by rank of profit
  std::size_t kept = 0;
  for (Item<Integer>& item : items) {
    const std::size_t rank =
        std::upper_bound(profits.begin(), profits.end(), item.profit, std::greater<>()) - profits.begin();
    for (std::size_t at = rank; at < lighter.size(); at += at & -at) lighter[at] += item.weight;
    Integer together = 0;
    for (std::size_t at = rank; at > 0; at -= at & -at) together += lighter[at];
    if (together <= problem.capacity) std::swap(items[kept++], item);
  }
  items.resize(kept);
}

}  // namespace sheaf::knapsack
