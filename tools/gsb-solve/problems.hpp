// One function for each kind of problem, each in a file of its own. It obeys --write-model and --start,
// and checks the solution against the instance before it reports.
#pragma once
#include "common/solver.hpp"
#include "method.hpp"

namespace sheaf::tools {

std::optional<Report> answer_cover(const Job& job, const SetSystem& system, const Method& method);

}  // namespace sheaf::tools
