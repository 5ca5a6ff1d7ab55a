#include "sheaf/search/branch_and_cut.hpp"

#include <new>

#include "sheaf/lp/engine_choice.hpp"
#include "sheaf/search/team.hpp"
#include "sheaf/search/tree_top.hpp"

namespace sheaf {
namespace {

// Takes a search through its phases, keeps the proven bound and watches the limits.
class TreeSearch {
public:
  TreeSearch(const Node& node, Plugins& plugins, const SearchOptions& options)
      : node_(node), options_(options), lead_(node, plugins, options, Role::lead) {}

  SearchResult explore() {
    try {
      if (options_.open_nodes_per_shard > 0 && limits().shard.count > 1) split();
      while (goes_on()) advance();
    } catch (const std::bad_alloc&) {
      stop_ = Stop::memory;
    }
    SearchResult result = lead_.summary();
    if (team_) team_->add_helpers_cuts(result.cuts);
    result.nodes = tally().nodes;
    result.bound = proven_bound();
    const bool has_solution = node_.incumbent.value() < infinity;
    if (is_settled()) {
      result.status = has_solution ? Status::optimal : Status::infeasible;
    } else {
      result.status = has_solution ? Status::feasible : Status::unknown;
      result.stop = stop_.value_or(Stop::done);
    }
    return result;
  }

  bool root_is_unbounded() const { return lead_.root_is_unbounded(); }

private:
  const Limits& limits() const { return node_.run.limits(); }

  Tally tally() const {
    Tally total = team_ ? team_->tally() : lead_.tally();
    if (top_) total += top_->tally();
    return total;
  }

  bool is_settled() const {
    const double bound = tally().least_bound;
    return bound == infinity || bound > node_.incumbent.cutoff();
  }

  double proven_bound() const {
    const Incumbent& incumbent = node_.incumbent;
    return is_settled() ? incumbent.value()
                        : std::min(incumbent.value(), incumbent.round_bound(tally().least_bound));
  }

  std::optional<Stop> limit_reached() const {
    const Tally now = tally();
    if (now.nodes >= limits().nodes) return Stop::nodes;
    if (static_cast<double>(now.iterations) >= options_.iterations) return Stop::nodes;
    if (now.open_bytes > limits().memory) return Stop::memory;
    const double settled = options_.settled_objective;
    if (limits().gap > 0 &&
        node_.run.gap_reached(node_.incumbent.value() + settled, proven_bound() + settled)) {
      return Stop::gap;
    }
    return node_.run.interruption();
  }

  bool goes_on() {
    if (!stop_) stop_ = team_ ? team_->stop() : lead_.stop();
    if (stop_ || !(team_ ? team_->has_next() : lead_.has_next())) return false;
    stop_ = limit_reached();
    return !stop_;
  }

  void advance() {
    if (team_) {
      team_->visit(limits().nodes - tally().nodes);
    } else {
      lead_.visit();
      if (helpers_pay()) team_.emplace(lead_, node_, options_);
    }
    log();
  }

  bool helpers_pay() const {
    if (limits().threads < 2 || !options_.team.equip_helper || options_.on_node || options_.witness)
      return false;
    const Tally now = tally();
    return now.open_nodes > 1 && now.work() >= options_.team.work_alone;
  }

  void log() {
    if (!node_.run.logging()) return;
    const Tally now = tally();
    lead_.log().after_node(now.nodes, now.open_nodes, now.iterations, proven_bound());
  }

  // Grows the top of the tree, and keeps only this shard's open nodes.
  void split() {
    const Shard shard = limits().shard;
    const std::size_t wanted = static_cast<std::size_t>(shard.count) * options_.open_nodes_per_shard;
    TreeTop& top = top_.emplace(lead_, node_.incumbent, shard);
    while (goes_on() && tally().open_nodes < wanted) {
      top.grow();
      log();
    }
    if (stop_ || !lead_.has_next()) {
      top.give_up();
    } else {
      const auto open = static_cast<std::int64_t>(tally().open_nodes);
      node_.run.note_split(top.deal());
      const auto kept = static_cast<std::int64_t>(tally().open_nodes);
      node_.run.log("split", {{"nodes", tally().nodes}, {"open", open}, {"kept", kept}});
    }
    top_.reset();
  }

  Node node_;
  const SearchOptions& options_;
  Explorer lead_;
  std::optional<Team> team_;
  std::optional<TreeTop> top_;  // stays if memory runs out there, and so keeps the bound true
  std::optional<Stop> stop_;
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
