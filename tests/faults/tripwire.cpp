#include "faults/tripwire.hpp"

#include <cstdlib>
#include <new>

namespace sheaf::test {
namespace {

std::atomic<Tripwire*> armed_wire;

}  // namespace

Tripwire::Tripwire(Fault fault, std::int64_t moment) : fault_(fault), moment_(moment) {
  armed_wire = this;
}

Tripwire::~Tripwire() {
  armed_wire = nullptr;
}

void Tripwire::count_allocation() {
  if (allocations_++ != moment_) return;
  if (fault_ == Fault::memory) throw std::bad_alloc();
  flag_ = true;
}

}  // namespace sheaf::test

// Inlined, these would look to the compiler like free() on what operator new gave.
[[gnu::noinline]] void* operator new(std::size_t bytes) {
  if (sheaf::test::Tripwire* wire = sheaf::test::armed_wire) wire->count_allocation();
  if (void* block = std::malloc(bytes > 0 ? bytes : 1)) return block;
  throw std::bad_alloc();
}

// A stable sort does without its buffer, so this one is left to succeed.
[[gnu::noinline]] void* operator new(std::size_t bytes, const std::nothrow_t& /*tag*/) noexcept {
  return std::malloc(bytes > 0 ? bytes : 1);
}

[[gnu::noinline]] void operator delete(void* block) noexcept {
  std::free(block);
}

[[gnu::noinline]] void operator delete(void* block, std::size_t /*bytes*/) noexcept {
  std::free(block);
}
