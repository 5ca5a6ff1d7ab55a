// Strong branching on sets, for the schemes B1, B3 and B4.
//
// Yang (2020) probes a set together with every other item. Most of those probes can be spared. If an integral
// item has the same value in the optima of both children of a set as at the node, then these optima are also
// feasible for the children of the set with that item, whose score is therefore no better. This is the
// argument of Proposition 2.2.1. It leaves a few partners to try in place of all, and the same best score.
#pragma once
#include "sheaf/knapsack/schemes.hpp"
#include "sheaf/knapsack/set_engine.hpp"

namespace sheaf::knapsack {

struct ScoredSet {
  std::vector<int> columns;
  double score = 0;           // the higher the better
  std::vector<int> partners;  // the columns that could raise it, ascending
};

class SetScorer {
public:
  SetScorer(SetEngine& engine, Score score) : engine_(engine), score_(score) {}

  // Whether a score is higher by more than rounding can explain.
  bool beats(double score, double other) const;

  ScoredSet score_single(const Node& node, int column);

  // Replaces `best` by the best set of `base` and one more column, if that beats it.
  void try_extensions(const Node& node, const ScoredSet& base, ScoredSet& best);

private:
  double probe(const Node& node, const Branch& branch, double to_beat);
  ScoredSet last_probed(const Node& node, std::vector<int> columns, double score) const;

  SetEngine& engine_;
  Score score_;
  SetEngine::Look down_;
  SetEngine::Look up_;
};

}  // namespace sheaf::knapsack
