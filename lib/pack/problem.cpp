#include "sheaf/pack/problem.hpp"

#include <numeric>

namespace sheaf::pack {

void Problem::restrict_to(const std::vector<char>& keep) {
  std::vector<int> renumbered(keep.size());
  int count = 0;
  for (int j = 0; j < std::ssize(keep); ++j) {
    if (keep[j] == 0) continue;
    weights[count] = weights[j];
    original[count] = original[j];
    renumbered[j] = count++;
  }
  weights.resize(count);
  original.resize(count);

  Jagged<int> kept_rows;
  kept_rows.reserve(rows.item_count());
  std::vector<int> row;
  for (int i = 0; i < rows.size(); ++i) {
    row.clear();
    for (const int j : rows[i]) {
      if (keep[j] != 0) row.push_back(renumbered[j]);
    }
    if (row.size() > 1) kept_rows.push_back(row);
  }
  rows = std::move(kept_rows);
  columns = transpose(rows, count);
}

Problem make_problem(const SetSystem& instance) {
  Problem problem;
  std::vector<char> positive(instance.column_count());
  mpz_class divisor;
  mpz_class total;
  for (int j = 0; j < instance.column_count(); ++j) {
    const mpz_class cost = instance.costs.scaled(j);
    if (cost <= 0) continue;
    positive[j] = 1;
    total += cost;
    if (divisor != 1) divisor = gcd(divisor, cost);
  }
  if (divisor > 0) problem.unit = divisor;
  constexpr std::size_t most_bits = 52;
  total /= problem.unit;
  if (const std::size_t length = mpz_sizeinbase(total.get_mpz_t(), 2); length > most_bits) {
    problem.unit <<= length - most_bits;
    problem.rounded = true;
  }

  mpz_class weight;
  for (int j = 0; j < instance.column_count(); ++j) {
    mpz_cdiv_q(weight.get_mpz_t(), instance.costs.scaled(j).get_mpz_t(), problem.unit.get_mpz_t());
    problem.weights.push_back(positive[j] != 0 ? weight.get_si() : 0);
    problem.original.push_back(j);
  }
  problem.rows = instance.rows;
  problem.restrict_to(positive);
  return problem;
}

void add_packing_rows(const Jagged<int>& rows, Model& model) {
  for (int i = 0; i < rows.size(); ++i) {
    Row row{.terms = {}, .upper = 1};
    for (const int column : rows[i]) row.terms.push_back({column, 1});
    model.add_row(std::move(row));
  }
}

Weight spread_bound(const Problem& problem) {
  Weight bound = 0;
  std::vector<Weight> shares;
  for (int j = 0; j < problem.column_count(); ++j) {
    const Weight parts = std::ssize(problem.columns[j]);
    if (parts == 0) bound += problem.weights[j];
    shares.push_back(parts == 0 ? 0 : (problem.weights[j] + parts - 1) / parts);
  }
  for (int i = 0; i < problem.rows.size(); ++i) {
    Weight most = 0;
    for (const int j : problem.rows[i]) most = std::max(most, shares[j]);
    bound += most;
  }
  return std::min(bound, std::accumulate(problem.weights.begin(), problem.weights.end(), Weight{0}));
}

}  // namespace sheaf::pack
