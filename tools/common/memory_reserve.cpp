#include "common/memory_reserve.hpp"

#include <gmp.h>
#include <sys/mman.h>

#include <atomic>
#include <cstdio>
#include <cstdlib>
#include <new>

#include "common/command.hpp"
#include "common/interrupts.hpp"

namespace sheaf::tools {
namespace {

constexpr std::size_t reserve_bytes = std::size_t{4} << 20U;

// GMP's hooks can reach nothing but globals.
std::atomic<void*> memory_reserve;
std::string_view guarded_tool;

bool give_up_reserve() {
  void* const reserve = memory_reserve.exchange(nullptr);
  interrupt_for_memory();
  return reserve != nullptr && munmap(reserve, reserve_bytes) == 0;
}

void* resize_number(void* block, std::size_t /*old_bytes*/, std::size_t bytes) {
  do {
    if (void* const resized = std::realloc(block, bytes)) return resized;
  } while (give_up_reserve());
  std::fwrite(guarded_tool.data(), 1, guarded_tool.size(), stderr);
  std::fputs(": out of memory\n", stderr);
  std::_Exit(static_cast<int>(Exit::failure));
}

void* allocate_number(std::size_t bytes) {
  void* const block = std::malloc(bytes);
  return block != nullptr ? block : resize_number(nullptr, 0, bytes);
}

void on_failed_new() {
  if (!give_up_reserve()) throw std::bad_alloc();
}

}  // namespace

void guard_memory(std::string_view tool) {
  guarded_tool = tool;
  mp_set_memory_functions(allocate_number, resize_number, nullptr);
  std::set_new_handler(on_failed_new);
}

void renew_memory_reserve() {
  if (memory_reserve != nullptr) return;
  void* const reserve =
      mmap(nullptr, reserve_bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  void* none = nullptr;
  if (reserve != MAP_FAILED && !memory_reserve.compare_exchange_strong(none, reserve))
    munmap(reserve, reserve_bytes);
}

}  // namespace sheaf::tools
