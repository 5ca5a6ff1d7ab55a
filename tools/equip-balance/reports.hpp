// What equip-balance prints for one table.
#pragma once
#include <string>

#include "common/solver.hpp"
#include "sheaf/equipment/solve.hpp"
#include "sheaf/formats/equipment/read.hpp"

namespace sheaf::tools {

struct Request {
  equipment::Options options{};
  bool frontier = false;
  bool summary = false;
  std::string chart_file{};
  bool several_files = false;
};

struct Task {
  const Job& job;
  const Request& request;
  const equipment::TableOptions& options;
  const equipment::LoadTable& table;
};

// For a table that a limit cut off while it was being read.
Report blank_report();

Report report_plan(const Task& task);
Report report_frontier(const Task& task);

}  // namespace sheaf::tools
