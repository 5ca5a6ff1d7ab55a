#include "sheaf/network/portfolio.hpp"

#include "sheaf/network/formulation.hpp"
#include "sheaf/network/heuristics/plan_rounds.hpp"
#include "sheaf/network/lagrangian/tree.hpp"
#include "sheaf/network/lagrangian/volume.hpp"
#include "sheaf/network/watch.hpp"

namespace sheaf::network {
namespace {

constexpr double first_moves_for_a_slot = 300;
constexpr double most_first_moves = 4e6;
constexpr double growth = 3;
constexpr double most_moves = 1e15;

constexpr double bytes_for_a_priced_pair = 64;
constexpr double most_priced_pairs = 2e7;
constexpr double bytes_for_a_nonzero = 150;
constexpr double most_nonzeros_unasked = 2e6;
constexpr double most_nonzeros = 1e7;

// The branch and cut suits small networks, and those of middle size whose relaxation is tight.
constexpr double most_pairs_for_any_search = 2500;
constexpr double most_pairs_for_a_tight_search = 10'000;
constexpr double tight_gap = 0.06;
constexpr std::size_t most_bytes_of_warm_starts = std::size_t{256} << 20U;

// The work for the bound, as a multiple of that for plans.
constexpr double most_lead = 8;
constexpr double least_lead = 0.25;

class Portfolio {
public:
  Portfolio(const Network& network, const Options& options, Record& record, Run& run)
      : network_(network),
        options_(options),
        methods_(methods_for(options)),
        formulation_(formulation_for(options)),
        record_(record),
        run_(run),
        watch_(network, record, options.witness),
        searches_(uses(Method::search) && search_fits()),
        team_(run.limits().threads),
        planner_(network, methods_, team_, record, run),
        pairs_(static_cast<double>(network.arc_count()) * network.commodity_count()),
        moves_(
            std::min(most_first_moves, first_moves_for_a_slot * static_cast<double>(network.slot_count()))) {}

  std::int64_t nodes() const { return effort_.nodes + tree_nodes(); }

  Effort run() {
    watch_.check_bound("the bound of full trucks");
    if (!options_.start.empty()) planner_.polish(moves_);
    const bool ends = searches_ || counts_nodes();
    do {
      play_round();
    } while (!record_.is_final() && (can_branch() || (ends ? !is_ready_for_search() : can_go_on())));
    // The root of the Lagrangian tree is the converged bound, and that of so large an LP may take minutes.
    if (run_.limits().root_only && has_tolls_for_a_tree() && !suits_search()) searches_ = false;
    if (searches_ && (asks_for_relaxation() ? !run_.interrupted() : !record_.is_final())) search();
    if (!searches_ && ends) effort_.stop = run_.limits().root_only ? Stop::root : Stop::nodes;
    const bool asks_for_search = uses(Method::search) && (options_.shapes_the_model() || options_.methods);
    if (asks_for_search && !searches_ && !has_tolls_for_a_tree()) effort_.stop = Stop::memory;
    if (run_.gap_reached(record_.cost(), record_.bound())) effort_.stop = Stop::gap;
    effort_.nodes = nodes();
    effort_.stop = run_.interruption().value_or(effort_.stop);
    return std::move(effort_);
  }

private:
  bool uses(Method method) const { return methods_.has(method); }
  bool counts_nodes() const { return run_.limits().root_only || run_.limits().nodes != Limits().nodes; }
  bool asks_for_relaxation() const { return run_.limits().root_only && options_.shapes_the_model(); }

  bool is_ascending() const { return volume_ && !volume_->has_converged(); }

  std::int64_t tree_nodes() const { return tree_ ? tree_->nodes() : 0; }

  bool has_tolls_for_a_tree() const { return uses(Method::lagrangian_tree) && volume_ && !is_ascending(); }

  // Whether the Lagrangian tree is to have the next work for the bound.
  bool can_branch() const {
    if (!has_tolls_for_a_tree() || run_.limits().root_only || tree_nodes() >= run_.limits().nodes)
      return false;
    return tree_ ? !tree_->is_stuck() : !suits_search();
  }

  bool suits_search() const {
    const bool is_tight = relative_gap(record_.cost(), record_.bound()) <= tight_gap;
    return searches_ && (options_.shapes_the_model() ||
                         pairs_ <= (is_tight ? most_pairs_for_a_tight_search : most_pairs_for_any_search));
  }

  bool can_go_on() const {
    if (uses(Method::search) && options_.shapes_the_model())
      return false;  // it was asked for and is too large
    return planner_.has_methods() || is_ascending();
  }

  // The time of the root grows with about the square of the pairs.
  bool is_ready_for_search() const {
    if (is_ascending()) return false;
    return !can_go_on() || counts_nodes() || moves_ >= pairs_ * pairs_ / 2;
  }

  bool has_memory_for(double bytes) const { return bytes <= static_cast<double>(run_.limits().memory); }

  bool search_fits() const {
    const double nonzeros = estimate_nonzeros(network_, formulation_);
    return has_memory_for(bytes_for_a_nonzero * nonzeros) &&
           nonzeros <= (options_.shapes_the_model() ? most_nonzeros : most_nonzeros_unasked);
  }

  void play_round() {
    const double cost = record_.cost();
    improve_plan();
    if (!record_.is_final()) can_branch() ? grow_tree(cost - record_.cost()) : ascend();
    record_.log_progress();
    moves_ = std::min(most_moves, moves_ * growth);
  }

