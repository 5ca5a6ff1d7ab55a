#include "sheaf/network/heuristics/plan_rounds.hpp"

#include <deque>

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

// What a further thread has in place of the solve's run and record: other random numbers, and no log.
struct SideSearch {
  SideSearch(const Network& network, const Record& best, Run& whole)
      : run(whole.nested(0).with_limits(whole.limits())), record(network, run) {
    record.offer(best.plan());
    record.raise_bound(best.bound());
  }

  Run run;
  Record record;
};

}  // namespace

PlanRounds::PlanRounds(const Network& network, Selection<Method> chosen, Lockstep& team, Record& record,
                       Run& run)
    : network_(network),
      methods_(chosen),
      team_(team),
      record_(record),
      run_(run),
      seats_(team.size()),
      favourite_(chosen.has(Method::annealing) ? Method::annealing : Method::rerouting) {}

bool PlanRounds::has_methods() const {
  return methods_.has(favourite_) || methods_.has(Method::resolving);
}

void PlanRounds::polish(double moves) {
  on_every_thread([&](Player& player, int /*member*/) {
    cool(player, Method::annealing, player.record.plan(), moves / 2, cold);
    cool(player, Method::rerouting, player.record.plan(), moves / 2, cold);
  });
}

void PlanRounds::play(double moves, const Dual* guide) {
  const Method leader = favourite_;
  const Method other = leader == Method::annealing ? Method::rerouting : Method::annealing;
  const bool is_guided = guide != nullptr && methods_.has(Method::guided_starts);
  const bool is_alone = team_.size() == 1;
  on_every_thread([&](Player& player, int member) {
    if (member % 2 == 0) cool(player, leader, player.record.plan(), moves, hot);
    if (member % 2 == 0 && !is_alone) return;
    cool(player, other, player.record.plan(), moves / 3, hot);
    if (player.record.is_final() || (is_alone && !is_guided)) return;
    const Plan start = is_guided ? guided_start(player, *guide) : player.record.plan();
    cool(player, player.favourite, start, is_alone ? moves / 4 : 2 * moves / 3, warm);
  });
  const auto attempts = methods_.has(Method::resolving) ? std::llround(1 + moves / moves_for_a_resolving) : 0;
  for (std::int64_t attempt = 0; attempt < attempts && !record_.is_final(); ++attempt) {
    resolve_some_trees(network_, resolved_trees, resolving_nodes, record_, run_);
  }
}

void PlanRounds::on_every_thread(const std::function<void(Player&, int member)>& work) {
  std::deque<SideSearch> sides;
  std::vector<Player> players{{seats_.front().annealer, record_, run_, favourite_}};
  for (int member = 1; member < team_.size(); ++member) {
    SideSearch& side = sides.emplace_back(network_, record_, run_);
    players.push_back({seats_[member].annealer, side.record, side.run, favourite_});
  }
  team_.round([&](int member) { work(players[member], member); });
  favourite_ = players.front().favourite;
  for (const Player& player : std::span(players).subspan(1)) {
    if (record_.offer(player.record.plan())) favourite_ = player.favourite;
  }
}

void PlanRounds::cool(Player& player, Method method, const Plan& start, double moves,
                      double temperature) const {
  if (!methods_.has(method) || player.record.is_final()) return;
  const double before = player.record.cost();
  const Cooling cooling{std::llround(moves), temperature};
  if (method == Method::rerouting) {
    reroute(network_, start, cooling, player.record, player.run);
  } else {
    if (!player.annealer) player.annealer.emplace(network_);
    player.annealer->anneal(start, cooling, player.record, player.run);
  }
  if (player.record.cost() < before) player.favourite = method;
}

Plan PlanRounds::guided_start(Player& player, const Dual& guide) const {
  const auto length = [&](int a, int k) { return std::max(0.0, 1 - guide.usage(a, k)); };
  Plan guided = complete_plan(network_, {}, player.run, length).plan;
  player.record.offer(guided);
  return guided;
}

}  // namespace sheaf::network
