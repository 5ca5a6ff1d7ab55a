// The library's log events as people and scripts see them.
#pragma once
#include <string>

#include "sheaf/core/log.hpp"

namespace sheaf::tools {

// A line of --log: a JSON object with the key `event`, or a comment.
std::string log_line(const LogEvent& event, bool json);

// Replaces the current line of standard error, which must be a terminal.
void rewrite_terminal_line(std::string_view line);

// One line on a terminal, rewritten in place and erased at the end. A short solve shows none.
class ProgressLine {
public:
  explicit ProgressLine(std::string name) : name_(std::move(name)) {}
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine() { erase(); }

  void show(const LogEvent& event);
  void erase();

private:
  std::string name_;
  double next_seconds_ = 0.5;
  bool visible_ = false;
};

}  // namespace sheaf::tools
