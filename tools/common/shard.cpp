#include "common/shard.hpp"

#include <fmt/core.h>

#include "common/options.hpp"
#include "sheaf/formats/text/text.hpp"

namespace sheaf::tools {
namespace {

Value in_hexadecimal(std::optional<std::uint64_t> digest) {
  return digest ? Value(fmt::format("{:016x}", *digest)) : Value();
}

}  // namespace

Shard parse_shard(std::string_view text) {
  const std::size_t slash = text.find('/');
  if (slash == std::string_view::npos) {
    throw UsageError(fmt::format("found {}, expected I/N, such as 3/16", excerpt(text)));
  }
  const auto count = static_cast<int>(integer_in_range(text.substr(slash + 1), 1, most_shards));
  return {static_cast<int>(integer_in_range(text.substr(0, slash), 1, count)) - 1, count};
}

void confine_to_shard(Report& report, const ShardOrigin& origin) {
  const bool maximizes = report.maximizes.value_or(report.problem == "pack" || report.problem == "knapsack");
  report.details.push_back({"shard", Value::Object{{"index", origin.shard.index + 1},
                                                   {"count", origin.shard.count},
                                                   {"instance", in_hexadecimal(origin.instance)},
                                                   {"split", in_hexadecimal(origin.split)},
                                                   {"sense", maximizes ? "max" : "min"},
                                                   {"status", to_string(report.status)},
                                                   {"bound", report.bound}}});
  report.status = report.objective ? Status::feasible : Status::unknown;
  report.bound.reset();
  if (origin.split) report.reason.clear();
}

}  // namespace sheaf::tools
