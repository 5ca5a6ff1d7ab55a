#include "sheaf/network/search.hpp"

#include "sheaf/network/cut_branching.hpp"
#include "sheaf/network/cuts/separators.hpp"
#include "sheaf/network/formulation.hpp"
#include "sheaf/network/heuristics/insertion.hpp"

namespace sheaf::network {
namespace {

// Judges a point by the plan that it describes, with exact loads.
class RecordIncumbent final : public Incumbent {
public:
  RecordIncumbent(const Model& model, const Variables& variables, Record& record)
      : Incumbent(model), variables_(variables), record_(record) {
    set_granularity(0);  // the record rounds bounds itself
    catch_up();
  }

  Verdict offer(std::span<const double> point) override {
    const Plan plan = variables_.plan_of(point);
    const bool improved = record_.offer(plan);
    catch_up();
    if (improved) return Verdict::improved;
    return cost_of(variables_.network(), plan) < infinity ? Verdict::no_better : Verdict::infeasible;
  }

  double cutoff() const override { return record_.cutoff(); }

  void catch_up() { assume(record_.cost()); }

private:
  const Variables& variables_;
  Record& record_;
};

// Sends each commodity along the arcs that the point favours.
class PathRounding final : public Heuristic {
public:
  PathRounding(const Variables& variables, const SearchSetup& setup, Record& record,
               RecordIncumbent& incumbent)
      : variables_(variables), setup_(setup), record_(record), incumbent_(incumbent) {}

  bool search(Node& node) override {
    const Network& network = variables_.network();
    const auto length = [&](int a, int k) {
      const int column =
          variables_.has_paths() ? variables_.x(a, k) : variables_.y(a, network.commodity(k).tree);
      return std::max(0.0, 1 - value_at(node.values, column));
    };
    record_.offer(complete_plan(network, {}, node.run, length).plan);
    if (setup_.meanwhile) setup_.meanwhile(node.lp.iterations());
    incumbent_.catch_up();
    return false;
  }

private:
  const Variables& variables_;
  const SearchSetup& setup_;
  Record& record_;
  RecordIncumbent& incumbent_;
};

class NoIncumbent final : public Incumbent {
public:
  using Incumbent::Incumbent;
  Verdict offer(std::span<const double> /*point*/) override { return Verdict::infeasible; }
};

Model model_for_search(const Variables& variables, const SearchSetup& setup) {
  const Model exact = formulate(variables, setup.strengthen);
  Model model;
  for (int j = 0; j < exact.column_count(); ++j) model.add_column(exact.column(j));
  for (int i = 0; i < exact.row_count(); ++i) {
    const RowView view = exact.row(i);
    Row row{{view.terms.begin(), view.terms.end()}, view.lower, view.upper};
    avoid_tiny_coefficients(row);
    model.add_row(std::move(row));
  }
  return model;
}

// On these LPs our own revised simplex is faster than GLPK's, and heeds a signal sooner.
std::unique_ptr<LpEngine> engine_for(const Model& model, const SearchSetup& setup) {
  const bool is_sparse = setup.engine == EngineChoice::automatic &&
                         !suits_dense_engine(model.row_count(), model.column_count(), model.nonzero_count());
  return make_engine(model, is_sparse ? EngineChoice::sparse : setup.engine);
}

Plugins plugins_for(const Variables& variables, const Model& model, const SearchSetup& setup) {
  Plugins plugins{std::make_unique<CutBranching>(variables, model, setup.cut_branching)};
  for (const auto& choice : cut_classes) {
    if (setup.cuts.has(choice.kind) && choice.fits(variables.formulation())) {
      plugins.separators.push_back(make_separator(choice.kind, variables));
    }
  }
  return plugins;
}

}  // namespace

SearchResult search_plans(const Variables& variables, const SearchSetup& setup, Record& record, Run& run) {
  const Model model = model_for_search(variables, setup);
  const std::unique_ptr<LpEngine> lp = engine_for(model, setup);
  RecordIncumbent incumbent(model, variables, record);
  const auto exact_plugins = [&] {
    Plugins own = plugins_for(variables, model, setup);
    own.separators.push_back(make_false_plan_separator(variables));
    return own;
  };
  Plugins plugins = exact_plugins();
  plugins.heuristics.push_back(std::make_unique<PathRounding>(variables, setup, record, incumbent));
  SearchOptions options;
  options.cuts = {.root_rounds = 200, .tree_rounds = 2, .max_depth = std::numeric_limits<int>::max()};
  options.order = NodeOrder::best_bound;  // plans come from annealing, so the search works on the bound
  options.team.equip_helper = [&] { return HelperTools{engine_for(model, setup), exact_plugins()}; };
  options.witness = setup.witness;
  options.open_nodes_per_shard = usual_nodes_per_shard;
  SearchResult result = branch_and_cut(model, *lp, incumbent, plugins, options, run);
  record.raise_bound(result.bound);
  return result;
}

SearchResult relax(const Variables& variables, const SearchSetup& setup, Run& run) {
  const Model model = model_for_search(variables, setup);
  const std::unique_ptr<LpEngine> lp = engine_for(model, setup);
  NoIncumbent incumbent(model);
  Plugins plugins = plugins_for(variables, model, setup);
  constexpr int endless = 10'000;
  SearchOptions options;
  options.cuts = {.root_rounds = endless, .stalled_rounds = endless, .min_efficacy = 0};
  Limits limits = run.limits();
  limits.root_only = true;
  Run root_run = run.with_limits(limits);
  return branch_and_cut(model, *lp, incumbent, plugins, options, root_run);
}

}  // namespace sheaf::network
