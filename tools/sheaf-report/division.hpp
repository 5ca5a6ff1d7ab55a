// Shards that fit together: they are of one count, and those that divided the search did so alike.
// A shard that did not divide it speaks of the whole, and so also of its own part of any division.
#pragma once
#include <span>
#include <vector>

#include "shard_result.hpp"

namespace sheaf::tools {

struct Division {
  int count = 1;
  std::vector<int> missing{};
  std::vector<int> unfinished{};
  // Nothing is claimed while a part is missing.
  Floor floor{};
  bool settled = false;  // no better solution is left than the shards have found
  bool unbounded = false;
  Stop stop = Stop::done;  // of the first part that is missing or unfinished
  std::int64_t nodes = 0;
  double seconds = 0;  // of the longest part
  int left_out = 0;    // results that belong to another division
};

// The one that proves the most, or else lacks the least. There must be a shard.
Division best_division(std::span<const ShardResult> shards);

}  // namespace sheaf::tools
