// The stages between a file and its text: each reads blocks of bytes from the one before.
#pragma once
#include <functional>
#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>

#include "sheaf/formats/text/encoding.hpp"

namespace sheaf {

// A fault in the bytes themselves. Whoever counts the lines turns it into an InputError.
class ByteError : public std::runtime_error {
public:
  using std::runtime_error::runtime_error;
};

class ByteSource {
public:
  ByteSource() = default;
  ByteSource(const ByteSource&) = delete;
  ByteSource& operator=(const ByteSource&) = delete;
  virtual ~ByteSource() = default;

  // Appends the next bytes, without waiting for more than one. Returns false at the end.
  virtual bool append_to(std::string& buffer) = 0;

  // About how many bytes there are in all; 0 if that is not known.
  virtual std::size_t size_hint() const { return 0; }
};

using ByteSourcePtr = std::unique_ptr<ByteSource>;

// `-` is standard input. While no data comes, `waiting` is called ten times a second, and may throw.
ByteSourcePtr open_bytes(const std::string& path, std::function<void()> waiting);

ByteSourcePtr bytes_in_memory(std::string bytes);

// The same bytes, or what they expand to if they are gzip.
ByteSourcePtr unzipped(ByteSourcePtr source);

// Turns the bytes into UTF-8 where their start, or else `encoding` as passed, says that they are something
// else. Sets `encoding` if the start tells it. The byte-order mark stays, as the UTF-8 one.
ByteSourcePtr decoded(ByteSourcePtr source, std::optional<Encoding>& encoding);

}  // namespace sheaf
