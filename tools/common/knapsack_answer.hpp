// Answering a knapsack, for mvb-knapsack and gsb-solve alike.
#pragma once
#include "common/solver.hpp"
#include "sheaf/knapsack/solve.hpp"

namespace sheaf::tools {

// Reads the job's instance in this format, obeys --write-model and --start, and checks the solution.
std::optional<Report> answer_knapsack(const Job& job, Format format, knapsack::Options options);

}  // namespace sheaf::tools
