#include "sheaf/knapsack/problem.hpp"

namespace sheaf::knapsack {
namespace {

bool sums_fit_machine(const DecimalVector& entries) {
  if (!entries.is_small()) return false;
  Int128 sum = 0;
  for (const Int128 entry : entries.small()) sum += entry < 0 ? -entry : entry;
  return sum < machine_sum_limit;
}

template <class Integer>
Integer scaled_entry(const DecimalVector& entries, int index) {
  if constexpr (is_machine<Integer>) {
    return entries.small()[index];
  } else {
    return entries.scaled(index);
  }
}

template <class Integer>
Problem<Integer> standardize(const DecimalVector& profits, const DecimalVector& weights, mpz_class capacity) {
  Problem<Integer> problem;
  problem.items.reserve(profits.size());
  problem.origin.base.resize(profits.size());
  Integer base_profit = 0;
  Integer base_weight = 0;
  Integer open_weight = 0;
  for (int index = 0; index < profits.size(); ++index) {
    Item<Integer> item{scaled_entry<Integer>(profits, index), scaled_entry<Integer>(weights, index), index};
    if (item.weight < 0 || (item.weight == 0 && item.profit > 0)) {
      problem.origin.base[index] = 1;
      base_profit += item.profit;
      base_weight += item.weight;
      item.profit = -item.profit;
      item.weight = -item.weight;
    }
    if (item.profit <= 0) continue;
    open_weight += item.weight;
    problem.items.push_back(std::move(item));
  }
  capacity -= base_weight;
  problem.capacity = from_big<Integer>(std::clamp(capacity, mpz_class(-1), mpz_class(open_weight)));
  problem.origin.offset = base_profit;
  problem.drop_oversized();
  return problem;
}

std::variant<SmallProblem, BigProblem> standardize(const Instance& instance, const DecimalVector& weights) {
  const mpz_class capacity = instance.capacity.scaled_to(weights.places());
  if (sums_fit_machine(instance.profits) && sums_fit_machine(weights)) {
    return standardize<std::int64_t>(instance.profits, weights, capacity);
  }
  return standardize<mpz_class>(instance.profits, weights, capacity);
}

}  // namespace

std::variant<SmallProblem, BigProblem> standard_form(const Instance& instance) {
  if (instance.capacity.places() <= instance.weights.places()) return standardize(instance, instance.weights);
  DecimalVector weights = instance.weights;
  weights.refine(instance.capacity.places());
  return standardize(instance, weights);
}

}  // namespace sheaf::knapsack
