// What ends a solve from outside: a signal, or the process outgrowing --memory-limit. Both raise one flag,
// which the solvers poll, so that either leaves the best solution to be printed.
#pragma once
#include <atomic>
#include <cstddef>

#include "sheaf/core/outcome.hpp"

namespace sheaf::tools {

// Catches SIGINT, SIGTERM, SIGHUP and SIGXCPU, and returns the flag. A repetition more than a second later
// kills as usual; timeout(1), for one, sends its signal twice in a row.
const std::atomic<bool>& catch_signals();

// From now on the flag is also raised when the resident memory passes `bytes`.
void watch_memory(std::size_t bytes);

// Raises it for memory that has run out elsewhere. Safe inside a signal handler.
void interrupt_for_memory();

// Stop::signal or Stop::memory: why the flag is up.
Stop interrupt_cause();

bool signal_caught();

// The flag for readers. Memory raises it only while no solve runs, which would be the one to give way.
const std::atomic<bool>& reading_interrupt();

// Lowers that flag, unless a signal raised it.
void forget_reading_interrupt();

// Raises both flags for good, when the command has failed.
void interrupt_everything();

// Lives as long as one solve. Once memory has raised the flag, no solve begins until all have ended; the
// last one gives the free memory back and lowers the flag.
class Solving {
public:
  Solving();
  Solving(const Solving&) = delete;
  Solving& operator=(const Solving&) = delete;
  ~Solving();
};

// What a search may take under `limit`, the ulimits and the machine's memory. A quarter of what is left is
// kept for the instance and for all that a solver does not count.
std::size_t memory_for_search(std::size_t limit);

}  // namespace sheaf::tools
