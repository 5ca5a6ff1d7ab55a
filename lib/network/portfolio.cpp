#include "sheaf/network/portfolio.hpp"

#include "sheaf/network/formulation.hpp"
#include "sheaf/network/heuristics/plan_rounds.hpp"
#include "sheaf/network/lagrangian/volume.hpp"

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

class Portfolio {
public:
  Portfolio(const Network& network, const Options& options, Record& record, Run& run)
      : network_(network),
        options_(options),
        methods_(methods_for(options)),
        formulation_(formulation_for(options)),
        record_(record),
        run_(run),
        planner_(network, methods_, record, run),
        pairs_(static_cast<double>(network.arc_count()) * network.commodity_count()),
        moves_(
            std::min(most_first_moves, first_moves_for_a_slot * static_cast<double>(network.slot_count()))) {}

  Effort run() && {
    if (!options_.start.empty()) planner_.polish(moves_);
    const bool searches = uses(Method::search) && search_fits();
    const bool ends = searches || counts_nodes();
    do {
      play_round();
    } while (!record_.is_final() && (ends ? !is_ready_for_search() : can_go_on()));
    if (searches && (asks_for_relaxation() ? !run_.interrupted() : !record_.is_final())) search();
    if (!searches && ends) effort_.stop = run_.limits().root_only ? Stop::root : Stop::nodes;
    if (uses(Method::search) && !searches && (options_.shapes_the_model() || options_.methods))
      effort_.stop = Stop::memory;
    if (run_.gap_reached(record_.cost(), record_.bound())) effort_.stop = Stop::gap;
    effort_.stop = run_.interruption().value_or(effort_.stop);
    return std::move(effort_);
  }

private:
  bool uses(Method method) const { return methods_.has(method); }
  bool counts_nodes() const { return run_.limits().root_only || run_.limits().nodes != Limits().nodes; }
  bool asks_for_relaxation() const { return run_.limits().root_only && options_.shapes_the_model(); }

  bool is_ascending() const { return volume_ && !volume_->has_converged(); }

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
    improve_plan();
    if (!record_.is_final()) improve_bound();
    record_.log_progress();
    moves_ = std::min(most_moves, moves_ * growth);
  }

  void improve_plan() { planner_.play(moves_, volume_ ? &*volume_ : nullptr); }

  // An iteration costs about a move for each pair.
  void improve_bound() {
    if (!uses(Method::lagrangian) || pairs_ > most_priced_pairs ||
        !has_memory_for(bytes_for_a_priced_pair * pairs_)) {
      return;
    }
    if (volume_ && volume_->has_converged()) return;
    if (!volume_) {
      Routes routes = Routes::reachable(network_);
      if (run_.interrupted()) return;
      paths_.emplace(network_, std::move(routes), Formulation::paths);
      if (run_.interrupted()) return;
      volume_.emplace(*paths_, uses(Method::priced_rows) ? Selection<CutClass>::all() : Selection<CutClass>{},
                      run_);
    }
    constexpr double lead = 8;  // over annealing, since the bound converges and the plan does not
    volume_->ascend(std::llround(1 + lead * moves_ / pairs_), record_, run_);
    run_.log("lagrangian", {{"iterations", volume_->iterations()}, {"bound", volume_->bound()}});
  }

  Routes routes_for_search(const SearchSetup& setup) {
    if (!uses(Method::fixing) || !volume_ || asks_for_relaxation())
      return routes_for(network_, setup.strengthen);
    Routes routes = volume_->routes_within(record_.cutoff(), run_);
    run_.log("fixing", {{"pairs", std::int64_t{paths_->routes().pair_count()}},
                        {"left", std::int64_t{routes.pair_count()}}});
    return routes;
  }

  void search() {
    SearchSetup setup = search_setup(options_, formulation_);
    setup.meanwhile = [this](std::int64_t iterations) { plan_beside_search(iterations); };
    const Variables variables(network_, routes_for_search(setup), formulation_);
    if (!variables.routes().serves_all()) return record_.raise_bound(infinity);
    SearchResult result =
        asks_for_relaxation() ? relax(variables, setup, run_) : search_plans(variables, setup, record_, run_);
    effort_ = {result.stop, result.nodes, std::move(result.cuts)};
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
  PlanRounds planner_;
  std::optional<Variables> paths_;
  std::optional<Volume> volume_;
  double pairs_;  // of an arc and a commodity
  double moves_;  // of the next round
  double lent_moves_ = 0;
  Effort effort_;
};

}  // namespace

Effort improve(const Network& network, const Options& options, Record& record, Run& run) {
  return Portfolio(network, options, record, run).run();
}

SearchSetup search_setup(const Options& options, Formulation formulation) {
  return {strengthenings_for(options, formulation), cuts_for(options, formulation), options.cut_branching,
          options.engine};
}

}  // namespace sheaf::network
