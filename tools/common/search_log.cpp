#include "common/search_log.hpp"

#include <fmt/core.h>

#include <cmath>
#include <cstdio>

#include "sheaf/formats/result/write.hpp"
#include "sheaf/formats/text/scanner.hpp"

namespace sheaf::tools {
namespace {

std::string shown_briefly(std::int64_t integer) {
  return std::to_string(integer);
}

std::string shown_briefly(double real) {
  return std::isfinite(real) ? fmt::format("{:.10g}", real + 0.0) : "null";
}

std::string shown_briefly(const std::string& text) {
  return quote_if_needed(text);
}

std::string fields_in_words(const LogEvent& event) {
  std::string words;
  for (const LogField& field : event.fields) {
    const std::string value =
        std::visit([](const auto& content) { return shown_briefly(content); }, field.value);
    words += fmt::format("  {} {}", field.key, value);
  }
  return words;
}

}  // namespace

std::string log_line(const LogEvent& event, bool json) {
  if (!json) return fmt::format("# {:8.3f}s {:<10}{}\n", event.seconds, event.name, fields_in_words(event));
  Value::Object record{{"event", event.name}, {"seconds", std::round(event.seconds * 1e6) / 1e6}};
  for (const LogField& field : event.fields) {
    record.push_back({std::string(field.key),
                      std::visit([](const auto& content) { return Value(content); }, field.value)});
  }
  return to_json(std::move(record)) + '\n';
}

// Wrapping is off meanwhile, so that a narrow terminal keeps it to one line.
void rewrite_terminal_line(std::string_view line) {
  std::fputs(fmt::format("\r\033[?7l{}\033[K\033[?7h", line).c_str(), stderr);
}

void ProgressLine::show(const LogEvent& event) {
  if (event.seconds < next_seconds_ || (event.name != "progress" && event.name != "incumbent")) return;
  next_seconds_ = event.seconds + 0.1;
  visible_ = true;
  rewrite_terminal_line(fmt::format("{} {:.1f}s{}", excerpt(name_), event.seconds, fields_in_words(event)));
}

void ProgressLine::erase() {
  if (visible_) std::fputs("\r\033[K", stderr);
  visible_ = false;
}

}  // namespace sheaf::tools
