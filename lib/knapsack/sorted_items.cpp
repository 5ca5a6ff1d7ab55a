#include "sheaf/knapsack/sorted_items.hpp"

#include "sheaf/knapsack/search_model.hpp"

namespace sheaf::knapsack {

RoundedItems::RoundedItems(const BigProblem& problem, int profit_shift, int weight_shift)
    : capacity_(scaled_down(problem.capacity, weight_shift)) {
  for (std::vector<double>* list : {&profit_, &weight_, &profit_before_, &weight_before_})
    list->reserve(problem.items.size() + 1);
  for (const Item<mpz_class>& item : problem.items) {
    profit_.push_back(scaled_down(item.profit, profit_shift));
    weight_.push_back(scaled_down(item.weight, weight_shift));
    profit_before_.push_back(total_profit() + profit_.back());
    weight_before_.push_back(total_weight() + weight_.back());
  }
}

ExactItems::ExactItems(const BigProblem& problem) : problem_(problem), totals_(1) {
  Item<mpz_class> total;
  for (int j = 0; j < size(); ++j) {
    total.profit += profit(j);
    total.weight += weight(j);
    if ((j + 1) % columns_between_totals == 0) totals_.push_back(total);
  }
}

mpz_class ExactItems::total_before(int column, mpz_class Item<mpz_class>::*field) const {
  mpz_class total = totals_[column / columns_between_totals].*field;
  for (int j = column - column % columns_between_totals; j < column; ++j) total += problem_.items[j].*field;
  return total;
}

}  // namespace sheaf::knapsack
