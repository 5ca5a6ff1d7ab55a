// A plan row by row: what a planner gets back, and what sheaf-check is given.
#pragma once
#include <optional>
#include <string>

#include "sheaf/formats/equipment/read.hpp"
#include "sheaf/formats/result/value.hpp"

namespace sheaf::equipment {

struct Share {
  int type = 0;
  Count loads = 0;
};

// For each row: nothing if it was skipped, one share as a rule, and several if its count is split.
using Assignment = Jagged<Share>;

// Splits a row only where whole rows do not add up to the plan. Of identical rows, the earlier keep their
// type.
Assignment assign_rows(const LoadTable& table, const Plan& plan);

// The key `assigned` of a result: for each row its type, {type: count} or null.
Value to_value(const Instance& instance, const Assignment& assignment);

// The way back from that. Throws SolutionError, naming the row's line, for all that the table does not allow.
Plan plan_from_value(const LoadTable& table, const Value& assigned);

}  // namespace sheaf::equipment
