// The text of one instance, decoded to UTF-8, and the error that points into it.
#pragma once
#include <cstdint>
#include <functional>
#include <stdexcept>
#include <string>
#include <string_view>

#include "sheaf/formats/text/encoding.hpp"

namespace sheaf {

// Bad input. what() is `FILE:LINE: cause`, or `FILE: cause` for line 0.
class InputError : public std::runtime_error {
public:
  InputError(std::string_view file, std::int64_t line, std::string_view cause);
};

// Receives `FILE:LINE: cause` for input that is odd but has a clear meaning.
using WarningSink = std::function<void(std::string_view)>;

struct Text {
  std::string content{};  // line ends are as they were written: LF, CRLF or CR
  std::string file = "-";
  std::string name{};           // from `# instance NAME`, else after the file
  std::string problem{};        // from `# problem WORD`, in lower case; else empty
  std::int64_t first_line = 1;  // where in the file `content` starts
  bool marked = false;          // whether a line `# instance` opened it
  Encoding encoding{};          // what it was decoded from
  double reading_seconds = 0;
  WarningSink warnings{};
  std::function<void()> checkpoint{};  // may throw, to make a reader give up

  // Readers call this as they go. A text that takes no time to read is never given up.
  void check_in() const {
    constexpr std::size_t short_text = 2'000'000;
    if (checkpoint && content.size() > short_text) checkpoint();
  }

  // The line of a character of `content`. It counts from the start, so it is meant for messages.
  std::int64_t line_at(const char* position) const;

  [[noreturn]] void fail(std::int64_t line, std::string_view cause) const;
  void warn(std::int64_t line, std::string_view cause) const;
};

// LF, CRLF and CR count as one each.
std::int64_t count_line_ends(std::string_view text);

// With LF for every line end, for a parser that knows no other.
std::string with_plain_line_ends(std::string_view text);

// A piece of input for a message: in quotes, cut short if long, with control characters made visible.
std::string excerpt(std::string_view found);

// These know the case of ASCII letters only, whatever the locale.
std::string to_lower(std::string_view text);
bool equals_ignoring_case(std::string_view a, std::string_view b);

// Without the blanks and line ends around it.
std::string_view trim(std::string_view text);

}  // namespace sheaf
