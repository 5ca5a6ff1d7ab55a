#include "sheaf/search/branch_and_cut.hpp"

#include <new>

#include "sheaf/lp/engine_choice.hpp"
#include "sheaf/search/node_solver.hpp"

namespace sheaf {
namespace {

// Chooses the next node, keeps the proven bound and watches the limits.
class TreeSearch {
public:
  TreeSearch(const Node& node, Plugins& plugins, const SearchOptions& options)
      : node_(node), options_(options), log_(node_, options), solver_(node_, plugins, options, log_) {}

  SearchResult explore() {
    try {
      while (!stop_ && take_next()) visit();
    } catch (const std::bad_alloc&) {
      stop_ = Stop::memory;
    }
    result_.cuts = solver_.cut_counts();
    result_.bound = proven_bound();
    const bool has_solution = node_.incumbent.value() < infinity;
    if (is_settled()) {
      result_.status = has_solution ? Status::optimal : Status::infeasible;
    } else {
      result_.status = has_solution ? Status::feasible : Status::unknown;
      result_.stop = stop_.value_or(Stop::done);
    }
    return std::move(result_);
  }

  bool root_is_unbounded() const { return root_is_unbounded_; }

private:
  double least_open_bound() const {
    return std::min({open_.least_bound(), current_ ? current_->bound : infinity, unresolved_bound_});
  }

  bool is_settled() const {
    return least_open_bound() == infinity || least_open_bound() > node_.incumbent.cutoff();
  }

  double proven_bound() const {
    const Incumbent& incumbent = node_.incumbent;
    return is_settled() ? incumbent.value()
                        : std::min(incumbent.value(), incumbent.round_bound(least_open_bound()));
  }

  std::optional<Stop> limit_reached() const {
    const Run& run = node_.run;
    if (result_.nodes >= run.limits().nodes) return Stop::nodes;
    if (static_cast<double>(node_.lp.iterations()) >= options_.iterations) return Stop::nodes;
    if (open_.bytes() > run.limits().memory) return Stop::memory;
    const double settled = options_.settled_objective;
    if (run.limits().gap > 0 &&
        run.gap_reached(node_.incumbent.value() + settled, proven_bound() + settled)) {
      return Stop::gap;
    }
    return run.interruption();
  }

  // Makes current_ a node worth solving, with the engine at its parent's relaxation.
  bool take_next() {
    const double cutoff = node_.incumbent.cutoff();
    if (cutoff < last_cutoff_) open_.discard_above(last_cutoff_ = cutoff);
    while (!current_ || current_->bound > cutoff) {
      current_.reset();
      if (open_.empty()) return false;
      current_ = open_.pop();
    }
    stop_ = limit_reached();
    if (stop_) return false;
    if (current_->state) node_.lp.restore(*current_->state);
    current_->state.reset();
    return true;
  }

  void visit() {
    OpenNode& open = *current_;
    node_.number = result_.nodes;
    NodeOutcome outcome = solver_.solve(open);
    open.bound = outcome.bound;
    if (open.depth == 0) note_root(outcome);
    if (outcome.fate == NodeFate::unresolved && outcome.lp_status == LpStatus::limit) {
      stop_ = node_.run.interruption().value_or(Stop::time);
      return;
    }
    ++result_.nodes;
    if (options_.on_node)
      options_.on_node({node_.number, open.parent, open.restriction(), outcome.fate, outcome.bound});
    if (outcome.fate == NodeFate::branched) {
      make_children(std::move(outcome));
    } else {
      if (outcome.fate == NodeFate::unresolved)
        unresolved_bound_ = std::min(unresolved_bound_, outcome.bound);
      current_.reset();
    }
    if (node_.run.logging()) log_.after_node(result_.nodes, open_.size(), proven_bound());
  }

  void note_root(const NodeOutcome& outcome) {
    result_.root_bound = outcome.bound;
    result_.root_cuts = solver_.root_cuts();
    root_is_unbounded_ = outcome.lp_status == LpStatus::unbounded;
    if (node_.run.limits().root_only) stop_ = Stop::root;
  }

  // current_ stays in place until both children are safe, so that the bound holds if memory runs out.
  void make_children(NodeOutcome outcome) {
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
    const bool depth_first = options_.order == NodeOrder::depth_first || is_crowded();
    const auto set_aside = [&](Side side) {
      if (!outcome.state) outcome.state = node_.lp.save();
      OpenNode node = child(side);
      node.state = outcome.state;
      depth_first ? open_.push_on_stack(std::move(node)) : open_.push_by_bound(std::move(node));
    };

    if (!branch.hopeless) set_aside(opposite(first));
    if (depth_first || dive_goes_on(outcome.bound)) {
      current_ = child(first);
    } else {
      set_aside(first);
      current_.reset();
    }
  }

  bool is_crowded() const {
    constexpr double a_few = 16;
    return open_.bytes() > std::min(options_.open_node_bytes, node_.run.limits().memory / 2) ||
           static_cast<double>(open_.size()) >
               a_few + options_.open_node_share * static_cast<double>(result_.nodes);
  }

  bool dive_goes_on(double bound) const {
    const double best = open_.least_bound();
    if (bound <= best || options_.order == NodeOrder::diving) return true;
    if (options_.order == NodeOrder::best_bound) return false;
    constexpr double share_of_gap = 0.25;
    return bound - best <= share_of_gap * (node_.incumbent.cutoff() - best);
  }

  Node node_;
  const SearchOptions& options_;
  SearchLog log_;
  NodeSolver solver_;
  OpenNodes open_;
  std::optional<OpenNode> current_ = OpenNode{};
  double unresolved_bound_ = infinity;  // the least over nodes that could be neither solved nor split
  double last_cutoff_ = infinity;
  bool root_is_unbounded_ = false;
  std::optional<Stop> stop_;
  SearchResult result_;
};

// With rational data, a model whose relaxation is unbounded is unbounded itself if it has any solution.
SearchResult settle_unbounded(const Model& model, Plugins& plugins, Run& run) {
  Model costless = model;
  for (int j = 0; j < model.column_count(); ++j) costless.column(j).cost = 0;
  const std::unique_ptr<LpEngine> lp = make_engine(costless);
  Incumbent any_solution(costless);
  Run quiet = run.nested(run.limits().nodes);
  SearchResult result = TreeSearch({costless, *lp, any_solution, quiet}, plugins, {}).explore();
  if (result.status == Status::infeasible) return result;
  result.bound = result.root_bound = -infinity;
  if (any_solution.value() < infinity) {
    result.status = Status::unbounded;
    result.stop = Stop::done;
  }
  return result;
}

}  // namespace

SearchResult branch_and_cut(const Model& model, LpEngine& lp, Incumbent& incumbent, Plugins& plugins,
                            const SearchOptions& options, Run& run) {
  TreeSearch search({model, lp, incumbent, run}, plugins, options);
  SearchResult result = search.explore();
  return search.root_is_unbounded() ? settle_unbounded(model, plugins, run) : result;
}

}  // namespace sheaf
