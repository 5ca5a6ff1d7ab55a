#include "sheaf/knapsack/search.hpp"

#include "sheaf/knapsack/set_engine.hpp"

namespace sheaf::knapsack {
namespace {

// Best-first search is what the schemes are compared under, so it is kept up for long.
constexpr std::size_t best_first_bytes = std::size_t{1} << 30U;

// Judges points in exact arithmetic, and passes them on to the record.
class ExactIncumbent final : public Incumbent {
public:
  ExactIncumbent(const SearchModel& model, Record& record, SetEngine& engine)
      : Incumbent(model.model()), search_model_(model), record_(record), engine_(engine) {
    set_granularity(0);
    follow_record();
  }

  Verdict offer(std::span<const double> point) override {
    const BigProblem& problem = search_model_.problem();
    Selection selection = problem.origin.base;
    mpz_class profit;
    mpz_class weight;
    for (int j = 0; j < problem.size(); ++j) {
      if (std::rint(point[j]) == 0) continue;
      profit += problem.items[j].profit;
      weight += problem.items[j].weight;
      selection[problem.items[j].index] ^= 1U;
    }
    if (weight > problem.capacity) return Verdict::infeasible;
    if (!record_.keep(problem.origin.value_of(profit), selection)) return Verdict::no_better;
    follow_record();
    return Verdict::improved;
  }

  double cutoff() const override { return cutoff_; }

private:
  void follow_record() {
    const Origin& origin = search_model_.problem().origin;
    const mpz_class target = origin.profit_to_beat(record_.value());
    engine_.set_target(target);
    assume(search_model_.objective_of(record_.value()));
    const double rounded = search_model_.objective_of(origin.value_of(target));
    cutoff_ = rounded + 4 * std::numeric_limits<double>::epsilon() * std::abs(rounded);
  }

  const SearchModel& search_model_;
  Record& record_;
  SetEngine& engine_;
  double cutoff_ = infinity;
};

TreeNode describe(const NodeReport& report, const BigProblem& problem, SetEngine& engine, int places) {
  const Origin& origin = problem.origin;
  const SetRestriction& taken = report.restriction;
  TreeNode node{.number = report.number, .parent = report.parent, .side = taken.side, .fate = report.fate};
  for (const int j : taken.columns) {
    const int item = problem.items[j].index;
    (origin.base[item] != 0 ? node.negated : node.items).push_back(item);
  }
  std::sort(node.items.begin(), node.items.end());
  std::sort(node.negated.begin(), node.negated.end());
  node.limit = static_cast<int>(taken.threshold) + (taken.side == Side::up ? 1 : 0) -
               static_cast<int>(node.negated.size());

  const std::optional<mpq_class> profit =
      report.fate == NodeFate::infeasible ? std::nullopt : engine.exact_optimum();
  if (!profit) return node;
  constexpr int more_places = 4;
  const mpq_class value = (origin.offset + origin.unit * *profit) * power_of_ten(more_places);
  node.optimum = Decimal(floor_of(value + mpq_class(1, 2)), places + more_places);
  node.point.assign(origin.base.begin(), origin.base.end());
  for (int j = 0; j < problem.size(); ++j) {
    double& entry = node.point[problem.items[j].index];
    entry = std::abs(entry - engine.values()[j]);
  }
  return node;
}

}  // namespace

Stop search(BigProblem problem, const SearchPlan& plan, Record& record, Run& run) {
  const SearchModel model(std::move(problem));
  if (const std::optional<Stop> stop = run.interruption()) return *stop;
  SetEngine engine(model);
  ExactIncumbent incumbent(model, record, engine);
  const auto* const general_rule = std::get_if<BranchingOptions>(&plan.rule);
  Plugins plugins{general_rule != nullptr ? make_branching_rule(model.model(), *general_rule)
                                          : make_scheme_rule(std::get<SchemeOptions>(plan.rule), engine)};
  const bool takes_general_engine =
      general_rule != nullptr && plan.engine != EngineChoice::automatic && model.is_exact();
  const std::unique_ptr<LpEngine> general_engine =
      takes_general_engine ? make_engine(model.model(), plan.engine) : nullptr;

  SearchOptions options{.order = plan.order, .reduced_cost_fixing = plan.fixes_columns, .strict = true};
  options.witness = record.watch().within(model.problem());
  if (plan.order == NodeOrder::best_bound) options.open_node_bytes = best_first_bytes;
  options.log_scale = Decimal(mpz_class(1) << model.shift(), record.places()).to_double();
  if (plan.on_node && !general_engine) {
    options.on_node = [&](const NodeReport& report) {
      plan.on_node(describe(report, model.problem(), engine, record.places()));
    };
  }
  const SearchResult result = branch_and_cut(model.model(), general_engine ? *general_engine : engine,
                                             incumbent, plugins, options, run);
  record.count_nodes(result.nodes);
  if (!general_engine) run.log("engine", {{"probes", engine.probes()}, {"rational", engine.takeovers()}});
  if (result.status == Status::optimal) {
    record.close();
  } else if (std::isfinite(result.bound)) {
    record.limit(model.value_within(result.bound));
  }
  return result.stop;
}

}  // namespace sheaf::knapsack
