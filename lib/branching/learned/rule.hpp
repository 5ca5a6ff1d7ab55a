// Learned strong branching and learned generalized strong branching (Yang 2020, section 3.2). One ranker
// picks the column that strong branching would, and another the partner that would improve on it, if any.
// Neither solves an LP.
#pragma once
#include "sheaf/branching/learned/describer.hpp"
#include "sheaf/branching/learned/forest.hpp"
#include "sheaf/branching/rules.hpp"

namespace sheaf::learned {

// The columns that are ranked at a node.
struct Field {
  // The most fractional columns. Where those are too few to make pairs of, as in a knapsack, they are
  // followed by integral ones that are cheap to move.
  std::vector<int> columns;
  int candidates = 0;  // how many are fractional

  Field(const Node& node, int most_candidates, bool with_partners);

  // Positions in `columns`: the leader's, then up to 15 that have a fractional sum with it. Those are the
  // best by `scores`, which has one for each candidate, since a poor column makes a poor partner.
  void find_members(const Node& node, int leader, std::span<const float> scores,
                    std::vector<int>& members) const;
};

class LearnedRule final : public BranchingRule {
public:
  // The options must hold rankers. It branches on pairs if their rule is Rule::learned_gsb.
  LearnedRule(const Model& model, const BranchingOptions& options);

  // The leading column comes first in the branch.
  Branch choose(Node& node) override;
  void observe(const SetRestriction& taken, double distance, double gain) override {
    describer_.history().note_gain(taken, distance, gain);
  }

  // Of the candidates at the last node.
  std::span<const float> column_scores() const { return column_scores_; }

private:
  bool has_far_to_dive(const Node& node);
  std::optional<int> choose_partner(const Node& node, const Field& field, const FeatureTable& columns,
                                    int leader);

  std::shared_ptr<const Rankers> rankers_;
  int most_candidates_;
  bool takes_pairs_;
  Describer describer_;
  std::vector<int> members_;
  std::vector<float> column_scores_;
  std::vector<float> pair_scores_;
};

}  // namespace sheaf::learned
