#include "sheaf/mip/search.hpp"

#include "sheaf/cuts/separators.hpp"
#include "sheaf/mip/incumbents.hpp"
#include "sheaf/mip/plugins.hpp"
#include "sheaf/search/branch_and_cut.hpp"
#include "sheaf/search/watch.hpp"

namespace sheaf::mip {
namespace {

// What a search may do beyond its Options. Neighbourhoods get little.
struct Effort {
  int restarts = 3;
  int cut_rounds = 30;
  bool neighbourhoods = true;
  double iterations = infinity;
};

Summary presolve_and_search(const Model& model, Incumbent& incumbent, Options options, const Effort& effort,
                            Run& run);

double size_of(const Model& model) {
  constexpr double overhead = 200;
  return overhead + model.row_count() + model.column_count();
}

// Cuts widen a tableau, and few columns get fixed on the way down, so the dense engine pays on fewer models
// here.
EngineChoice choose_engine(const Model& model, EngineChoice wish) {
  if (wish != EngineChoice::automatic) return wish;
  constexpr std::size_t small_tableau = 40'000;
  constexpr std::size_t entries_per_nonzero = 15;
  const std::size_t rows = model.row_count();
  const std::size_t columns = model.column_count();
  const bool dense = suits_dense_engine(rows, columns, model.nonzero_count()) &&
                     std::min(rows, columns) * columns <=
                         std::max(small_tableau, entries_per_nonzero * model.nonzero_count());
  return dense ? EngineChoice::dense : EngineChoice::sparse;
}

NeighbourhoodOutcome solve_neighbourhood(const Model& part, Node& node, double iterations) {
  constexpr std::int64_t nodes = 500;
  Run nested = node.run.nested(nodes);
  const Effort effort{.restarts = 0, .cut_rounds = 5, .neighbourhoods = false, .iterations = iterations};
  const Summary summary = presolve_and_search(part, node.incumbent, {}, effort, nested);
  return {summary.settled, summary.work / size_of(part)};
}

// Each may take a pass over the matrix, and an interrupted search needs none of them.
Plugins make_plugins(const Model& model, const Options& options, const Effort& effort, const Run& run) {
  Plugins plugins{make_branching_rule(model, options.branching)};
  if (options.cuts) {
    for (const auto make :
         {make_implied_bound_separator, make_clique_separator, make_lifted_cover_separator,
          make_flow_path_separator, make_mir_separator, make_zero_half_separator, make_gomory_separator}) {
      if (!run.interrupted()) plugins.separators.push_back(make(model));
    }
  }
  if (options.plain || run.interrupted()) return plugins;
  plugins.propagators.push_back(make_bound_propagator(model));
  plugins.heuristics.push_back(make_rounding(model));
  plugins.heuristics.push_back(make_diving(model));
  if (effort.neighbourhoods)
    plugins.heuristics.push_back(make_neighbourhood_search(solve_neighbourhood, options.start));
  return plugins;
}

class ModelSearch {
public:
  ModelSearch(const Model& model, Incumbent& incumbent, const Options& options, const Effort& effort,
              Run& run)
      : model_(model),
        incumbent_(incumbent),
        options_(options),
        effort_(effort),
        run_(run),
        lp_(make_engine(model, choose_engine(model, options.engine))),
        plugins_(make_plugins(model, options, effort, run)) {
    settings_.iterations = settings_.cuts.iterations = effort.iterations;
    settings_.cuts.root_rounds = effort.cut_rounds;
    constexpr double max_parallelism = 0.9;
    settings_.cuts.max_parallelism = max_parallelism;
    settings_.open_nodes_per_shard = usual_nodes_per_shard;
    settings_.witness = options.witness;
    settings_.team.equip_helper = [&model, &options] {
      HelperTools tools{make_engine(model, choose_engine(model, options.engine)),
                        {make_branching_rule(model, options.branching)}};
      if (!options.plain) tools.plugins.propagators.push_back(make_bound_propagator(model));
      return tools;
    };
  }

