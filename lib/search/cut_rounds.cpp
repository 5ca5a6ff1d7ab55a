#include "sheaf/search/cut_rounds.hpp"

namespace sheaf {

CutRounds::CutRounds(const std::vector<std::unique_ptr<Separator>>& separators, const CutOptions& options)
    : separators_(separators), options_(options), pool_(options) {
  for (const auto& separator : separators) {
    counts_.push_back({std::string(separator->name())});
    any_lazy_ |= separator->is_lazy();
  }
}

void CutRounds::begin_node() {
  rounds_ = 0;
  stalled_ = 0;
}

bool CutRounds::round_is_due(const Node& node) {
  if (rounds_ == 0) {
    first_objective_ = node.objective;
  } else {
    constexpr double least_share = 1e-3;  // of all that this node's rounds have gained
    const double enough =
        least_share * (node.objective - first_objective_) + tolerance::objective * magnitude(node.objective);
    stalled_ = node.objective - last_objective_ > enough ? 0 : stalled_ + 1;
  }
  last_objective_ = node.objective;
  if (node.fractional.empty() || node.depth > options_.max_depth) return false;
  if (static_cast<double>(node.lp.iterations()) >= options_.iterations) return false;
  return stalled_ < options_.stalled_rounds &&
         rounds_ < (node.depth == 0 ? options_.root_rounds : options_.tree_rounds);
}

bool CutRounds::separate(Node& node, Watch& watch) {
  if (separators_.empty()) return false;
  const bool lazy_only = !round_is_due(node);
  if (lazy_only && !(any_lazy_ && node.fractional.empty())) return false;

  pool_.begin_round(node.values, lazy_only);
  for (int source = 0; source < std::ssize(separators_); ++source) {
    Separator& separator = *separators_[source];
    if (!separator.is_lazy() && (lazy_only || node.run.interrupted())) continue;
    pool_.listen_to(source, separator.is_lazy());
    separator.separate(node, pool_);
  }
  const std::vector<CutPool::Cut*> chosen = pool_.select();
  if (chosen.empty()) return false;

  // Dropping rows while the objective stands still could lead in a circle.
  if (rounds_ > 0 && stalled_ == 0) node.lp.drop_slack_cuts();
  for (CutPool::Cut* cut : chosen) {
    watch.cut_by(counts_[cut->source].separator, *cut->row);
    node.lp.add_row(cut->row, RowKind::cut);
    if (!cut->used) ++counts_[cut->source].added;
    cut->used = true;
  }
  ++rounds_;
  return true;
}

void CutRounds::end_node(Node& node) const {
  if (rounds_ > 0) node.lp.drop_slack_cuts();
}

}  // namespace sheaf
