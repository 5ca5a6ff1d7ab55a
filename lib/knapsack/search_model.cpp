#include "sheaf/knapsack/search_model.hpp"

namespace sheaf::knapsack {
namespace {

// Far enough from the end of a double's range for branching rules to multiply a few such numbers.
int shift_into_range(const mpz_class& largest) {
  constexpr int most_bits = 256;
  return std::max(0, bit_length(largest) - most_bits);
}

}  // namespace

double scaled_down(const mpz_class& value, int shift) {
  std::int64_t exponent = 0;
  const double mantissa = mpz_get_d_2exp(&exponent, value.get_mpz_t());
  return std::ldexp(mantissa, static_cast<int>(exponent) - shift);
}

int bit_length(const mpz_class& value) {
  return static_cast<int>(mpz_sizeinbase(value.get_mpz_t(), 2));
}

SearchModel::SearchModel(BigProblem problem) : problem_(std::move(problem)) {
  mpz_class total_profit;
  for (const Item<mpz_class>& item : problem_.items) {
    total_profit += item.profit;
    total_weight_ += item.weight;
  }
  problem_.capacity = std::min(problem_.capacity, total_weight_);
  const Origin& origin = problem_.origin;
  value_range_ = abs(origin.offset) + origin.unit * (total_profit + 1);
  shift_ = shift_into_range(value_range_);
  weight_shift_ = shift_into_range(total_weight_);

  model_.sense = Sense::maximize;
  model_.offset = scaled_down(origin.offset, shift_);
  Row row{{}, -infinity, scaled_down(problem_.capacity, weight_shift_)};
  row.terms.reserve(problem_.items.size());
  mpz_class value;
  for (const Item<mpz_class>& item : problem_.items) {
    value = origin.unit * item.profit;
    const int column = model_.add_column(Column::binary(scaled_down(value, shift_)));
    row.terms.push_back({column, scaled_down(item.weight, weight_shift_)});
  }
  model_.add_row(std::move(row));
}

bool SearchModel::is_exact() const {
  return value_range_ < largest_exact_integer && total_weight_ < largest_exact_integer;
}

mpz_class SearchModel::value_within(double bound) const {
  const Origin& origin = problem_.origin;
  const mpz_class value = floor_of(mpq_class(-bound) << shift_);
  return origin.value_of(origin.profit_to_beat(value) - 1);
}

}  // namespace sheaf::knapsack
