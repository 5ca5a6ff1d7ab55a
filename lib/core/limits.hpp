// What the user allows one solve to spend.
#pragma once
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <limits>

#include "sheaf/core/tolerances.hpp"

namespace sheaf {

// One of `count` processes that share a search between them.
struct Shard {
  int index = 0;  // from 0
  int count = 1;
};

struct Limits {
  double seconds = infinity;
  std::int64_t nodes = std::numeric_limits<std::int64_t>::max();
  double gap = 0;  // stop once relative_gap() is at most this
  // Bytes for what grows during a solve, such as open nodes and dynamic-programming states.
  std::size_t memory = std::numeric_limits<std::size_t>::max();
  bool root_only = false;
  // Set from a signal handler or another thread to end the solve with what it has.
  const std::atomic<bool>* interrupt = nullptr;
  // A solver may use fewer. Its result may depend on their number, but never on their timing.
  int threads = 1;
  // A solver that cannot divide its search does all of it; Run::split() tells which happened.
  Shard shard{};
};

}  // namespace sheaf
