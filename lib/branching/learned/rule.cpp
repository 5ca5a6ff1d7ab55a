#include "sheaf/branching/learned/rule.hpp"

#include <algorithm>

#include "sheaf/branching/fractional.hpp"
#include "sheaf/branching/partners.hpp"

namespace sheaf::learned {
namespace {

FeatureNeeds needs_of(const Rankers& rankers, bool takes_pairs) {
  FeatureNeeds needs;
  needs.add(Target::column, rankers.columns.features);
  if (takes_pairs) needs.add(Target::pair, rankers.pairs.features);
  return needs;
}

// Below a side such as x + y >= 1, a branch on x moves y too for as long as the row binds. The ranker of
// columns cannot see that. Returns the position of the best candidate in such a row.
std::optional<int> best_in_open_pair(const Node& node, const Field& field, std::span<const float> scores) {
  std::optional<int> best;
  for (int i = node.model.row_count(); i < node.lp.row_count(); ++i) {
    const std::span<const Term> terms = node.lp.row(i).terms;
    if (terms.size() != 2 || is_clearly_fractional(node.values[terms[0].index] + node.values[terms[1].index]))
      continue;
    for (const Term& term : terms) {
      const auto k = static_cast<int>(std::ranges::find(field.columns, term.index) - field.columns.begin());
      if (k < field.candidates && (!best || scores[k] > scores[*best])) best = k;
    }
  }
  return best;
}

// The best of the candidates that the up side of a pair would round up along with the leader.
std::optional<int> best_to_round_up(const Node& node, const Field& field, std::span<const int> members,
                                    std::span<const float> scores) {
  const auto fraction = [&](int k) { return fractional_part(node.values[field.columns[k]]); };
  std::optional<int> best;
  for (const int k : members.subspan(1)) {
    if (k < field.candidates && fraction(members[0]) + fraction(k) > 1 &&
        (!best || scores[k] > scores[*best]))
      best = k;
  }
  return best;
}

Side side_for(FirstChild first, const Node& node, const Branch& branch) {
  if (first != FirstChild::nearer) return first == FirstChild::up ? Side::up : Side::down;
  double excess = -branch.threshold;
  for (const int j : branch.columns) excess += node.values[j];
  return excess < 0.5 ? Side::down : Side::up;
}

}  // namespace

Field::Field(const Node& node, int most_candidates, bool with_partners)
    : columns(most_fractional(node, std::max(1, most_candidates))),
      candidates(static_cast<int>(columns.size())) {
  constexpr int too_few = 6;
  constexpr int filled = 8;
  if (!with_partners || std::ssize(node.fractional) > too_few) return;
  const std::vector<int> others = cheapest_to_move(node, filled - candidates);
  columns.insert(columns.end(), others.begin(), others.end());
}

void Field::find_members(const Node& node, int leader, std::span<const float> scores,
                         std::vector<int>& members) const {
  constexpr int most_members = 2 * FeatureTable::lanes;
  members = {leader};
  const double value = node.values[columns[leader]];
  for (int k = 0; k < std::ssize(columns); ++k) {
    if (k != leader && is_clearly_fractional(value + node.values[columns[k]])) members.push_back(k);
  }
  if (std::ssize(members) <= most_members) return;
  // So many members are all candidates.
  std::partial_sort(members.begin() + 1, members.begin() + most_members, members.end(), [&](int a, int b) {
    return std::pair{-scores[a], a} < std::pair{-scores[b], b};
  });
  members.resize(most_members);
}

LearnedRule::LearnedRule(const Model& model, const BranchingOptions& options)
    : rankers_(options.rankers),
      most_candidates_(options.candidates),
      takes_pairs_(options.rule == Rule::learned_gsb && options.set_size >= 2 &&
                   !rankers_->pairs.trees.empty()),
      describer_(model, needs_of(*rankers_, takes_pairs_)) {}

Branch LearnedRule::choose(Node& node) {
  describer_.history().note_node(node);
  const Field field(node, most_candidates_, takes_pairs_);
  const FeatureTable& columns = describer_.describe_columns(node, field.columns, field.candidates);
  column_scores_ = {0};
  if (field.candidates > 1) rankers_->columns.score(columns, field.candidates, column_scores_);
  const std::optional<int> undecided =
      takes_pairs_ ? best_in_open_pair(node, field, column_scores_) : std::nullopt;
  const int leader = undecided ? *undecided : best_of(column_scores_);
  const std::optional<int> partner =
      takes_pairs_ && !undecided ? choose_partner(node, field, columns, leader) : std::nullopt;
  Branch branch = partner ? branch_on(node, {field.columns[leader], field.columns[*partner]})
                          : branch_on(node, {field.columns[leader]});
  branch.first = side_for(rankers_->first, node, branch);
  describer_.history().note_branch(branch);
  return branch;
}

// Without heuristics the cut-off is long too high, and the sides that a dive leaves behind on its way there
// are mostly cut off later without a visit. So it matters little how weak they are, and a pair saves a step.
bool LearnedRule::has_far_to_dive(const Node& node) {
  const History& history = describer_.history();
  const std::optional<double> pace = history.dive_pace();
  return rankers_->dive > 0 && history.began_without_solution() && pace &&
         node.incumbent.cutoff() - node.objective >= rankers_->dive * *pace;
}

std::optional<int> LearnedRule::choose_partner(const Node& node, const Field& field,
                                               const FeatureTable& columns, int leader) {
  field.find_members(node, leader, column_scores_, members_);
  if (has_far_to_dive(node)) return best_to_round_up(node, field, members_, column_scores_);
  if (members_.size() == 1) return std::nullopt;
  FeatureTable& pairs = describer_.describe_pairs(node, members_);
  derive_pair_features(columns, members_, rankers_->pairs.features, pairs);
  rankers_->pairs.score(pairs, pairs.entries(), pair_scores_);
  const int best = 1 + best_of(std::span(pair_scores_).subspan(1));
  const bool wins = pair_scores_[best] - pair_scores_[0] > rankers_->margin;
  return wins ? std::optional(members_[best]) : std::nullopt;
}

}  // namespace sheaf::learned
