// Networks small enough to list every plan.
#pragma once
#include <fmt/core.h>

#include <set>

#include "sheaf/formats/network/read.hpp"
#include "sheaf/formats/text/input.hpp"
#include "sheaf/network/solve.hpp"
#include "sheaf/network/variables.hpp"

namespace sheaf::network::test {

inline constexpr std::array every_formulation{Formulation::f1, Formulation::f2, Formulation::f3,
                                              Formulation::paths};

inline Instance parse(std::string lines) {
  return read_plain_network(text_from(std::move(lines)));
}

struct Mix {
  int terminals = 5;
  int arcs = 11;
  int destinations = 3;
  int shipments = 6;
  bool capacities = false;
  bool oversize = false;
  bool bans = false;
  bool long_decimals = false;
  bool crumbs = false;  // shipments of a billionth of a truck and less
};

// Shipments may repeat their ends, and an arc may be free. Three in four networks have a ring.
inline std::string random_network(Random& random, const Mix& mix) {
  std::set<std::pair<int, int>> ends;
  const auto other_than = [&](int i) { return (i + random.between(1, mix.terminals - 1)) % mix.terminals; };
  const bool has_ring = random.chance(0.75);
  for (int i = 0; has_ring && i < mix.terminals; ++i) ends.emplace(i, (i + 1) % mix.terminals);
  while (std::ssize(ends) < mix.arcs) {
    const int from = random.below(mix.terminals);
    ends.emplace(from, other_than(from));
  }
  std::string text;
  for (const auto& [from, to] : ends) {
    const double cost = random.below(40) / 4.0;
    text +=
        fmt::format("arc {} {} {} {}\n", from, to, cost, mix.capacities ? random.between(1, 5) / 2.0 : 1.0);
  }
  const std::vector arcs(ends.begin(), ends.end());
  for (int k = 0; k < mix.shipments; ++k) {
    const int destination = random.below(mix.destinations);
    const int origin = other_than(destination);
    double quantity = random.between(1, mix.oversize ? 50 : 20) / 20.0;
    if (mix.crumbs) quantity *= std::array{1.0, 1e-5, 1e-8, 1e-12}.at(random.below(4));
    const double error = mix.long_decimals ? 1e-15 * random.between(-1, 1) : 0;
    text += fmt::format("commodity {} {} {}\n", origin, destination, quantity + error);
    while (mix.bans && random.chance(0.5)) {
      const auto [from, to] = arcs[random.below(arcs.size())];
      text += fmt::format("forbid {} {} {} {}\n", origin, destination, from, to);
    }
  }
  return text;
}

inline std::string small_network(std::uint64_t seed) {
  Random random(seed);
  return random_network(
      random, {5, random.between(7, 12), random.between(1, 3), random.between(2, 6), random.chance(0.35),
               random.chance(0.4), random.chance(0.35), random.chance(0.15)});
}

// Extends the plans by every path of the commodity that agrees with them.
inline void extend_plan(const Network& network, int k, int at, int hops, Plan& plan,
                        std::vector<Plan>& plans) {
  if (at == network.destination(k)) return plans.push_back(plan);
  if (hops == network.terminal_count()) return;
  int& entry = plan[network.slot(network.commodity(k).tree, at)];
  const int given = entry;
  for (const int a : network.leaving(at)) {
    if ((given != none && a != given) || !network.permits(a, k)) continue;
    entry = a;
    extend_plan(network, k, network.arc(a).to, hops + 1, plan, plans);
  }
  entry = given;
}

inline std::vector<Plan> minimal_plans(const Network& network) {
  std::vector<Plan> plans{Plan(network.slot_count(), none)};
  for (int k = 0; k < network.commodity_count(); ++k) {
    for (Plan& plan : std::exchange(plans, {}))
      extend_plan(network, k, network.commodity(k).origin, 0, plan, plans);
  }
  return plans;
}

// Infinite if there is no plan.
inline double brute_force_optimum(const Network& network) {
  double best = infinity;
  for (const Plan& plan : minimal_plans(network)) best = std::min(best, cost_of(network, plan));
  return best;
}

inline double lp_value(const Instance& instance, Formulation formulation,
                       Selection<Strengthening> strengthen = {}, Selection<CutClass> cuts = {}) {
  Run run({.root_only = true});
  const Result result =
      solve(instance, {formulation, strengthen, cuts, Selection<Method>{Method::search}}, run);
  return result.bound ? result.bound->to_double() : infinity;
}

}  // namespace sheaf::network::test
