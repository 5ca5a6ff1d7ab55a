#include "sheaf/knapsack/set_scorer.hpp"

#include "sheaf/branching/score.hpp"

namespace sheaf::knapsack {
namespace {

// Fractions carry errors, so a sum of several must be further from an integer than a single one.
bool has_fractional_sum(const Node& node, std::span<const int> set) {
  constexpr double margin = 1e-5;
  double sum = 0;
  int fractions = 0;
  for (const int j : set) {
    sum += node.values[j];
    fractions += is_integral(node.values[j]) ? 0 : 1;
  }
  return fractions == 1 || std::abs(sum - std::rint(sum)) > margin * fractions;
}

}  // namespace

bool SetScorer::beats(double score, double other) const {
  return score > other * (1 + tolerance::objective) + engine_.gain_noise();
}

ScoredSet SetScorer::score_single(const Node& node, int column) {
  return last_probed(node, {column}, probe(node, branch_on(node, {column}), -infinity));
}

void SetScorer::try_extensions(const Node& node, const ScoredSet& base, ScoredSet& best) {
  for (const int partner : base.partners) {
    std::vector<int> set = base.columns;
    set.push_back(partner);
    if (!has_fractional_sum(node, set)) continue;
    Branch branch = branch_on(node, std::move(set));
    const double score = probe(node, branch, best.score);
    if (beats(score, best.score)) best = last_probed(node, std::move(branch.columns), score);
    if (node.run.interrupted()) return;
  }
}

// The score, or anything that does not beat `to_beat` if the score does not.
double SetScorer::probe(const Node& node, const Branch& branch, double to_beat) {
  engine_.look(branch.side(Side::down), node.run, down_);
  if (score_ == Score::max && !beats(down_.gain, to_beat)) return down_.gain;
  engine_.look(branch.side(Side::up), node.run, up_);
  if (score_ == Score::max) return std::min(down_.gain, up_.gain);
  // The geometric mean ranks as the product does, and keeps the unit of a gain.
  const double least_gain = 1e-6 * engine_.profit_unit();
  return std::sqrt(std::max(down_.gain, least_gain)) * std::sqrt(std::max(up_.gain, least_gain));
}

ScoredSet SetScorer::last_probed(const Node& node, std::vector<int> columns, double score) const {
  std::vector<int> partners(node.fractional.begin(), node.fractional.end());
  partners.insert(partners.end(), down_.moved.begin(), down_.moved.end());
  partners.insert(partners.end(), up_.moved.begin(), up_.moved.end());
  std::sort(partners.begin(), partners.end());
  partners.erase(std::unique(partners.begin(), partners.end()), partners.end());
  std::erase_if(partners, [&](int j) { return std::ranges::find(columns, j) != columns.end(); });
  return {std::move(columns), score, std::move(partners)};
}

}  // namespace sheaf::knapsack
