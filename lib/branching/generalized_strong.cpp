#include "sheaf/branching/generalized_strong.hpp"

#include <algorithm>

#include "sheaf/branching/strong.hpp"

namespace sheaf {
namespace {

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

// The values in a sum carry the engine's errors, so a sum must be further from an integer than one value.
bool is_clearly_fractional(double sum) {
  constexpr double margin = 1e-3;
  return std::abs(sum - std::rint(sum)) > margin;
}

}  // namespace

std::vector<int> partners_of(Node& node, std::span<const int> set, int count) {
  double sum = 0;
  for (const int j : set) sum += node.values[j];
  std::vector<int> partners = free_integer_columns(node, true);
  std::erase_if(partners, [&](int j) {
    return !is_clearly_fractional(sum + node.values[j]) || std::find(set.begin(), set.end(), j) != set.end();
  });
  if (std::ssize(partners) > count) {
    node.run.random().shuffle(partners);
    partners.resize(count);
  }
  return partners;
}

Branch GeneralizedStrongRule::choose(Node& node) {
  Contest contest(node, options_);
  if (options_.pairs != PairScheme::best_variable && options_.set_size >= 2) {
    for (const auto& [first, second] : random_pairs(node)) contest.enter({first, second});
  }
  if (contest.leader().columns.empty()) contest.enter_most_fractional(options_.candidates);

  while (std::ssize(contest.leader().columns) < options_.set_size && !contest.is_over()) {
    const std::vector<int> base = contest.leader().columns;
    for (const int partner : partners_of(node, base, options_.candidates)) {
      std::vector<int> set = base;
      set.push_back(partner);
      contest.enter(std::move(set));
    }
    if (contest.leader().columns.size() == base.size()) break;
  }
  return contest.finish();
}

std::vector<std::pair<int, int>> GeneralizedStrongRule::random_pairs(Node& node) const {
  const std::vector<int> others = free_integer_columns(node, options_.pairs != PairScheme::any);
  const std::size_t wanted = 2 * static_cast<std::size_t>(options_.candidates);
  // A fractional sum needs a fractional member. Pairs are drawn by rejection, since all would be too many.
  constexpr std::size_t draws_per_pair = 50;
  std::vector<std::pair<int, int>> pairs;
  Random& random = node.run.random();
  for (std::size_t draw = 0; draw < draws_per_pair * wanted && pairs.size() < wanted && !others.empty();
       ++draw) {
    const int first = node.fractional[random.below(node.fractional.size())];
    const int second = others[random.below(others.size())];
    const double sum = node.values[first] + node.values[second];
    if (first == second || !is_clearly_fractional(sum)) continue;
    if (options_.pairs == PairScheme::above_one && sum < 1) continue;
    const std::pair<int, int> pair = std::minmax(first, second);
    if (std::find(pairs.begin(), pairs.end(), pair) == pairs.end()) pairs.push_back(pair);
  }
  return pairs;
}

}  // namespace sheaf
