// The result of one shard of a search; sheaf-results(5) describes its key `shard`.
#pragma once
#include "common/report.hpp"
#include "sheaf/core/limits.hpp"

namespace sheaf::tools {

// The most shards of one search.
inline constexpr int most_shards = 1'000'000;

// From "I/N", where I counts from 1. Throws UsageError.
Shard parse_shard(std::string_view text);

struct ShardOrigin {
  Shard shard;
  std::optional<std::uint64_t> instance{};  // none if it was not read to its end
  std::optional<std::uint64_t> split{};     // Run::split()
};

// Moves the status and the bound under the key `shard`. What is left is true of the whole instance: there
// is this solution, or nothing is known.
void confine_to_shard(Report& report, const ShardOrigin& origin);

}  // namespace sheaf::tools
