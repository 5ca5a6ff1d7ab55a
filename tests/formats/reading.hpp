// Helpers for the tests of readers.
#pragma once
#include <string>
#include <vector>

#include "sheaf/formats/text/input.hpp"

namespace sheaf::test {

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
