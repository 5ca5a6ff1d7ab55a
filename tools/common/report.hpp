// What a solver has to say about one instance.
#pragma once
#include <cstdint>
#include <optional>
#include <string>

#include "common/command.hpp"
#include "sheaf/core/outcome.hpp"
#include "sheaf/formats/result/value.hpp"

namespace sheaf::tools {

struct Report {
  std::string problem{};
  Status status = Status::unknown;
  Stop stop = Stop::done;
  std::optional<Decimal> objective{};
  std::optional<Decimal> bound{};
  std::int64_t nodes = 0;
  Value solution{};         // null if there is none
  std::string reason{};     // why the instance is infeasible, where that can be said in a sentence
  Value::Object details{};  // more keys, printed after `seconds`
  // False leaves out `objective`, `bound`, `gap`, `nodes` and `solution`, for a tool with keys of its own.
  bool standard_keys = true;
  // Bytes to print in place of the `key value` lines, such as a table. --json ignores them.
  std::optional<std::string> verbatim{};
  // Only a model needs to say: the other problems have one sense.
  std::optional<bool> maximizes{};
};

Exit exit_status_of(const Report& report);

// With the keys in the order of printing.
Value::Object to_record(Report report, const std::string& name, double seconds);

// Throws std::logic_error, and so withholds the result, if a solver's answer fails its check: the solution
// has a `violation`, or is worth something else than the report says.
void require_sound(const Report& report, const std::optional<std::string>& violation, const Decimal& worth);

}  // namespace sheaf::tools
