#include "sheaf/knapsack/instance.hpp"

#include <stdexcept>

#include "sheaf/knapsack/integers.hpp"

namespace sheaf::knapsack {
namespace {

double finite_double(const Decimal& value) {
  const double nearest = value.to_double();
  if (!std::isfinite(nearest)) throw std::invalid_argument("a number is too large for a MIP model");
  return nearest;
}

}  // namespace

Selection selection_of(std::span<const int> items, int count) {
  Selection selection(count);
  for (const int item : items) selection.at(item) = 1;
  return selection;
}

Decimal total(const DecimalVector& entries, const Selection& selection) {
  if (entries.is_small()) {
    const std::span<const std::int64_t> small = entries.small();
    Int128 sum = 0;
    for (std::size_t item = 0; item < small.size(); ++item) sum += small[item] * selection[item];
    return Decimal(to_big(sum), entries.places());
  }
  mpz_class sum;
  for (int item = 0; item < entries.size(); ++item) {
    if (selection[item] != 0) sum += entries.scaled(item);
  }
  return Decimal(sum, entries.places());
}

std::optional<std::string> find_violation(const Instance& instance, const Selection& selection) {
  const Decimal weight = total(instance.weights, selection);
  if (weight <= instance.capacity) return std::nullopt;
  return "the chosen items weigh " + weight.to_string() + ", but the capacity is " +
         instance.capacity.to_string();
}

Model to_model(const Instance& instance) {
  Model model;
  model.sense = Sense::maximize;
  Row row{{}, -infinity, finite_double(instance.capacity)};
  for (int item = 0; item < instance.size(); ++item) {
    model.add_column(Column::binary(finite_double(instance.profits[item])));
    row.terms.push_back({item, finite_double(instance.weights[item])});
  }
  model.add_row(std::move(row), "capacity");
  return model;
}

}  // namespace sheaf::knapsack
