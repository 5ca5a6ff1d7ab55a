#include "common/interrupts.hpp"

#include <fcntl.h>
#include <malloc.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <charconv>
#include <condition_variable>
#include <csignal>
#include <cstdint>
#include <ctime>
#include <mutex>

namespace sheaf::tools {
namespace {

// A signal handler can reach nothing but globals.
std::atomic<bool> interrupt_flag;
std::atomic<bool> reading_flag;
std::atomic<bool> raised_for_good;
std::atomic<int> running_solves;
std::atomic<std::int64_t> first_signal_milliseconds{-1};
std::atomic<std::size_t> watched_bytes;

std::mutex solves_mutex;
std::condition_variable solve_ended;

struct MemoryUse {
  std::size_t mapped = 0;
  std::size_t resident = 0;
};

// Safe inside a signal handler. Zero where /proc is missing.
MemoryUse memory_use() {
  std::array<char, 128> text{};
  const int file = open("/proc/self/statm", O_RDONLY | O_CLOEXEC);
  if (file < 0) return {};
  const ssize_t length = read(file, text.data(), text.size() - 1);
  close(file);
  if (length <= 0) return {};
  MemoryUse pages;
  const char* const blank = std::from_chars(text.begin(), text.end(), pages.mapped).ptr;
  std::from_chars(blank + 1, text.end(), pages.resident);
  return {pages.mapped * getpagesize(), pages.resident * getpagesize()};
}

void on_signal(int number) {
  timespec now{};
  clock_gettime(CLOCK_MONOTONIC, &now);
  const std::int64_t milliseconds = now.tv_sec * 1000 + now.tv_nsec / 1'000'000;
  if (first_signal_milliseconds < 0) first_signal_milliseconds = milliseconds;
  interrupt_everything();
  if (milliseconds - first_signal_milliseconds > 1000) {
    std::signal(number, SIG_DFL);
    std::raise(number);
  }
}

void on_memory_timer(int /*number*/) {
  const int interrupted_errno = errno;
  if (memory_use().resident > watched_bytes) interrupt_for_memory();
  errno = interrupted_errno;
}

void lower(std::atomic<bool>& flag) {
  if (!flag) return;
  malloc_trim(0);
  flag = false;
  if (raised_for_good) flag = true;
}

void install_handler(int number, void (*handler)(int), int flags) {
  struct sigaction action {};
  action.sa_handler = handler;
  action.sa_flags = flags;
  sigaction(number, &action, nullptr);
}

}  // namespace

const std::atomic<bool>& catch_signals() {
  // Without SA_RESTART, so that a blocked read returns. Under nohup(1), SIGHUP stays ignored.
  for (const int number : {SIGINT, SIGTERM, SIGXCPU}) install_handler(number, on_signal, 0);
  if (std::signal(SIGHUP, SIG_IGN) != SIG_IGN) install_handler(SIGHUP, on_signal, 0);
  return interrupt_flag;
}

void watch_memory(std::size_t bytes) {
  watched_bytes = bytes;
  install_handler(SIGALRM, on_memory_timer, SA_RESTART);
  constexpr timeval period{0, 10'000};
  const itimerval timer{period, period};
  setitimer(ITIMER_REAL, &timer, nullptr);
}

void interrupt_for_memory() {
  interrupt_flag = true;
  if (running_solves == 0) reading_flag = true;
}

Stop interrupt_cause() {
  return signal_caught() ? Stop::signal : Stop::memory;
}

bool signal_caught() {
  return first_signal_milliseconds >= 0;
}

const std::atomic<bool>& reading_interrupt() {
  return reading_flag;
}

void forget_reading_interrupt() {
  const std::lock_guard lock(solves_mutex);
  if (running_solves == 0) lower(interrupt_flag);
  lower(reading_flag);
}

void interrupt_everything() {
  raised_for_good = true;
  interrupt_flag = true;
  reading_flag = true;
}

Solving::Solving() {
  std::unique_lock lock(solves_mutex);
  solve_ended.wait(lock, [] { return !interrupt_flag || running_solves == 0; });
  ++running_solves;
}

Solving::~Solving() {
  const std::lock_guard lock(solves_mutex);
  if (running_solves == 1) {
    lower(interrupt_flag);
    lower(reading_flag);
  }
  --running_solves;
  solve_ended.notify_all();
}

std::size_t memory_for_search(std::size_t limit) {
  const auto left_under = [](std::size_t cap, std::size_t used) { return cap - std::min(cap, used); };
  const MemoryUse use = memory_use();
  const auto physical = static_cast<std::size_t>(sysconf(_SC_PHYS_PAGES)) * getpagesize();
  std::size_t left = left_under(std::min(limit, physical), use.resident);
  for (const auto resource : {RLIMIT_AS, RLIMIT_DATA}) {
    rlimit cap{};
    if (getrlimit(resource, &cap) == 0) left = std::min(left, left_under(cap.rlim_cur, use.mapped));
  }
  return left / 4 * 3;
}

}  // namespace sheaf::tools