  Summary solve() {
    if (effort_.restarts == 0)
      return summarise(branch_and_cut(model_, *lp_, incumbent_, plugins_, settings_, run_));
    Limits root_limits = run_.limits();
    root_limits.root_only = true;
    Run root_run = run_.with_limits(root_limits);
    if (root_limits.nodes > 0 && !run_.interrupted())
      lp_->solve({.cutoff = incumbent_.cutoff(), .run = &run_});
    const double uncut_bound = lp_->bound();
    uncut_ = lp_->save();
    SearchResult root = branch_and_cut(model_, *lp_, incumbent_, plugins_, settings_, root_run);
    root.bound = std::max(root.bound, std::min(incumbent_.round_bound(uncut_bound), incumbent_.value()));
    if (root.stop != Stop::root || root.status == Status::unbounded) return summarise(root);
    Summary summary = summarise(root);
    try {
      if (!cuts_pay(root, root.root_bound - uncut_bound)) drop_cuts(root);
      uncut_.reset();
      if (restart_pays()) {
        summary = restart(root);
      } else if (!run_.limits().root_only) {
        settings_.cuts.root_rounds = 0;
        summary = summarise(branch_and_cut(model_, *lp_, incumbent_, plugins_, settings_, run_));
      }
    } catch (const std::bad_alloc&) {
      summary.stop = Stop::memory;  // the root's bound stands
    }
    summary.bound = std::max(summary.bound, root.bound);
    summary.nodes = std::max(summary.nodes, root.nodes);
    return summary;
  }

private:
  Summary summarise(const SearchResult& result) const {
    return {result.status == Status::optimal || result.status == Status::infeasible,
            result.status == Status::unbounded,
            result.stop,
            result.bound,
            result.nodes,
            static_cast<double>(lp_->iterations()) * size_of(model_)};
  }

  // They slow every node by about their share of the non-zeros, and must close some of the gap in return.
  bool cuts_pay(const SearchResult& root, double gain) const {
    const double gap = incumbent_.value() - root.root_bound + gain;
    if (root.root_cuts.empty() || !(gap < infinity)) return true;
    std::size_t added = 0;
    for (const std::shared_ptr<const Row>& cut : root.root_cuts) added += cut->terms.size();
    const double share = static_cast<double>(added) / static_cast<double>(added + model_.nonzero_count());
    constexpr double price = 0.2;
    return gain > price * share * gap;
  }

  // The columns that the root has fixed stay so.
  void drop_cuts(SearchResult& root) {
    const std::vector<double> lower(lp_->lower().begin(), lp_->lower().end());
    const std::vector<double> upper(lp_->upper().begin(), lp_->upper().end());
    lp_->restore(*uncut_);
    for (int j = 0; j < model_.column_count(); ++j) lp_->tighten(j, lower[j], upper[j]);
    root.root_cuts.clear();
  }

  bool restart_pays() const {
    int integers = 0;
    int fixed = 0;
    for (int j = 0; j < model_.column_count(); ++j) {
      if (!model_.column(j).integer) continue;
      ++integers;
      if (lp_->lower()[j] == lp_->upper()[j]) ++fixed;
    }
    constexpr double least_share = 0.1;
    return fixed > least_share * integers;
  }

  Summary restart(const SearchResult& root) {
    Model tightened = model_;
    for (int j = 0; j < model_.column_count(); ++j) {
      tightened.column(j).lower = lp_->lower()[j];
      tightened.column(j).upper = lp_->upper()[j];
    }
    for (const std::shared_ptr<const Row>& cut : root.root_cuts) tightened.add_row(*cut);
    plugins_ = {};
    lp_.reset();
    Effort effort = effort_;
    --effort.restarts;
    effort.cut_rounds = Effort{}.cut_rounds / 3;
    return presolve_and_search(tightened, incumbent_, options_, effort, run_);
  }

  const Model& model_;
  Incumbent& incumbent_;
  const Options& options_;
  Effort effort_;
  Run& run_;
  std::unique_ptr<LpEngine> lp_;
  std::shared_ptr<const LpState> uncut_;  // the root before its cuts
  Plugins plugins_;
  SearchOptions settings_;
};

Summary presolve_and_search(const Model& model, Incumbent& incumbent, Options options, const Effort& effort,
                            Run& run) {
  retire_if_matched(options.witness, model, incumbent);
  const std::optional<Presolved> presolved = presolve(model, run, options.witness);
  if (!presolved) return {.settled = true};
  if (const std::optional<Stop> stop = run.interruption()) return {.stop = *stop};
  const Model& reduced = presolved->model;
  run.log("presolve", {{"rows", std::int64_t{reduced.row_count()}},
                       {"columns", std::int64_t{reduced.column_count()}},
                       {"nonzeros", static_cast<std::int64_t>(reduced.nonzero_count())}});
  PresolvedIncumbent mapped(*presolved, incumbent);
  if (!options.start.empty()) options.start = presolved->postsolve.project(options.start);
  options.witness = presolved->witness;
  return ModelSearch(reduced, mapped, options, effort, run).solve();
}

}  // namespace

Summary search(const Model& model, Incumbent& incumbent, const Options& options, Run& run) {
  if (options.presolve && !options.plain) return presolve_and_search(model, incumbent, options, {}, run);
  return ModelSearch(model, incumbent, options, {.restarts = 0}, run).solve();
}

}  // namespace sheaf::mip
