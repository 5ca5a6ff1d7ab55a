// Follows a Witness through the reductions and bounds of a knapsack.
#pragma once
#include "sheaf/core/witness.hpp"
#include "sheaf/knapsack/problem.hpp"
#include "sheaf/search/watch.hpp"

namespace sheaf::knapsack {

class KnapsackWatch {
public:
  KnapsackWatch() = default;

  // `value` is the witness's, in the sense of Origin.
  KnapsackWatch(Witness witness, mpz_class value) : witness_(std::move(witness)), value_(std::move(value)) {}

  void compare(const mpz_class& best, const mpz_class& bound, std::string_view step) const {
    if (witness_) witness_.compare<mpz_class>(-value_, -best, -bound, step);
  }

  // `step` has left only this problem.
  template <class Integer>
  void follow(const Problem<Integer>& problem, std::string_view step) const {
    if (!witness_) return;
    Integer profit = 0;
    Integer weight = 0;
    for (const int position : within(problem).chosen()) {
      profit += problem.items[position].profit;
      weight += problem.items[position].weight;
    }
    if (weight > problem.capacity || problem.origin.value_of(profit) < value_)
      witness_.lose(step, not_in_remainder);
  }

  // With a column for each of the problem's items.
  template <class Integer>
  Witness within(const Problem<Integer>& problem) const {
    if (!witness_) return {};
    std::vector<double> point;
    point.reserve(problem.items.size());
    for (const Item<Integer>& item : problem.items)
      point.push_back(witness_.point()[item.index] == problem.origin.base[item.index] ? 0 : 1);
    return witness_.as(std::move(point));
  }

private:
  Witness witness_;
  mpz_class value_;
};

}  // namespace sheaf::knapsack
