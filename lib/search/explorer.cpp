#include "sheaf/search/explorer.hpp"

namespace sheaf {

Tally& Tally::operator+=(const Tally& part) {
  nodes += part.nodes;
  iterations += part.iterations;
  open_nodes += part.open_nodes;
  open_bytes += part.open_bytes;
  least_bound = std::min(least_bound, part.least_bound);
  return *this;
}

Explorer::Explorer(const Node& node, Plugins& plugins, const SearchOptions& options, Role role)
    : node_(node), options_(options), log_(node_, options), solver_(node_, plugins, options, log_, role) {
  if (role == Role::lead) current_.emplace();
}

bool Explorer::has_next() {
  const double cutoff = node_.incumbent.cutoff();
  if (cutoff < last_cutoff_) open_.discard_above(last_cutoff_ = cutoff);
  if (current_ && current_->bound > cutoff) current_.reset();
  return current_ || !open_.empty();
}

void Explorer::visit() {
  if (std::optional<NodeOutcome> branched = solve_current())
    make_children(std::move(*branched), is_crowded() ? NodeOrder::depth_first : options_.order);
}

void Explorer::widen(Digest& history) {
  std::optional<NodeOutcome> branched = solve_current();
  history.add(node_.incumbent.value());
  if (!branched) return;
  history.add(branched->bound);
  history.add(branched->branch.threshold);
  for (const int j : branched->branch.columns) history.add(j);
  make_children(std::move(*branched), NodeOrder::best_bound);
  if (!current_) return;
  current_->state = node_.lp.save();
  open_.push_by_bound(*current_);
  current_.reset();
}

// Returns the outcome if the node branches. current_ then stays in place until both children are safe.
std::optional<NodeOutcome> Explorer::solve_current() {
  if (!current_) current_ = open_.pop();
  OpenNode& open = *current_;
  if (open.state) node_.lp.restore(*open.state);
  open.state.reset();
  node_.number = nodes_;
  NodeOutcome outcome = solver_.solve(open);
  open.bound = outcome.bound;
  if (open.depth == 0) note_root(outcome);
  if (outcome.fate == NodeFate::unresolved && outcome.lp_status == LpStatus::limit) {
    stop_ = node_.run.interruption().value_or(Stop::time);
    return std::nullopt;
  }
  if (outcome.awaits_lead) {
    points_.push_on_stack(
        {.state = node_.lp.portable(node_.lp.save()), .bound = outcome.bound, .depth = open.depth});
    current_.reset();
    return std::nullopt;
  }
  ++nodes_;
  if (options_.on_node)
    options_.on_node({node_.number, open.parent, open.restriction(), outcome.fate, outcome.bound});
  if (outcome.fate == NodeFate::branched) return outcome;
  if (outcome.fate == NodeFate::unresolved) unresolved_bound_ = std::min(unresolved_bound_, outcome.bound);
  current_.reset();
  return std::nullopt;
}

void Explorer::note_root(const NodeOutcome& outcome) {
  root_.root_bound = outcome.bound;
  root_.root_cuts = solver_.root_cuts();
  root_is_unbounded_ = outcome.lp_status == LpStatus::unbounded;
  if (node_.run.limits().root_only) stop_ = Stop::root;
}

void Explorer::make_children(NodeOutcome outcome, NodeOrder order) {
  const Branch& branch = outcome.branch;
  const auto child = [&](Side side) {
    const double moved = side == Side::down ? outcome.branch_sum - branch.threshold
                                            : branch.threshold + 1 - outcome.branch_sum;
    const double distance = outcome.objective > -infinity ? moved : 0;
    return OpenNode{
        {},           branch.columns, branch.threshold, side, distance, outcome.bound, outcome.objective,
        node_.number, node_.depth + 1};
  };
  const auto opposite = [](Side side) { return side == Side::down ? Side::up : Side::down; };
  const Side first = branch.hopeless ? opposite(*branch.hopeless) : branch.first;
  const auto set_aside = [&](Side side) {
    if (!outcome.state) outcome.state = node_.lp.save();
    OpenNode node = child(side);
    node.state = outcome.state;
    order == NodeOrder::depth_first ? open_.push_on_stack(std::move(node))
                                    : open_.push_by_bound(std::move(node));
  };

  if (!branch.hopeless) set_aside(opposite(first));
  if (dive_goes_on(outcome.bound, order)) {
    current_ = child(first);
  } else {
    set_aside(first);
    current_.reset();
  }
}

bool Explorer::is_crowded() const {
  constexpr double a_few = 16;
  const Limits& limits = node_.run.limits();
  return open_.bytes() > std::min(options_.open_node_bytes, limits.memory / 2 / limits.threads) ||
         static_cast<double>(open_.size()) > a_few + options_.open_node_share * static_cast<double>(nodes_);
}

bool Explorer::dive_goes_on(double bound, NodeOrder order) const {
  if (order == NodeOrder::depth_first || order == NodeOrder::diving) return true;
  const double best = open_.least_bound();
  if (bound <= best) return true;
  constexpr double share_of_gap = 0.25;
  return order == NodeOrder::plunging && bound - best <= share_of_gap * (node_.incumbent.cutoff() - best);
}

Tally Explorer::tally() const {
  return {nodes_, node_.lp.iterations(), open_.size() + points_.size(), open_.bytes() + points_.bytes(),
          std::min({open_.least_bound(), points_.least_bound(), current_ ? current_->bound : infinity,
                    unresolved_bound_})};
}

void Explorer::pass_points_to(Explorer& lead) {
  while (!points_.empty()) {
    OpenNode point = points_.pop();
    if (point.bound <= lead.node_.incumbent.cutoff()) lead.open_.push_on_stack(std::move(point));
  }
}

SearchResult Explorer::summary() const {
  SearchResult result = root_;
  result.cuts = solver_.cut_counts();
  return result;
}

}  // namespace sheaf
