// Helpers for the tests of readers.
#pragma once
#include <string>
#include <vector>

#include "sheaf/formats/text/input.hpp"

namespace sheaf::test {

// As the slowest of pipes gives them, so that every character and line end is split.
class SingleBytes final : public ByteSource {
public:
  explicit SingleBytes(std::string bytes) : bytes_(std::move(bytes)) {}

  bool append_to(std::string& buffer) override {
    if (next_ == bytes_.size()) return false;
    buffer += bytes_[next_++];
    return true;
  }

private:
  std::string bytes_;
  std::size_t next_ = 0;
};

// An input, and how the message about it starts.
struct Refusal {
  std::string input;
  std::string message;
};

// The message with which `read` refuses the bytes, as a file called `f`.
template <class Read>
std::string refusal_of(Read read, const std::string& bytes) {
  try {
    read(text_from(bytes, "f"));
  } catch (const InputError& error) {
    return error.what();
  }
  return "accepted";
}

inline std::string with_line_ends(std::string_view text, std::string_view line_end) {
  std::string changed;
  for (const char letter : text) changed += letter == '\n' ? line_end : std::string_view(&letter, 1);
  return changed;
}

}  // namespace sheaf::test
