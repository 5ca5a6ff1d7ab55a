// A problem's items with their running totals, as WindowLp reads them: once in doubles and once exactly.
#pragma once
#include "sheaf/knapsack/problem.hpp"

namespace sheaf::knapsack {

// Profits and weights are each divided by 2 to the power of their shift.
class RoundedItems {
public:
  using Datum = double;

  RoundedItems(const BigProblem& problem, int profit_shift, int weight_shift);

  int size() const { return static_cast<int>(profit_.size()); }
  double capacity() const { return capacity_; }
  double profit(int column) const { return profit_[column]; }
  double weight(int column) const { return weight_[column]; }
  double profit_before(int column) const { return profit_before_[column]; }
  double weight_before(int column) const { return weight_before_[column]; }
  double total_profit() const { return profit_before_.back(); }
  double total_weight() const { return weight_before_.back(); }

private:
  double capacity_;
  std::vector<double> profit_;
  std::vector<double> weight_;
  std::vector<double> profit_before_{0};
  std::vector<double> weight_before_{0};
};

class ExactItems {
public:
  using Datum = mpz_class;

  // The problem must outlive this.
  explicit ExactItems(const BigProblem& problem);

  int size() const { return problem_.size(); }
  const mpz_class& capacity() const { return problem_.capacity; }
  const mpz_class& profit(int column) const { return problem_.items[column].profit; }
  const mpz_class& weight(int column) const { return problem_.items[column].weight; }
  mpz_class profit_before(int column) const { return total_before(column, &Item<mpz_class>::profit); }
  mpz_class weight_before(int column) const { return total_before(column, &Item<mpz_class>::weight); }

private:
  // Each total is an allocation, and millions of them would hold up a time limit.
  static constexpr int columns_between_totals = 16;

  mpz_class total_before(int column, mpz_class Item<mpz_class>::*field) const;

  const BigProblem& problem_;
  std::vector<Item<mpz_class>> totals_;
};

}  // namespace sheaf::knapsack
