#include "sheaf/pack/lp_search.hpp"

#include <numeric>

#include "sheaf/cuts/separators.hpp"
#include "sheaf/search/branch_and_cut.hpp"

namespace sheaf::pack {
namespace {

// Leaves the comparison of packings to Progress, which is exact.
class PackingIncumbent final : public Incumbent {
public:
  PackingIncumbent(const Model& model, Progress& progress) : Incumbent(model), progress_(progress) {
    set_granularity(1);
    catch_up();
  }

  Verdict offer(std::span<const double> point) override {
    const std::vector<double> candidate = rounded(point);
    for (int i = 0; i < model().row_count(); ++i) {
      if (activity(model().row(i).terms, candidate) > 1) return Verdict::infeasible;
    }
    std::vector<int> columns;
    for (int j = 0; j < model().column_count(); ++j) {
      if (candidate[j] == 1) columns.push_back(j);
    }
    if (!progress_.offer(columns)) return Verdict::no_better;
    catch_up();
    return Verdict::improved;
  }

  double cutoff() const override { return value() - 1 + tolerance::integrality; }

  void catch_up() { assume(-static_cast<double>(progress_.to_beat())); }

private:
  Progress& progress_;
};

// Rounds the node's point and improves it by local search, for a share of the LP's work.
class GuidedLocalSearch final : public Heuristic {
public:
  GuidedLocalSearch(const Problem& problem, LocalSearch& local_search, PackingIncumbent& incumbent)
      : problem_(problem), local_search_(local_search), incumbent_(incumbent) {}

  bool search(Node& node) override {
    constexpr double share = 0.1;
    if (node.depth > 0 &&
        spent_ > share * work_per_iteration(problem_) * static_cast<double>(node.lp.iterations()))
      return false;
    std::vector<int> order(problem_.column_count());
    std::iota(order.begin(), order.end(), 0);
    const std::span<const double> reduced = node.lp.reduced_costs();
    std::stable_sort(order.begin(), order.end(), [&](int a, int b) {
      return std::pair{-node.values[a], reduced[a]} < std::pair{-node.values[b], reduced[b]};
    });
    local_search_.fill(order);
    // Most runs are short; one in 2^k is 2^k times as long.
    constexpr std::int64_t work_per_column = 100;
    const std::int64_t work = work_per_column * problem_.column_count() << std::countr_zero(++calls_);
    local_search_.advance(work);
    spent_ += static_cast<double>(work);
    incumbent_.catch_up();
    return false;
  }

private:
  const Problem& problem_;
  LocalSearch& local_search_;
  PackingIncumbent& incumbent_;
  std::uint64_t calls_ = 0;
  double spent_ = 0;
};

Model weighted_model(const Problem& problem) {
  Model model;
  model.sense = Sense::maximize;
  for (const Weight weight : problem.weights) model.add_column(Column::binary(static_cast<double>(weight)));
  add_packing_rows(problem.rows, model);
  return model;
}

// Few columns of a packing get fixed by their reduced costs, so only a small tableau pays.
EngineChoice engine_for(const Model& model, EngineChoice wish) {
  constexpr double largest_tableau = 100'000;
  const double entries =
      static_cast<double>(std::min(model.row_count(), model.column_count())) * model.column_count();
  return wish == EngineChoice::automatic && entries > largest_tableau ? EngineChoice::sparse : wish;
}

// What is left of the user's limits. Progress announces solutions itself, so the search's own news is
// dropped.
Run remaining_run(Run& run, const Progress& progress) {
  Limits limits = run.limits();
  limits.seconds = run.seconds_left();
  limits.nodes -= progress.nodes();
  const LogSink forward = [&run](const LogEvent& event) {
    if (event.name != "incumbent") run.log(event.name, event.fields);
  };
  return Run(limits, run.random().next(), run.logging() ? forward : LogSink());
}

SearchOptions search_options(const Problem& problem, double work, const Progress& progress) {
  SearchOptions options{.strict = true, .log_scale = progress.weight_unit()};
  options.settled_objective = -progress.taken_weight();
  options.iterations = options.cuts.iterations = work / work_per_iteration(problem);
  constexpr int rounds = 30;
  constexpr int cuts_per_round = 100;
  options.cuts.root_rounds = rounds;
  options.cuts.per_round = cuts_per_round;
  return options;
}

}  // namespace

double work_per_iteration(const Problem& problem) {
  return 500 + static_cast<double>(problem.rows.item_count());
}

std::optional<Stop> search_with_lp(const Problem& problem, const Options& options, double work,
                                   LocalSearch* local_search, Progress& progress, Run& run) {
  const Model model = weighted_model(problem);
  const std::unique_ptr<LpEngine> lp = make_engine(model, engine_for(model, options.engine));
  PackingIncumbent incumbent(model, progress);
  BranchingOptions branching = options.branching;
  branching.down_is_freer = true;
  Plugins plugins{make_branching_rule(model, branching)};
  plugins.separators.push_back(make_clique_separator(model));
  plugins.separators.push_back(make_zero_half_separator(model));
  if (local_search != nullptr)
    plugins.heuristics.push_back(std::make_unique<GuidedLocalSearch>(problem, *local_search, incumbent));

  Run remaining = remaining_run(run, progress);
  SearchOptions search = search_options(problem, work, progress);
  search.witness = options.witness;
  search.team.equip_helper = [&] {
    return HelperTools{make_engine(model, engine_for(model, options.engine)),
                       {make_branching_rule(model, branching)}};
  };
  // An attempt on a budget takes turns with the clique search, which is then the one to be divided.
  if (work == infinity) search.open_nodes_per_shard = usual_nodes_per_shard;
  const SearchResult result = branch_and_cut(model, *lp, incumbent, plugins, search, remaining);
  if (const auto split = remaining.split()) run.note_split(*split);
  progress.count_nodes(result.nodes);
  if (-result.bound < static_cast<double>(progress.bound()))
    progress.tighten_bound(static_cast<Weight>(std::floor(-result.bound)));
  return result.stop == Stop::nodes ? progress.stop() : result.stop;
}

}  // namespace sheaf::pack
