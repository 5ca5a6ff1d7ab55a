// Threads that work in rounds. Whatever they share is exchanged between rounds, by the caller alone, so a
// result cannot depend on their timing.
#pragma once
#include <atomic>
#include <condition_variable>
#include <exception>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

namespace sheaf {

class Lockstep {
public:
  // If the system grants fewer threads, the caller does the work of the missing ones.
  explicit Lockstep(int members);
  Lockstep(const Lockstep&) = delete;
  Lockstep& operator=(const Lockstep&) = delete;
  ~Lockstep();

  int size() const { return static_cast<int>(errors_.size()); }

  // Calls work(0) to work(size() - 1) side by side, each always on the same thread and 0 on the caller's.
  // Once all have ended, it throws the exception of the lowest one that threw.
  void round(const std::function<void(int member)>& work);

  // For work that any member can do: once work(0) has ended, those that have not begun are left out. So the
  // caller does not wait for a thread that a busy machine keeps from its processor.
  void round_with_volunteers(const std::function<void(int member)>& work);

private:
  enum class Call { none, made, taken };

  // Where threads wait for a condition on atomics. Whoever makes it true rings.
  class Bell {
  public:
    void await(const std::function<bool()>& condition);
    void ring();

  private:
    std::mutex mutex_;
    std::condition_variable rung_;
    std::atomic<int> sleepers_ = 0;
  };

  void begin(const std::function<void(int)>& work);
  void end();
  void serve(int member);
  void attempt(int member);

  const std::function<void(int)>* work_ = nullptr;  // null tells the threads to end
  std::vector<std::atomic<Call>> calls_;            // to each member
  Bell called_;
  Bell done_;
  std::vector<std::exception_ptr> errors_;
  std::vector<std::thread> threads_;
};

}  // namespace sheaf
