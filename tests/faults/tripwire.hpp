// Brings a fault about at a chosen moment, which is counted in calls of operator new.
#pragma once
#include <atomic>
#include <cstdint>

namespace sheaf::test {

enum class Fault { memory, signal };

class Tripwire {
public:
  // That allocation fails, or raises the flag. A negative moment never comes.
  Tripwire(Fault fault, std::int64_t moment);
  Tripwire(const Tripwire&) = delete;
  Tripwire& operator=(const Tripwire&) = delete;
  ~Tripwire();

  const std::atomic<bool>& flag() const { return flag_; }
  std::int64_t allocations() const { return allocations_; }

  void count_allocation();

private:
  Fault fault_;
  std::int64_t moment_;
  std::atomic<std::int64_t> allocations_ = 0;
  std::atomic<bool> flag_ = false;
};

}  // namespace sheaf::test
