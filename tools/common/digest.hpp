// A fingerprint by which processes tell that they have read the same input (64-bit FNV-1a).
#pragma once
#include <cstdint>
#include <string_view>

namespace sheaf::tools {

class Digest {
public:
  void add(std::string_view bytes) {
    for (const char byte : bytes) mix(static_cast<unsigned char>(byte));
    mix(0);  // no text holds one, so it keeps the pieces apart
  }

  std::uint64_t value() const { return value_; }

private:
  void mix(unsigned char byte) { value_ = (value_ ^ byte) * 0x100000001b3U; }

  std::uint64_t value_ = 0xcbf29ce484222325U;
};

}  // namespace sheaf::tools
