// Keeps what threads print in the order of the input. Each instance has a turn: what is said in the first
// open turn happens at once, and what is said in a later one waits for it.
#pragma once
#include <condition_variable>
#include <cstdint>
#include <deque>
#include <exception>
#include <functional>
#include <mutex>
#include <optional>
#include <vector>

namespace sheaf::tools {

class Turns {
public:
  using Turn = std::int64_t;
  using Action = std::function<void()>;

  // Waits while too much is held back, so that one slow instance cannot fill the memory with the results
  // behind it. Nothing once abandoned.
  std::optional<Turn> open();

  // Actions never run side by side. `bytes` is about what this one holds. What an action throws abandons
  // all turns, and comes out of the call that ran it and of every close().
  void say(Turn turn, Action action, std::size_t bytes = 0);

  // Drops the action if it would have to wait.
  void say_now_or_never(Turn turn, const Action& action);

  void close(Turn turn);

  // No further action runs.
  void abandon();

private:
  struct Held {
    std::vector<Action> actions;
    std::size_t bytes = 0;
    bool closed = false;
  };

  void perform(const Action& action);

  std::mutex mutex_;
  std::condition_variable moved_on_;
  std::deque<Held> held_;  // from first_ on
  Turn first_ = 0;
  std::size_t held_bytes_ = 0;
  bool abandoned_ = false;
  std::exception_ptr failure_;
};

}  // namespace sheaf::tools
