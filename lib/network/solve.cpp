#include "sheaf/network/solve.hpp"

#include <fmt/core.h>

#include <stdexcept>

#include "sheaf/network/check.hpp"
#include "sheaf/network/formulation.hpp"
#include "sheaf/network/heuristics/insertion.hpp"
#include "sheaf/network/heuristics/resolving.hpp"
#include "sheaf/network/paths.hpp"
#include "sheaf/network/portfolio.hpp"

namespace sheaf::network {
namespace {

std::string name_stranded(const Instance& instance, std::span<const int> stranded) {
  constexpr std::size_t most_named = 20;
  std::string names;
  for (const int index : stranded.first(std::min(stranded.size(), most_named))) {
    const Shipment& shipment = instance.shipments()[index];
    names += (names.empty() ? "" : ", ") + describe_ends(instance, shipment.origin, shipment.destination);
  }
  if (stranded.size() > most_named) names += fmt::format(" and {} more", stranded.size() - most_named);
  return fmt::format("no route for the shipment{} {}", stranded.size() > 1 ? "s" : "", names);
}

// If every truck were full, all freight would take the lanes that are cheapest for a unit. Bans are ignored.
struct FullTruckPlan {
  double cost = 0;  // a bound; infinite if some commodity has no path
  Plan plan;
};

FullTruckPlan with_full_trucks(const Network& network) {
  ShortestPaths paths(network);
  FullTruckPlan full{0, Plan(network.slot_count())};
  for (int d = 0; d < network.tree_count(); ++d) {
    paths.toward(network.tree(d).destination, [&](int a) { return unit_cost(network.arc(a)); });
    for (int i = 0; i < network.terminal_count(); ++i) full.plan[network.slot(d, i)] = paths.arc_at(i);
    for (const int k : network.tree(d).commodities) {
      full.cost +=
          static_cast<double>(network.commodity(k).quantity) * paths.distance(network.commodity(k).origin);
    }
  }
  return full;
}

// Gives the record its first bound and plan, or returns the result that says why there is none.
std::optional<Result> start_record(const Instance& instance, const Network& network, const Options& options,
                                   Record& record, Run& run) {
  const FullTruckPlan full = with_full_trucks(network);
  if (full.cost == infinity || !instance.bans().empty()) {
    if (const std::vector<int> stranded = stranded_shipments(instance); !stranded.empty())
      return Result{.status = Status::infeasible, .reason = name_stranded(instance, stranded)};
  }
  record.raise_bound(full.cost);
  if (run.interrupted() && options.start.empty() && record.offer(full.plan)) return std::nullopt;
  Completion first = complete_plan(network, from_hops(network, options.start), run);
  for (const int d : first.failed_trees) {
    const auto [status, stop] = find_tree(network, d, first.plan, run);
    if (status == Status::feasible) continue;
    Result result{status, stop};
    if (status == Status::infeasible) {
      result.reason = "the forbidden arcs leave no in-tree for the shipments to " +
                      instance.terminals()[network.tree(d).destination];
    }
    return result;
  }
  record.offer(first.plan);
  return std::nullopt;
}

// Without the noise of floating point in its last digits.
Decimal tidy(double bound) {
  return *Decimal::parse(fmt::format("{:.10g}", std::max(0.0, bound)));
}

Decimal decimal_bound(const Network& network, double bound) {
  const double steps = bound / network.cost_step().to_double();
  const bool is_multiple = steps * tolerance::objective < 0.5 && is_integral(steps);
  return is_multiple ? Decimal(std::lround(steps)) * network.cost_step()
                     : tidy(bound * (1 - tolerance::objective));
}

void refuse_uneven_bans(const Instance& instance, const Network& network) {
  for (int k = 0; k < network.commodity_count(); ++k) {
    const Commodity& commodity = network.commodity(k);
    for (const int a : commodity.banned) {
      const auto may_use = [&](int other) { return network.permits(a, other); };
      if (std::ranges::none_of(network.tree(commodity.tree).commodities, may_use)) continue;
      throw std::invalid_argument("a model file of f3 cannot forbid an arc to the shipment " +
                                  describe_ends(instance, commodity.origin, network.destination(k)) +
                                  " alone; f1 and f2 can");
    }
  }
}

}  // namespace

Result solve(const Instance& instance, const Options& options, Run& run) {
  const Network network(instance);
  Record record(network, run);
  if (std::optional<Result> failure = start_record(instance, network, options, record, run)) return *failure;
  Effort effort = network.commodity_count() > 0 ? improve(network, options, record, run) : Effort{};
  Result result{
      Status::feasible,      effort.stop, {}, {}, effort.nodes, to_load_plan(network, record.plan()),
      std::move(effort.cuts)};
  result.objective = total_cost(instance, result.plan);
  result.bound = std::min(*result.objective, effort.relaxation ? tidy(*effort.relaxation)
                                                               : decimal_bound(network, record.bound()));
  if (effort.relaxation ? result.bound == result.objective : record.is_closed()) {
    result.status = Status::optimal;
    result.stop = Stop::done;
    result.bound = result.objective;
  }
  return result;
}

Witness witness_of(const Instance& instance, std::span<const Hop> hops) {
  const Network network(instance);
  const Plan plan = from_hops(network, hops);
  if (cost_of(network, plan) == infinity) throw std::invalid_argument("the hops do not route every shipment");
  return Witness({plan.begin(), plan.end()});
}

Model to_model(const Instance& instance, const Options& options, Run& run) {
  const Network network(instance);
  const Formulation formulation = formulation_for(options, true);
  if (formulation == Formulation::f3) refuse_uneven_bans(instance, network);
  constexpr double bytes_for_a_written_nonzero = 64;
  if (bytes_for_a_written_nonzero * estimate_nonzeros(network, formulation) >
      static_cast<double>(run.limits().memory)) {
    throw std::invalid_argument(
        fmt::format("the model {} would not fit in memory; f3 is the smallest", to_string(formulation)));
  }
  const SearchSetup setup = search_setup(options, formulation);
  const Variables variables(network, routes_for(network, setup.strengthen), formulation);
  Model model = formulate(variables, setup.strengthen, true);
  if (!options.cuts || options.cuts->is_empty()) return model;
  int number = 0;
  for (const auto& cut : relax(variables, setup, run).root_cuts)
    model.add_row(*cut, fmt::format("cut{}", ++number));
  return model;
}

}  // namespace sheaf::network
