#include "sheaf/formats/network/plan.hpp"

#include <fmt/core.h>

#include <cmath>

#include "sheaf/formats/text/scanner.hpp"

namespace sheaf {
namespace {

// The text form has no table where it has no row.
std::span<const Value> rows_of(const Value& solution, std::string_view table) {
  const auto* tables = solution.as<Value::Object>();
  if (tables == nullptr) throw SolutionError("found no plan, expected the tables trucks and next");
  for (const auto& [key, rows] : *tables) {
    if ((key != "trucks" && key != "next") || rows.as<Value::Array>() == nullptr) {
      throw SolutionError(
          fmt::format("found {} in the solution, expected rows of trucks or next", excerpt(key)));
    }
  }
  const auto* rows = solution[table].as<Value::Array>();
  return rows != nullptr ? std::span(*rows) : std::span<const Value>{};
}

std::string_view field_of(const Value& row, std::string_view key, std::size_t position) {
  const Value& field = row.field(key, position);
  if (field.is_null()) throw SolutionError(fmt::format("found a row of the plan without '{}'", key));
  return field.word();
}

// `first` is where the pair of terminals stands in the text form.
std::optional<int> find_lane(const Value& row, std::size_t first, const network::Instance& instance) {
  const std::optional<int> from = instance.find_terminal(field_of(row, "from", first));
  const std::optional<int> to = instance.find_terminal(field_of(row, "to", first + 1));
  return from && to ? instance.find_lane(*from, *to) : std::nullopt;
}

int lane_of(const Value& row, std::size_t first, const network::Instance& instance) {
  if (const std::optional<int> lane = find_lane(row, first, instance)) return *lane;
  throw SolutionError(fmt::format("there is no arc from {} to {}", excerpt(field_of(row, "from", first)),
                                  excerpt(field_of(row, "to", first + 1))));
}

network::Dispatch dispatch_of(const Value& row, const network::Instance& instance) {
  const int lane = lane_of(row, 0, instance);
  const std::optional<std::int64_t> count = parse_integer(field_of(row, "count", 2));
  if (!count || *count < 0) {
    throw SolutionError(
        fmt::format("found {}, expected a number of trucks", excerpt(field_of(row, "count", 2))));
  }
  const std::optional<Decimal> load = Decimal::parse(field_of(row, "load", 3));
  if (!load) throw SolutionError(fmt::format("found {}, expected a load", excerpt(field_of(row, "load", 3))));
  return {lane, *count, *load};
}

}  // namespace

double fill_of(const network::Instance& instance, const network::Dispatch& dispatch) {
  const Decimal room = Decimal(dispatch.trucks) * instance.lanes()[dispatch.lane].capacity;
  return dispatch.load.to_double() / room.to_double();
}

Value solution_of(const network::LoadPlan& plan, const network::Instance& instance) {
  const std::vector<std::string>& names = instance.terminals();
  Value::Array trucks;
  for (const network::Dispatch& dispatch : plan.dispatches) {
    const network::Lane& lane = instance.lanes()[dispatch.lane];
    trucks.emplace_back(Value::Object{{"from", names[lane.from]},
                                      {"to", names[lane.to]},
                                      {"count", dispatch.trucks},
                                      {"load", dispatch.load},
                                      {"fill", std::round(fill_of(instance, dispatch) * 1e4) / 1e4}});
  }
  Value::Array next;
  next.reserve(plan.hops.size());
  for (const network::Hop& hop : plan.hops) {
    const network::Lane& lane = instance.lanes()[hop.lane];
    next.emplace_back(Value::Object{
        {"destination", names[hop.destination]}, {"from", names[lane.from]}, {"to", names[lane.to]}});
  }
  Value::Object tables;  // a list in braces would copy them
  tables.push_back({"trucks", std::move(trucks)});
  tables.push_back({"next", std::move(next)});
  return tables;
}

network::LoadPlan load_plan_of(const Value& solution, const network::Instance& instance) {
  network::LoadPlan plan;
  for (const Value& row : rows_of(solution, "trucks")) plan.dispatches.push_back(dispatch_of(row, instance));
  for (const Value& row : rows_of(solution, "next")) {
    const std::string_view name = field_of(row, "destination", 0);
    const std::optional<int> destination = instance.find_terminal(name);
    if (!destination) throw SolutionError(fmt::format("there is no terminal {}", excerpt(name)));
    plan.hops.push_back({*destination, lane_of(row, 1, instance)});
  }
  return plan;
}

std::vector<network::Hop> surviving_hops(const Value& solution, const network::Instance& instance) {
  std::vector<network::Hop> hops;
  for (const Value& row : rows_of(solution, "next")) {
    const std::optional<int> destination = instance.find_terminal(field_of(row, "destination", 0));
    const std::optional<int> lane = find_lane(row, 1, instance);
    if (destination && lane) hops.push_back({*destination, *lane});
  }
  return hops;
}

}  // namespace sheaf
