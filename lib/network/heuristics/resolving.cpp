#include "sheaf/network/heuristics/resolving.hpp"

#include <numeric>

#include "sheaf/network/paths.hpp"
#include "sheaf/network/search.hpp"

namespace sheaf::network {
namespace {

// Off its present path, a commodity may only use arcs that lie on one at most so many times the cheapest.
constexpr double longest_detour = 1.6;

// Some trees of a network, as the first trees of a network of their own.
class Subproblem {
public:
  Subproblem(const Network& whole, std::vector<int> trees) : whole_(whole), trees_(std::move(trees)) {
    for (const int d : trees_) {
      for (const int k : whole.tree(d).commodities) {
        commodities_.push_back(whole.commodity(k));
        commodities_.back().tree = static_cast<int>(destinations_.size());
      }
      destinations_.push_back(whole.tree(d).destination);
    }
  }

  // Takes the present tables. What the other trees put into the last truck of an arc becomes a commodity that
  // has no other way.
  void surround_with(const Plan& plan) {
    std::vector<Quantity> loads = *loads_of(whole_, plan);
    for (const int d : trees_) {
      tables_.insert(tables_.end(), &plan[whole_.slot(d, 0)],
                     &plan[whole_.slot(d, 0)] + whole_.terminal_count());
      for (const int k : whole_.tree(d).commodities) {
        const std::vector<int> path = *path_of(whole_, plan, k);
        for (const int a : path) loads[a] -= whole_.commodity(k).quantity;
      }
    }
    for (int a = 0; a < whole_.arc_count(); ++a) {
      if (const Quantity rest = loads[a] % whole_.arc(a).capacity; rest > 0) pin(a, rest);
    }
  }

  Network network() const { return {whole_, destinations_, commodities_}; }
  const Plan& tables() const { return tables_; }

  void copy_back(const Plan& part, Plan& plan) const {
    for (int d = 0; d < std::ssize(trees_); ++d) {
      std::copy_n(&part[whole_.slot(d, 0)], whole_.terminal_count(), &plan[whole_.slot(trees_[d], 0)]);
    }
  }

private:
  void pin(int a, Quantity quantity) {
    const Arc& arc = whole_.arc(a);
    const int tree = static_cast<int>(destinations_.size());
    std::vector<int> others(whole_.leaving(arc.from).begin(), whole_.leaving(arc.from).end());
    std::erase(others, a);
    commodities_.push_back({arc.from, tree, quantity, std::move(others)});
    destinations_.push_back(arc.to);
    tables_.resize(whole_.slot(tree + 1, 0), none);
    tables_[whole_.slot(tree, arc.from)] = a;
  }

  const Network& whole_;
  std::vector<int> trees_;
  std::vector<int> destinations_;
  std::vector<Commodity> commodities_;
  Plan tables_;
};

// A random tree, and those that have the most arcs in common with it.
std::vector<int> draw_related_trees(const Network& network, const Plan& plan, int count, Random& random) {
  const Plan used = trimmed(network, plan);
  const int seed = random.below(network.tree_count());
  std::vector<double> kinship(network.tree_count());
  for (int d = 0; d < network.tree_count(); ++d) {
    for (int i = 0; i < network.terminal_count(); ++i) {
      const int a = used[network.slot(seed, i)];
      if (a != none && a == used[network.slot(d, i)]) ++kinship[d];
    }
    kinship[d] = d == seed ? infinity : (kinship[d] + 1) * random.unit();
  }
  std::vector<int> trees(network.tree_count());
  std::iota(trees.begin(), trees.end(), 0);
  std::ranges::stable_sort(trees, std::greater{}, [&](int d) { return kinship[d]; });
  trees.resize(std::min(count, network.tree_count()));
  return trees;
}

Routes routes_near(const Network& network, const Plan& plan) {
  ShortestPaths ahead(network);
  ShortestPaths behind(network);
  const auto length = [&](int a) { return unit_cost(network.arc(a)); };
  int measured = none;
  return Routes::reachable(network, [&](int a, int k) {
    if (std::exchange(measured, k) != k) {
      ahead.from(network.commodity(k).origin, length);
      behind.toward(network.destination(k), length);
    }
    const Arc& arc = network.arc(a);
    return plan[network.slot(network.commodity(k).tree, arc.from)] == a ||
           ahead.distance(arc.from) + length(a) + behind.distance(arc.to) <=
               longest_detour * ahead.distance(network.destination(k));
  });
}

SearchSetup lean_setup() {
  return {{Strengthening::must_use}, {CutClass::arc_set, CutClass::one_exit}};
}

}  // namespace

void resolve_some_trees(const Network& network, int tree_count, std::int64_t nodes, Record& record,
                        Run& run) {
  Plan plan = record.plan();
  Subproblem subproblem(network, draw_related_trees(network, plan, tree_count, run.random()));
  subproblem.surround_with(plan);
  const Network part = subproblem.network();
  Run nested = run.nested(nodes);
  Record best(part, nested);
  best.offer(subproblem.tables());
  search_plans({part, routes_near(part, subproblem.tables()), Formulation::paths}, lean_setup(), best,
               nested);
  subproblem.copy_back(best.plan(), plan);
  record.offer(plan);
}

TreeVerdict find_tree(const Network& network, int tree, Plan& plan, Run& run) {
  const Subproblem subproblem(network, {tree});
  const Network part = subproblem.network();
  Run nested = run.nested(Limits().nodes);
  Limits limits = nested.limits();
  limits.gap = 1;  // any plan will do
  Run until_first = nested.with_limits(limits);
  Record found(part, until_first);
  const SearchResult result =
      search_plans({part, Routes::reachable(part), Formulation::paths}, lean_setup(), found, until_first);
  if (!found.has_plan()) return {result.status, result.stop};
  subproblem.copy_back(found.plan(), plan);
  return {Status::feasible, Stop::done};
}

}  // namespace sheaf::network
