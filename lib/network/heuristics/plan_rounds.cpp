#include "sheaf/network/heuristics/plan_rounds.hpp"

#include "sheaf/network/heuristics/insertion.hpp"
#include "sheaf/network/heuristics/rerouting.hpp"
#include "sheaf/network/heuristics/resolving.hpp"

namespace sheaf::network {
namespace {

// First temperatures, from one that forgets the start to one that only mends it.
constexpr double hot = 0.3;
constexpr double warm = 0.12;
constexpr double cold = 0.06;

constexpr int resolved_trees = 3;
constexpr int resolving_nodes = 30;
constexpr double moves_for_a_resolving = 3e6;

}  // namespace

PlanRounds::PlanRounds(const Network& network, Selection<Method> chosen, Record& record, Run& run)
    : network_(network),
      methods_(chosen),
      record_(record),
      run_(run),
      favourite_(chosen.has(Method::annealing) ? Method::annealing : Method::rerouting) {}

bool PlanRounds::has_methods() const {
  return methods_.has(favourite_) || methods_.has(Method::resolving);
}

void PlanRounds::polish(double moves) {
  cool(Method::annealing, record_.plan(), moves / 2, cold);
  cool(Method::rerouting, record_.plan(), moves / 2, cold);
}

void PlanRounds::play(double moves, const Volume* guide) {
  const Method leader = favourite_;
  cool(leader, record_.plan(), moves, hot);
  cool(leader == Method::annealing ? Method::rerouting : Method::annealing, record_.plan(), moves / 3, hot);
  if (guide != nullptr && methods_.has(Method::guided_starts) && !record_.is_final()) {
    const auto length = [&](int a, int k) { return std::max(0.0, 1 - guide->usage(a, k)); };
    const Plan guided = complete_plan(network_, {}, run_, length).plan;
    record_.offer(guided);
    cool(favourite_, guided, moves / 4, warm);
  }
  const auto attempts = methods_.has(Method::resolving) ? std::llround(1 + moves / moves_for_a_resolving) : 0;
  for (std::int64_t attempt = 0; attempt < attempts && !record_.is_final(); ++attempt) {
    resolve_some_trees(network_, resolved_trees, resolving_nodes, record_, run_);
  }
}

void PlanRounds::cool(Method method, const Plan& start, double moves, double temperature) {
  if (!methods_.has(method) || record_.is_final()) return;
  const double before = record_.cost();
  const Cooling cooling{std::llround(moves), temperature};
  if (method == Method::rerouting) {
    reroute(network_, start, cooling, record_, run_);
  } else {
    if (!annealer_) annealer_.emplace(network_);
    annealer_->anneal(start, cooling, record_, run_);
  }
  if (record_.cost() < before) favourite_ = method;
}

}  // namespace sheaf::network
