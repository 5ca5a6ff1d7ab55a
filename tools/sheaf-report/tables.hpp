#pragma once
#include "comparison.hpp"
#include "grid.hpp"

namespace sheaf::tools {

struct TableStyle {
  bool csv = false;  // bare numbers with all their digits
  bool totals = false;
  double shift_seconds = 1;
  double shift_nodes = 100;
  std::size_t baseline = 0;  // the solver against which savings count
};

// For the eye, several solvers stand side by side. Otherwise there is a row for each run.
Grid instance_table(const Comparison& comparison, const TableStyle& style);

// A row for each group and solver. A mean or total is over the instances that have it from every solver.
Grid summary_table(const Comparison& comparison, const std::vector<Group>& groups, const TableStyle& style);

// What the figures of summary_table() are, in a sentence or two.
std::string summary_note(const Comparison& comparison, const TableStyle& style);

}  // namespace sheaf::tools
