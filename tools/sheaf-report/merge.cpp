#include "merge.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <tuple>

#include "common/command.hpp"
#include "division.hpp"
#include "sheaf/formats/text/text.hpp"

namespace sheaf::tools {
namespace {

// A merge takes time for each shard that is announced, and for each result in each division.
constexpr std::size_t most_divisions = 100;
constexpr std::int64_t most_missing = 2'000'000;

// Of equal solutions the lowest shard's is taken, so that the order of the input does not matter.
bool has_better_solution(const ShardResult& a, const ShardResult& b) {
  return std::tuple(!a.cost, a.cost, a.index) < std::tuple(!b.cost, b.cost, b.index);
}

// Such as "2/16, 5/16 to 9/16".
std::string in_ranges(const std::vector<int>& indices, int count) {
  std::string list;
  for (std::size_t first = 0, last = 0; first < indices.size(); first = ++last) {
    while (last + 1 < indices.size() && indices[last + 1] == indices[last] + 1) ++last;
    list += fmt::format("{}{}/{}", list.empty() ? "" : ", ", indices[first], count);
    if (last > first) list += fmt::format("{}{}/{}", last == first + 1 ? ", " : " to ", indices[last], count);
  }
  return list;
}

// A proof that a solution at hand refutes. Models are solved to a tolerance.
bool is_refuted(const Floor& floor, const std::optional<Decimal>& cost) {
  if (!cost || floor <= Floor{Floor::Kind::finite, *cost}) return false;
  if (floor.kind == Floor::Kind::no_solution) return true;
  constexpr double tolerance = 1e-6;
  return (floor.value - *cost).to_double() > tolerance * std::max(1.0, std::abs(cost->to_double()));
}

void conclude(Report& report, const ShardResult& best, const Division& division) {
  report.stop = division.stop;
  if (best.cost) {
    report.status = Status::feasible;
    report.objective = best.oriented(*best.cost);
  }
  if (division.unbounded) {
    report.status = Status::unbounded;
  } else if (division.floor.kind == Floor::Kind::no_solution) {
    report.status = Status::infeasible;
  } else if (division.floor.kind == Floor::Kind::finite) {
    const Decimal floor = std::min(division.floor.value, best.cost.value_or(division.floor.value));
    report.bound = best.oriented(floor);
    if (best.cost && (division.settled || floor == *best.cost)) report.status = Status::optimal;
  }
  if (report.status != Status::feasible && report.status != Status::unknown) report.stop = Stop::done;
}

// The keys that a solver adds, such as `weight`, go with its solution.
Value::Object own_keys(const Value& record) {
  constexpr std::array<std::string_view, 12> common{"name",      "problem", "status", "stop",
                                                    "objective", "bound",   "gap",    "nodes",
                                                    "seconds",   "reason",  "shard",  "solution"};
  Value::Object keys;
  for (const Value::Member& member : *record.as<Value::Object>()) {
    if (std::ranges::find(common, member.key) == common.end()) keys.push_back(member);
  }
  return keys;
}

}  // namespace

void Merger::add(const Value& record) {
  const ShardResult shard = shard_result_of(record);
  Search& search = search_for(shard.instance, std::string(record["name"].word()));
  if (!search.shards.empty() && !shard.instance.empty() && shard.maximizes != search.shards[0].maximizes) {
    throw std::invalid_argument("found another sense than the other shards of this instance have");
  }
  if (!search.divisions.contains({shard.count, shard.split})) {
    if (search.divisions.size() == most_divisions)
      throw std::invalid_argument(
          fmt::format("found more than {} ways of dividing one search", most_divisions));
    search.divisions.emplace(shard.count, shard.split);
    awaited_ += shard.count;
  }
  --awaited_;
  if (search.shards.empty() || has_better_solution(shard, search.shards[search.best])) {
    search.best = search.shards.size();
    search.best_record = record;
  }
  search.shards.push_back(shard);
}

// A shard that read its instance from a pipe does not know its name.
Merger::Search& Merger::search_for(const std::string& instance, const std::string& name) {
  std::map<std::string, std::size_t>& named = by_instance_[instance];
  if (name == "stdin" && !named.empty()) return searches_[named.begin()->second];
  if (const auto nameless = named.extract("stdin")) {
    named[name] = nameless.mapped();
    searches_[nameless.mapped()].name = name;
  }
  const auto [entry, is_new] = named.emplace(name, searches_.size());
  return is_new ? searches_.emplace_back(Search{name}) : searches_[entry->second];
}

std::vector<Merged> Merger::results() const {
  if (awaited_ > most_missing)
    throw UsageError(
        fmt::format("found more than {} shards missing; merge fewer searches at a time", most_missing));
  std::map<std::string, int> namesakes;
  for (const Search& search : searches_) namesakes[search.name] += search.shards[0].instance.empty() ? 0 : 1;
  std::vector<Merged> all;
  for (const Search& search : searches_) {
    // Shards that never reported are missing from their namesake's result, if there is one.
    if (search.shards[0].instance.empty() && namesakes[search.name] > 0) continue;
    all.push_back(merged(search));
    if (namesakes[search.name] > 1 && !all.back().warnings.empty()) {
      all.back().warnings.emplace_back("other shards of this name have read another instance");
    }
  }
  return all;
}

Merged Merger::merged(const Search& search) {
  const ShardResult& best = search.shards[search.best];
  const Value& record = search.best_record;
  Division division = best_division(search.shards);
  Merged result{search.name, {std::string(record["problem"].word())}, division.seconds};
  if (!division.missing.empty()) {
    result.warnings.push_back(fmt::format("missing shard{} {}", division.missing.size() > 1 ? "s" : "",
                                          in_ranges(division.missing, division.count)));
    if (division.left_out > 0) {
      result.warnings.push_back(fmt::format(
          "{} of the results divided the search in another way; all shards need the same N and options",
          division.left_out));
    }
  }
  Report& report = result.report;
  if (is_refuted(division.floor, best.cost)) {
    result.warnings.emplace_back("a solution contradicts the shards' bounds, so no bound is claimed");
    division.floor = {};
  }
  conclude(report, best, division);
  report.nodes = division.nodes;
  report.solution = record["solution"];
  if (report.status == Status::infeasible) report.reason = record["reason"].word();
  report.details = own_keys(record);
  report.details.push_back({"shards", division.count});
  report.details.push_back({"missing", Value::Array(division.missing.begin(), division.missing.end())});
  report.details.push_back(
      {"unfinished", Value::Array(division.unfinished.begin(), division.unfinished.end())});
  return result;
}

}  // namespace sheaf::tools
