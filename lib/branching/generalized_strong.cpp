#include "sheaf/branching/generalized_strong.hpp"

#include <algorithm>

#include "sheaf/branching/partners.hpp"
#include "sheaf/branching/strong.hpp"

namespace sheaf {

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
