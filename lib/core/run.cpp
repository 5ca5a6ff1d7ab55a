#include "sheaf/core/run.hpp"

namespace sheaf {

Run::Run(const Limits& limits, std::uint64_t seed, LogSink log, Clock::time_point start)
    : limits_(limits), random_(seed), log_(std::move(log)), start_(start) {}

Run Run::nested(std::int64_t nodes) {
  Limits limits = limits_;
  limits.nodes = nodes;
  limits.gap = 0;
  limits.root_only = false;
  limits.threads = 1;
  limits.shard = {};
  return Run(limits, random_.next(), {}, start_);
}

Run Run::with_limits(const Limits& limits) {
  Run phase(limits, random_.next(), log_, start_);
  phase.split_ = split_;
  return phase;
}

double Run::seconds() const {
  return std::chrono::duration<double>(Clock::now() - start_).count();
}

std::optional<Stop> Run::interruption() const {
  if (limits_.interrupt != nullptr && limits_.interrupt->load(std::memory_order_relaxed)) return Stop::signal;
  if (limits_.seconds < infinity && seconds_left() <= 0) return Stop::time;
  return std::nullopt;
}

bool Run::gap_reached(double objective, double bound) const {
  return limits_.gap > 0 && relative_gap(objective, bound) <= limits_.gap;
}

void Run::log(std::string_view event, std::vector<LogField> fields) const {
  if (log_) log_({event, seconds(), std::move(fields)});
}

}  // namespace sheaf
