#include "shard_result.hpp"

#include <fmt/core.h>

#include "common/shard.hpp"
#include "records.hpp"
#include "sheaf/formats/text/scanner.hpp"

namespace sheaf::tools {
namespace {

template <class Enum>
Enum word_at(const Value& object, std::string_view key, Enum last) {
  for (int i = 0; i <= static_cast<int>(last); ++i) {
    if (object[key].word() == to_string(static_cast<Enum>(i))) return static_cast<Enum>(i);
  }
  refuse_key(object, key, "a word from sheaf-results(5)");
}

int position_at(const Value& object, std::string_view key, int most) {
  const std::optional<std::int64_t> number = parse_integer(object[key].word());
  if (!number || *number < 1 || *number > most) refuse_key(object, key, fmt::format("1 to {}", most));
  return static_cast<int>(*number);
}

}  // namespace

ShardResult shard_result_of(const Value& record) {
  const Value& shard = record["shard"];
  if (shard.as<Value::Object>() == nullptr) refuse_key(record, "shard", "a result of a solver under --shard");
  const std::string_view sense = shard["sense"].word();
  if (sense != "min" && sense != "max") refuse_key(shard, "sense", "min or max");
  const int count = position_at(shard, "count", most_shards);
  ShardResult result{.index = position_at(shard, "index", count),
                     .count = count,
                     .instance = std::string(shard["instance"].word()),
                     .split = std::string(shard["split"].word()),
                     .maximizes = sense == "max",
                     .status = word_at(shard, "status", Status::unknown),
                     .stop = word_at(record, "stop", Stop::root),
                     .nodes = static_cast<std::int64_t>(amount_at(record, "nodes").value_or(0)),
                     .seconds = amount_at(record, "seconds").value_or(0)};
  if (const std::optional<Decimal> objective = number_at(record, "objective")) {
    if (record["solution"].as<Value::Object>() == nullptr)
      refuse_key(record, "solution", "one for the objective");
    result.cost = result.oriented(*objective);
  }
  if (const std::optional<Decimal> bound = number_at(shard, "bound")) {
    result.floor = {Floor::Kind::finite, result.oriented(*bound)};
  }
  if (result.status == Status::infeasible) result.floor = {Floor::Kind::no_solution};
  if (result.status == Status::optimal && !result.cost)
    refuse_key(record, "objective", "that of a finished shard");
  if (result.status == Status::optimal && shard["bound"].is_null()) refuse_key(shard, "bound", "a number");
  return result;
}

}  // namespace sheaf::tools
