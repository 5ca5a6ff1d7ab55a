// One solve's clock, limits, random numbers and log. It is passed to whatever needs them, so the library
// keeps no global state. Only the user's time limit reads the clock: techniques budget their work by
// counting it, and a seed therefore fixes the result.
#pragma once
#include <chrono>
#include <memory>
#include <optional>

#include "sheaf/core/limits.hpp"
#include "sheaf/core/log.hpp"
#include "sheaf/core/outcome.hpp"
#include "sheaf/core/random.hpp"

namespace sheaf {

class Run {
public:
  using Clock = std::chrono::steady_clock;

  explicit Run(const Limits& limits = {}, std::uint64_t seed = 0, LogSink log = {},
               Clock::time_point start = Clock::now());

  // A run for a subproblem. It shares the deadline and the interrupt, logs nothing, and solves all of
  // its problem on one thread, to a gap of zero, with `nodes` nodes of its own.
  Run nested(std::int64_t nodes);

  // The same clock and log under other limits, for one phase of a solve.
  Run with_limits(const Limits& limits);

  const Limits& limits() const { return limits_; }
  Random& random() { return random_; }
  double seconds() const;
  double seconds_left() const { return limits_.seconds - seconds(); }

  // Stop::signal or Stop::time once either has come. Costs one reading of the clock.
  std::optional<Stop> interruption() const;
  bool interrupted() const { return interruption().has_value(); }

  // Whether the user's gap limit is met.
  bool gap_reached(double objective, double bound) const;

  // Set once a search has kept only its shard's share of the tree. The solver's status and bound then hold
  // for that share alone. The value is a digest of all the shares: equal ones fit together.
  std::optional<std::uint64_t> split() const { return *split_; }
  void note_split(std::uint64_t digest) { *split_ = digest; }

  bool logging() const { return static_cast<bool>(log_); }
  void log(std::string_view event, std::vector<LogField> fields) const;

private:
  Limits limits_;
  Random random_;
  LogSink log_;
  Clock::time_point start_;
  // Shared by the phases of one solve.
  std::shared_ptr<std::optional<std::uint64_t>> split_ = std::make_shared<std::optional<std::uint64_t>>();
};

}  // namespace sheaf
