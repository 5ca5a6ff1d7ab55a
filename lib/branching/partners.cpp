#include "sheaf/branching/partners.hpp"

#include <algorithm>

namespace sheaf {

std::vector<int> free_integer_columns(const Node& node, bool positive_only) {
  const std::span<const double> lower = node.lp.lower();
  const std::span<const double> upper = node.lp.upper();
  std::vector<int> columns;
  for (int j = 0; j < node.model.column_count(); ++j) {
    if (positive_only && node.values[j] <= tolerance::integrality) continue;
    if (lower[j] < upper[j] && node.model.column(j).integer) columns.push_back(j);
  }
  return columns;
}

std::vector<int> cheapest_to_move(const Node& node, int count) {
  const std::span<const double> lower = node.lp.lower();
  const std::span<const double> upper = node.lp.upper();
  const std::span<const double> reduced = node.lp.reduced_costs();
  const auto price = [&](int j) { return std::abs(reduced[j]); };
  std::vector<int> cheapest;  // in order
  if (count <= 0) return cheapest;
  cheapest.reserve(std::min<std::size_t>(count, lower.size()));
  double bar = infinity;  // `count` columns are at least as cheap
  for (int j = 0; j < std::ssize(lower); ++j) {
    if (price(j) >= bar || lower[j] == upper[j]) continue;
    if (!node.model.column(j).integer || !is_integral(node.values[j])) continue;
    if (std::ssize(cheapest) < count) cheapest.push_back(j);
    auto place = cheapest.end() - 1;
    for (; place != cheapest.begin() && price(place[-1]) > price(j); --place) *place = place[-1];
    *place = j;
    if (std::ssize(cheapest) == count) bar = price(cheapest.back());
  }
  return cheapest;
}

std::vector<int> partners_of(Node& node, std::span<const int> set, int count) {
  double sum = 0;
  for (const int j : set) sum += node.values[j];
  const bool is_knapsack = node.model.row_count() == 1;
  std::vector<int> partners = is_knapsack ? cheapest_to_move(node, count) : free_integer_columns(node, true);
  if (is_knapsack) partners.insert(partners.begin(), node.fractional.begin(), node.fractional.end());
  std::erase_if(partners, [&](int j) {
    return !is_clearly_fractional(sum + node.values[j]) || std::find(set.begin(), set.end(), j) != set.end();
  });
  if (std::ssize(partners) > count) {
    if (!is_knapsack) node.run.random().shuffle(partners);
    partners.resize(count);
  }
  return partners;
}

}  // namespace sheaf
