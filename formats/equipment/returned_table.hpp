// The table that a planner gets back: the input byte for byte, with one more column.
#pragma once
#include <string>

#include "sheaf/formats/equipment/assignment.hpp"

namespace sheaf::equipment {

// In UTF-8. The column is `assigned` or, if the table has one of that name, `assigned_2` and so on.
// A row whose count is split becomes one for each type.
std::string write_table(const Text& input, const TableOptions& options, const Instance& instance,
                        const Assignment& assignment);

// Whether the text has the header of such a table.
bool is_returned_table(const Text& text, const TableOptions& options);

// The assignment in a returned table, as plan_from_value() takes it. Throws SolutionError if the rows are not
// those of the input.
Value read_returned_table(const Text& input, const TableOptions& options, const LoadTable& table,
                          const Text& returned);

}  // namespace sheaf::equipment
