#include "common/turns.hpp"

#include <utility>

namespace sheaf::tools {

std::optional<Turns::Turn> Turns::open() {
  constexpr std::size_t most_turns = 4096;
  constexpr std::size_t most_bytes = std::size_t{64} << 20U;
  std::unique_lock lock(mutex_);
  moved_on_.wait(lock, [&] { return abandoned_ || (held_.size() < most_turns && held_bytes_ < most_bytes); });
  if (abandoned_) return std::nullopt;
  held_.emplace_back();
  return first_ + std::ssize(held_) - 1;
}

void Turns::say(Turn turn, Action action, std::size_t bytes) {
  const std::lock_guard lock(mutex_);
  if (turn == first_) return perform(action);
  Held& held = held_[turn - first_];
  held.actions.push_back(std::move(action));
  held.bytes += bytes;
  held_bytes_ += bytes;
}

void Turns::say_now_or_never(Turn turn, const Action& action) {
  const std::lock_guard lock(mutex_);
  if (turn == first_) perform(action);
}

void Turns::close(Turn turn) {
  const std::lock_guard lock(mutex_);
  if (failure_) std::rethrow_exception(failure_);
  held_[turn - first_].closed = true;
  while (!held_.empty()) {
    Held& front = held_.front();
    held_bytes_ -= std::exchange(front.bytes, 0);
    for (const Action& action : std::exchange(front.actions, {})) perform(action);
    if (!front.closed) break;
    held_.pop_front();
    ++first_;
  }
  moved_on_.notify_all();
}

void Turns::abandon() {
  const std::lock_guard lock(mutex_);
  abandoned_ = true;
  moved_on_.notify_all();
}

void Turns::perform(const Action& action) try {
  if (!abandoned_) action();
} catch (...) {
  failure_ = std::current_exception();
  abandoned_ = true;
  moved_on_.notify_all();
  throw;
}

}  // namespace sheaf::tools
