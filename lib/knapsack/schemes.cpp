#include "sheaf/knapsack/schemes.hpp"

#include "sheaf/branching/score.hpp"
#include "sheaf/knapsack/set_scorer.hpp"

namespace sheaf::knapsack {
namespace {

std::vector<int> last_with_neighbour(const Node& node) {
  const int last = node.fractional.back();
  if (last + 1 < node.model.column_count()) return {last, last + 1};
  for (int j = last - 1; j >= 0; --j) {
    if (is_integral(node.values[j])) return {j, last};
  }
  return {last};
}

std::vector<int> integral_with_first(const Node& node) {
  std::vector<int> set;
  for (int j = 0; j < node.model.column_count(); ++j) {
    if (j == node.fractional.front() || is_integral(node.values[j])) set.push_back(j);
  }
  return set;
}

class SchemeRule final : public BranchingRule {
public:
  SchemeRule(const SchemeOptions& options, SetEngine& engine)
      : scheme_(options.scheme),
        max_set_(options.max_set.value_or(scheme_ == Scheme::b4 ? default_max_set : unlimited)),
        max_depth_(options.max_depth.value_or(scheme_ == Scheme::b4 ? default_max_depth : unlimited)),
        scorer_(engine, options.score) {}

  Branch choose(Node& node) override { return branch_on(node, choose_set(node)); }

private:
  static constexpr int unlimited = std::numeric_limits<int>::max();

  std::vector<int> choose_set(Node& node) {
    switch (node.depth <= max_depth_ ? scheme_ : Scheme::b0) {
      case Scheme::b1:
        return best_pair(node);
      case Scheme::b2:
        return last_with_neighbour(node);
      case Scheme::b3:
      case Scheme::b4:
        return grown_set(node);
      case Scheme::chvatal:
        return integral_with_first(node);
      case Scheme::automatic:
      case Scheme::b0:
        break;
    }
    return {node.fractional.front()};
  }

  std::vector<ScoredSet> single_items(const Node& node) {
    std::vector<ScoredSet> singles;
    for (const int j : node.fractional) singles.push_back(scorer_.score_single(node, j));
    return singles;
  }

  ScoredSet best_of(const std::vector<ScoredSet>& sets) const {
    const ScoredSet* best = &sets.front();
    for (const ScoredSet& set : sets) {
      if (scorer_.beats(set.score, best->score)) best = &set;
    }
    return *best;
  }

  // A pair with a fractional sum has a fractional member.
  std::vector<int> best_pair(const Node& node) {
    const std::vector<ScoredSet> singles = single_items(node);
    ScoredSet best = best_of(singles);
    for (const ScoredSet& single : singles) scorer_.try_extensions(node, single, best);
    return best.columns;
  }

  std::vector<int> grown_set(const Node& node) {
    ScoredSet best = best_of(single_items(node));
    while (std::ssize(best.columns) < max_set_ && !node.run.interrupted()) {
      const ScoredSet base = best;
      scorer_.try_extensions(node, base, best);
      if (best.columns.size() == base.columns.size()) break;
    }
    return best.columns;
  }

  Scheme scheme_;
  int max_set_;
  int max_depth_;
  SetScorer scorer_;
};

}  // namespace

std::unique_ptr<BranchingRule> make_scheme_rule(const SchemeOptions& options, SetEngine& engine) {
  return std::make_unique<SchemeRule>(options, engine);
}

}  // namespace sheaf::knapsack
