// Threads that work in rounds. Whatever they share is exchanged between rounds, by the caller alone, so a
// result cannot depend on their timing.
#pragma once
#include <atomic>
#include <exception>
#include <functional>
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

private:
  void serve(int member);
  void attempt(int member);

  const std::function<void(int)>* work_ = nullptr;  // null tells the threads to end
  std::atomic<int> rounds_ = 0;
  std::atomic<int> working_ = 0;
  std::vector<std::exception_ptr> errors_;
  std::vector<std::thread> threads_;
};

}  // namespace sheaf
