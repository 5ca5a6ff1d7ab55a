// The search log. The library never prints: it hands events to whoever asked for them.
#pragma once
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace sheaf {

struct LogField {
  std::string_view key;
  std::variant<std::int64_t, double, std::string> value;  // a non-finite double means "none yet"
};

// Every solver sends `incumbent` when its best solution improves and `progress` now and then, both with
// the fields `objective` and `bound` in the instance's own units. Other events are the technique's own.
struct LogEvent {
  std::string_view name;
  double seconds = 0;
  std::vector<LogField> fields;
};

using LogSink = std::function<void(const LogEvent&)>;

}  // namespace sheaf
