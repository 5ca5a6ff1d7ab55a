#include "sheaf/cover/tree_search.hpp"

#include <algorithm>

#include "sheaf/cover/tableau_rule.hpp"
#include "sheaf/lp/gradient/engine.hpp"

namespace sheaf::cover {
namespace {

// Lets the record judge every point, so that costs are compared exactly.
class RecordIncumbent final : public Incumbent {
public:
  RecordIncumbent(const Model& model, const Subproblem& problem, Record& record)
      : Incumbent(model), problem_(problem), record_(record) {
    set_granularity(problem.scale.is_exact() ? 1 : 0);
    catch_up();
  }

  Verdict offer(std::span<const double> point) override {
    const auto is_chosen = [&](int j) { return point[j] > 0.5; };
    for (int i = 0; i < problem_.row_count(); ++i) {
      if (std::ranges::none_of(problem_.rows[i], is_chosen)) return Verdict::infeasible;
    }
    std::vector<int> cover;
    for (int j = 0; j < problem_.column_count(); ++j) {
      if (is_chosen(j)) cover.push_back(j);
    }
    if (!record_.offer(problem_, cover)) return Verdict::no_better;
    catch_up();
    return Verdict::improved;
  }

  double cutoff() const override { return cutoff_; }

  void catch_up() {
    cutoff_ = record_.cutoff(problem_);
    if (const auto& value = record_.value()) keep({}, problem_.scale.approximate(*value));
  }

private:
  const Subproblem& problem_;
  Record& record_;
  double cutoff_ = infinity;
};

// Gives the local search a share of what the LP engine has spent: an eighth at first, and less once it has
// had time for the covers that are easy to find.
class Companion final : public Heuristic {
public:
  Companion(LocalSearch& search, Record& record, RecordIncumbent& incumbent, const Subproblem& problem)
      : search_(search),
        record_(record),
        incumbent_(incumbent),
        work_per_iteration_(static_cast<std::int64_t>(problem.rows.item_count()) / 100 + 1) {}

  bool search(Node& node) override {
    constexpr std::int64_t least_slice = 100'000;
    constexpr std::int64_t youth = 20'000;  // iterations
    const std::int64_t due =
        (node.lp.iterations() - paid_iterations_) * work_per_iteration_ / (paid_iterations_ < youth ? 1 : 3);
    if (due < least_slice) return false;
    paid_iterations_ = node.lp.iterations();
    if (search_.search(record_, due, node.run)) incumbent_.catch_up();
    return false;
  }

private:
  LocalSearch& search_;
  Record& record_;
  RecordIncumbent& incumbent_;
  std::int64_t work_per_iteration_;
  std::int64_t paid_iterations_ = 0;
};

// Single precision needs costs of like size, and covers whose values differ by more than its noise.
Precision precision_for(const Subproblem& problem) {
  constexpr double dearest_column = 1e4;
  return std::ranges::max(problem.cost) <= dearest_column ? Precision::single : Precision::full;
}

// Under a narrow gap, what a bound falls short would multiply the nodes. The engine's matrices of bits must
// not be nearly all zeros, and its steps are in single precision.
bool suits_gradient_engine(const Subproblem& problem, double bound, double cutoff) {
  constexpr double least_gap = 0.015;
  constexpr double least_density = 0.005;
  constexpr double most_entries = 2e7;
  constexpr double dearest_column = 1e7;
  const double entries = 1.0 * problem.row_count() * problem.column_count();
  return cutoff >= bound * (1 + least_gap) && problem.scale.is_exact() &&
         std::ranges::max(problem.cost) <= dearest_column && entries <= most_entries &&
         static_cast<double>(problem.rows.item_count()) >= least_density * entries;
}

}  // namespace

SearchResult search_tree(const Subproblem& problem, double bound, const Options& options, Record& record,
                         LocalSearch* companion, Run& run) {
  const Model model = to_model(problem.rows, problem.cost);
  const bool own_rule = options.branching.rule == Rule::automatic;
  const bool by_gradient = own_rule && options.engine == EngineChoice::automatic && !options.plain &&
                           !run.limits().root_only &&
                           suits_gradient_engine(problem, bound, record.cutoff(problem));
  const auto new_engine = [&] {
    std::unique_ptr<LpEngine> lp = make_engine(model, options.engine, precision_for(problem));
    return by_gradient ? gradient::make_engine(model, std::move(lp)) : std::move(lp);
  };
  const auto new_plugins = [&] {
    return Plugins{own_rule ? std::make_unique<TableauRule>(model)
                            : make_branching_rule(model, options.branching)};
  };
  // On a large covering, each of these takes long enough for a limit to fall in it.
  if (const std::optional<Stop> stop = run.interruption()) return {.stop = *stop};
  const std::unique_ptr<LpEngine> lp = new_engine();
  if (const std::optional<Stop> stop = run.interruption()) return {.stop = *stop};
  Plugins plugins = new_plugins();
  RecordIncumbent incumbent(model, problem, record);
  if (companion != nullptr) {
    plugins.heuristics.push_back(std::make_unique<Companion>(*companion, record, incumbent, problem));
  }
  SearchOptions search;
  search.team.equip_helper = [&] { return HelperTools{new_engine(), new_plugins()}; };
  // The subtrees of a covering are regular, so a small top divides them evenly.
  search.open_nodes_per_shard = usual_nodes_per_shard / 3;
  search.witness = options.witness;
  search.strict = true;
  search.order = NodeOrder::diving;
  search.log_scale = problem.scale.approximate_unit(problem.instance->costs.places());
  search.settled_objective = problem.scale.approximate_base();
  // With a good cover in hand the order hardly changes the tree, and depth first keeps the tableaus in the
  // cache.
  constexpr double open_node_share = 0.01;
  if (!options.plain) search.open_node_share = open_node_share;
  return branch_and_cut(model, *lp, incumbent, plugins, search, run);
}

}  // namespace sheaf::cover
