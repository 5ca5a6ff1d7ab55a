// What sheaf-cbc prints. Pyomo takes its bounds and counts from the log by the position of words, so the
// lines that it looks for are worded as Cbc's, and no other line may start like them.
#pragma once
#include <string>

#include "answer.hpp"

namespace sheaf::tools::cbc {

std::string banner();
std::string model_lines(const Model& model);
std::string result_lines(const Answer& answer, double seconds);

}  // namespace sheaf::tools::cbc
