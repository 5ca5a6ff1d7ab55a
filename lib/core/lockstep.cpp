#include "sheaf/core/lockstep.hpp"

#include <pthread.h>
#include <sched.h>

#include <algorithm>
#include <chrono>
#include <system_error>

namespace sheaf {
namespace {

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

// Rounds are short, and waking a sleeping thread can take as long as one. So look for a while first, but do
// not yield: on a busy machine that gives away a whole time slice.
void Lockstep::Bell::await(const std::function<bool()>& condition) {
  using Clock = std::chrono::steady_clock;
  constexpr std::chrono::microseconds patience(200);
  for (const Clock::time_point start = Clock::now(); Clock::now() - start < patience;) {
    if (condition()) return;
  }
  std::unique_lock lock(mutex_);
  ++sleepers_;
  rung_.wait(lock, condition);
  --sleepers_;
}

void Lockstep::Bell::ring() {
  if (sleepers_ == 0) return;
  const std::scoped_lock lock(mutex_);
  rung_.notify_all();
}

Lockstep::Lockstep(int members) : calls_(std::max(members, 1)) {
  errors_.resize(calls_.size());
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
  for (std::atomic<Call>& call : calls_) call = Call::made;
  called_.ring();
  for (std::thread& thread : threads_) thread.join();
}

void Lockstep::round(const std::function<void(int)>& work) {
  begin(work);
  for (int member = static_cast<int>(threads_.size()) + 1; member < size(); ++member) attempt(member);
  end();
}

void Lockstep::round_with_volunteers(const std::function<void(int)>& work) {
  begin(work);
  for (std::atomic<Call>& call : calls_) {
    Call unanswered = Call::made;
    call.compare_exchange_strong(unanswered, Call::none);
  }
  end();
}

// Calls the threads, and does the caller's part.
void Lockstep::begin(const std::function<void(int)>& work) {
  std::ranges::fill(errors_, nullptr);
  work_ = &work;
  for (std::size_t member = 1; member <= threads_.size(); ++member) calls_[member] = Call::made;
  called_.ring();
  attempt(0);
}

void Lockstep::end() {
  for (const std::atomic<Call>& call : calls_) {
    if (call != Call::none) done_.await([&call] { return call == Call::none; });
  }
  for (const std::exception_ptr& error : errors_) {
    if (error) std::rethrow_exception(error);
  }
}

void Lockstep::serve(int member) {
  std::atomic<Call>& call = calls_[member];
  while (true) {
    called_.await([&call] { return call == Call::made; });
    Call made = Call::made;
    if (!call.compare_exchange_strong(made, Call::taken)) continue;
    if (work_ == nullptr) return;
    attempt(member);
    call = Call::none;
    done_.ring();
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
