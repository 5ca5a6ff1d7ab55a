// One function for each family of formats, each in a file of its own. It reads the instance, obeys
// --write-model and --start, and reports no solution that has not been checked against the instance.
#pragma once
#include "common/solver.hpp"
#include "method.hpp"

namespace sheaf::tools {

std::optional<Report> answer_sets(const Job& job, Format format, const Method& method);
std::optional<Report> answer_model(const Job& job, Format format, const Method& method);

}  // namespace sheaf::tools
