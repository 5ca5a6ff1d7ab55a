#include "sheaf/core/lockstep.hpp"

#include <pthread.h>
#include <sched.h>

#include <algorithm>
#include <system_error>

namespace sheaf {
namespace {

// Rounds are short, and waking a sleeping thread can take as long as one. So look for a while first.
void await_change(const std::atomic<int>& value, int old) {
  constexpr int looks = 4000;
  for (int look = 0; look < looks && value.load() == old; ++look) std::this_thread::yield();
  value.wait(old);
}

// Linux may leave a new thread on its creator's processor for a second or more. So it is moved once, to the
// `member`th after that one among those allowed, and is then free to go anywhere again.
void move_aside(std::thread& thread, int member) {
  cpu_set_t allowed;
  int processor = sched_getcpu();
  if (processor < 0 || sched_getaffinity(0, sizeof(allowed), &allowed) != 0) return;
  for (int left = member % CPU_COUNT(&allowed); left > 0;) {
    processor = (processor + 1) % CPU_SETSIZE;
    left -= CPU_ISSET(processor, &allowed) ? 1 : 0;
  }
  cpu_set_t target{};
  CPU_SET(processor, &target);
  if (pthread_setaffinity_np(thread.native_handle(), sizeof(target), &target) == 0)
    pthread_setaffinity_np(thread.native_handle(), sizeof(allowed), &allowed);
}

}  // namespace

Lockstep::Lockstep(int members) {
  errors_.resize(std::max(members, 1));
  threads_.reserve(errors_.size());
  for (int member = 1; member < members; ++member) {
    try {
      move_aside(threads_.emplace_back(&Lockstep::serve, this, member), member);
    } catch (const std::system_error&) {
      break;
    } catch (const std::bad_alloc&) {
      break;
    }
  }
}

Lockstep::~Lockstep() {
  work_ = nullptr;
  ++rounds_;
  rounds_.notify_all();
  for (std::thread& thread : threads_) thread.join();
}

void Lockstep::round(const std::function<void(int)>& work) {
  const int helpers = static_cast<int>(threads_.size());
  std::ranges::fill(errors_, nullptr);
  work_ = &work;
  working_ = helpers;
  ++rounds_;
  rounds_.notify_all();
  attempt(0);
  for (int member = helpers + 1; member < size(); ++member) attempt(member);
  for (int left = working_; left > 0; left = working_) await_change(working_, left);
  for (const std::exception_ptr& error : errors_) {
    if (error) std::rethrow_exception(error);
  }
}

void Lockstep::serve(int member) {
  for (int round = 0;; ++round) {
    await_change(rounds_, round);
    if (work_ == nullptr) return;
    attempt(member);
    if (--working_ == 0) working_.notify_one();
  }
}

void Lockstep::attempt(int member) {
  try {
    (*work_)(member);
  } catch (...) {
    errors_[member] = std::current_exception();
  }
}

}  // namespace sheaf
