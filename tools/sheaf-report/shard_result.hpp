// What one shard has reported, as if its problem were a minimisation.
#pragma once
#include <optional>
#include <string>

#include "sheaf/core/outcome.hpp"
#include "sheaf/formats/result/value.hpp"

namespace sheaf::tools {

// No solution is worth less than this. It may be infinite either way.
struct Floor {
  enum class Kind { unknown, finite, no_solution };
  Kind kind = Kind::unknown;
  Decimal value{};

  auto operator<=>(const Floor&) const = default;
};

struct ShardResult {
  int index = 1;
  int count = 1;
  std::string instance{};  // empty if the solver never reported
  std::string split{};     // empty if `status` and `floor` hold for the whole instance
  bool maximizes = false;
  Status status = Status::unknown;
  Stop stop = Stop::done;
  Floor floor{};
  std::optional<Decimal> cost{};  // of its solution
  std::int64_t nodes = 0;
  double seconds = 0;

  bool finished() const { return status != Status::feasible && status != Status::unknown; }

  // From the instance's sense to the minimising one, and back.
  Decimal oriented(const Decimal& value) const { return maximizes ? Decimal() - value : value; }
};

// Throws std::invalid_argument for a result that no shard can have printed.
ShardResult shard_result_of(const Value& record);

}  // namespace sheaf::tools
