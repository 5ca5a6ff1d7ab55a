#include "division.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <tuple>

namespace sheaf::tools {
namespace {

auto merit(const ShardResult& shard) {
  return std::tuple(shard.finished(), shard.floor, shard.nodes, shard.seconds);
}

auto merit(const Division& division) {
  return std::tuple(division.missing.empty(), division.settled, division.floor, -division.left_out,
                    -std::ssize(division.missing));
}

void add_part(Division& division, int index, const ShardResult* part) {
  if (part == nullptr) {
    division.missing.push_back(index);
    division.stop = Stop::signal;
    return;
  }
  if (!part->finished()) {
    division.unfinished.push_back(index);
    if (division.stop == Stop::done) division.stop = part->stop;
  }
  division.floor = std::min(division.floor, part->floor);
  division.unbounded |= part->status == Status::unbounded;
  division.nodes += std::min(part->nodes, std::numeric_limits<std::int64_t>::max() - division.nodes);
  division.seconds = std::max(division.seconds, part->seconds);
}

Division division_of(std::span<const ShardResult> shards, int count, const std::string& split) {
  Division division{.count = count, .floor = {Floor::Kind::no_solution}};
  std::vector<const ShardResult*> parts(count);
  Floor whole_floor;
  for (const ShardResult& shard : shards) {
    if (shard.count != count || (shard.split != split && !shard.split.empty())) {
      ++division.left_out;
    } else if (!shard.instance.empty()) {
      const ShardResult*& part = parts[shard.index - 1];
      if (part == nullptr || merit(shard) > merit(*part)) part = &shard;
      if (!shard.split.empty()) continue;
      whole_floor = std::max(whole_floor, shard.floor);
      division.settled |= shard.finished();
      division.unbounded |= shard.status == Status::unbounded;
    }
  }
  for (int index = 1; index <= count; ++index) add_part(division, index, parts[index - 1]);
  const bool complete = division.missing.empty();
  division.floor = complete ? std::max(division.floor, whole_floor) : Floor();
  division.settled = complete && (division.settled || division.unfinished.empty());
  division.unbounded = complete && division.unbounded;
  return division;
}

}  // namespace

Division best_division(std::span<const ShardResult> shards) {
  std::map<int, std::set<std::string>> splits;
  for (const ShardResult& shard : shards) splits[shard.count].insert(shard.split);
  std::optional<Division> best;
  for (auto& [count, digests] : splits) {
    if (digests.size() > 1) digests.erase("");
    for (const std::string& split : digests) {
      Division division = division_of(shards, count, split);
      if (!best || merit(division) > merit(*best)) best = std::move(division);
    }
  }
  return *best;
}

}  // namespace sheaf::tools
