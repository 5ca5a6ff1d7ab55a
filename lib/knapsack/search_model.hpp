// A knapsack as the library's search sees it: columns in order of efficiency, and doubles that stand for
// exact values of any size. The doubles guide the search; whatever prunes is rounded to the safe side.
#pragma once
#include <tuple>

#include "sheaf/knapsack/problem.hpp"

namespace sheaf::knapsack {

// value / 2^shift, rounded towards zero.
double scaled_down(const mpz_class& value, int shift);

int bit_length(const mpz_class& value);

// The order of the columns: the most efficient first, and of equally efficient ones the lightest. It is far
// quicker to reach before the items are widened.
template <class Integer>
void sort_by_efficiency(std::vector<Item<Integer>>& items) {
  const auto goes_first = [](const Item<Integer>& a, const Item<Integer>& b) {
    const auto left = product(a.profit, b.weight);
    const auto right = product(b.profit, a.weight);
    return left != right ? left > right : std::tie(a.weight, a.index) < std::tie(b.weight, b.index);
  };
  std::ranges::sort(items, goes_first);
}

class SearchModel {
public:
  // Column j is problem().items[j]. They must be in the order of sort_by_efficiency().
  explicit SearchModel(BigProblem problem);

  const BigProblem& problem() const { return problem_; }
  const Model& model() const { return model_; }

  // Whether doubles hold every sum of the model's numbers without rounding.
  bool is_exact() const;

  // The model's objective is a value (see Origin) over 2 to this power, which is 0 unless values are vast.
  int shift() const { return shift_; }
  // The same for the model's weights.
  int weight_shift() const { return weight_shift_; }

  // In the search's minimising sense.
  double objective_of(const mpz_class& value) const { return -scaled_down(value, shift_); }

  // The greatest value of a solution that respects a finite bound of the search.
  mpz_class value_within(double bound) const;

private:
  BigProblem problem_;
  mpz_class total_weight_;
  mpz_class value_range_;
  int shift_ = 0;
  int weight_shift_ = 0;
  Model model_;
};

}  // namespace sheaf::knapsack