  void improve_plan() {
    const Dual* guide = dual_ ? &*dual_ : nullptr;
    planner_.play(moves_, tree_ ? &tree_->dual() : guide);
  }

  // An iteration costs about a move for each pair.
  std::int64_t iterations_of_a_round() const { return std::llround(1 + lead_ * moves_ / pairs_); }

  void ascend() {
    if (!uses(Method::lagrangian) || pairs_ > most_priced_pairs ||
        !has_memory_for(bytes_for_a_priced_pair * pairs_)) {
      return;
    }
    if (volume_ && volume_->has_converged()) return;
    if (!volume_) {
      std::optional<Routes> routes = Routes::reachable(network_, run_);
      if (!routes || run_.interrupted()) return;
      paths_.emplace(network_, std::move(*routes), Formulation::paths);
      if (run_.interrupted()) return;
      dual_.emplace(*paths_, uses(Method::priced_rows) ? Selection<CutClass>::all() : Selection<CutClass>{},
                    team_, run_);
      volume_.emplace(*dual_);
    }
    volume_->ascend(iterations_of_a_round(), record_, run_);
    watch_.check_bound("the Lagrangian bound");
    run_.log("lagrangian", {{"iterations", dual_->iterations()}, {"bound", dual_->bound()}});
  }

  // The work goes to whichever of plan and bound has lately closed more of the gap for it.
  void grow_tree(double saved) {
    if (!tree_) {
      // Only the fixing before a search needs the root again.
      tree_.emplace(searches_ ? *dual_ : std::move(*dual_),
                    std::min(most_bytes_of_warm_starts, run_.limits().memory / 4));
      lead_ = 2;
    }
    const double before = record_.bound();
    tree_->grow(iterations_of_a_round(), record_, run_);
    watch_.check_bound("the Lagrangian tree");
    run_.log("lagrangian-tree", {{"nodes", tree_->nodes()}, {"bound", record_.bound()}});
    lead_ =
        std::clamp(record_.bound() - before > lead_ * saved ? 2 * lead_ : lead_ / 4, least_lead, most_lead);
  }

  std::optional<Routes> routes_for_search(const SearchSetup& setup) {
    if (!uses(Method::fixing) || !volume_ || asks_for_relaxation())
      return routes_for(network_, setup.strengthen);
    std::optional<Routes> routes = dual_->routes_within(record_.cutoff(), run_);
    if (!routes) return std::nullopt;
    run_.log("fixing", {{"pairs", std::int64_t{paths_->routes().pair_count()}},
                        {"left", std::int64_t{routes->pair_count()}}});
    return routes;
  }

  void search() {
    if (tree_ && tree_nodes() >= run_.limits().nodes) {
      effort_.stop = Stop::nodes;
      return;
    }
    SearchSetup setup = search_setup(options_, formulation_);
    setup.meanwhile = [this](std::int64_t iterations) { plan_beside_search(iterations); };
    std::optional<Routes> routes = routes_for_search(setup);
    if (!routes) return;
    const Variables variables(network_, std::move(*routes), formulation_);
    setup.witness = watch_.within(variables);
    if (!variables.routes().serves_all()) return record_.raise_bound(infinity);
    Limits limits = run_.limits();
    limits.nodes -= tree_nodes();
    if (run_.split()) limits.shard = {};  // a run is divided once; a bound for the whole holds for its share
    Run rest = run_.with_limits(limits);
    SearchResult result =
        asks_for_relaxation() ? relax(variables, setup, rest) : search_plans(variables, setup, record_, rest);
    effort_ = {result.stop, result.nodes, std::move(result.cuts)};
    watch_.check_bound("the search");
    if (asks_for_relaxation() && result.stop == Stop::root) effort_.relaxation = result.root_bound;
    if (asks_for_relaxation() && result.stop != Stop::root) record_.raise_bound(result.root_bound);
  }

  // A simplex iteration costs about a move for every other pair.
  void plan_beside_search(std::int64_t iterations) {
    const double share = std::clamp(pairs_ / 40'000, 0.05, 1.0);
    if (share * static_cast<double>(iterations) * pairs_ / 2 < lent_moves_ + moves_) return;
    lent_moves_ += moves_;
    improve_plan();
    moves_ *= std::sqrt(growth);
  }

  const Network& network_;
  const Options& options_;
  Selection<Method> methods_;
  Formulation formulation_;
  Record& record_;
  Run& run_;
  PlanWatch watch_;
  bool searches_;
  Lockstep team_;
  PlanRounds planner_;
  std::optional<Variables> paths_;
  std::optional<Dual> dual_;
  std::optional<Volume> volume_;
  std::optional<LagrangianTree> tree_;
  double lead_ = most_lead;  // at first, since the bound converges and the plan does not
  double pairs_;             // of an arc and a commodity
  double moves_;             // of the next round
  double lent_moves_ = 0;
  Effort effort_;
};

}  // namespace

Effort improve(const Network& network, const Options& options, Record& record, Run& run) {
  std::optional<Portfolio> portfolio;
  try {
    return portfolio.emplace(network, options, record, run).run();
  } catch (const std::bad_alloc&) {
    return {Stop::memory, portfolio ? portfolio->nodes() : 0};
  }
}

SearchSetup search_setup(const Options& options, Formulation formulation) {
  return {strengthenings_for(options, formulation), cuts_for(options, formulation), options.cut_branching,
          options.engine};
}

}  // namespace sheaf::network
