#include "log.hpp"

#include <fmt/core.h>

#include <ctime>

#include "common/command.hpp"

namespace sheaf::tools::cbc {
namespace {

std::string_view verdict_of(const Answer& answer) {
  if (answer.status == Status::optimal) return "Optimal solution found";
  if (answer.status == Status::infeasible) return "Problem proven infeasible";
  if (answer.status == Status::unbounded) return "Linear relaxation unbounded";
  if (answer.stop == Stop::gap) return "Optimal solution found (within gap tolerance)";
  if (answer.stop == Stop::time) return "Stopped on time limit";
  if (answer.stop == Stop::nodes) return "Stopped on node limit";
  return answer.stop == Stop::signal ? "User ctrl-c" : "Stopped on difficulties";
}

}  // namespace

// Callers take the first dotted number for Cbc's version, and negate a maximum if it is below 2.10.2.
std::string banner() {
  return fmt::format(
      "This is Sheaf, not Cbc. It follows the command line and the files of Cbc\n"
      "Version: 2.10.8\n"
      "sheaf-cbc (Sheaf) {}\n",
      version());
}

std::string model_lines(const Model& model) {
  int costed = 0;
  int integers = 0;
  int binaries = 0;
  for (int j = 0; j < model.column_count(); ++j) {
    const Column& column = model.column(j);
    costed += column.cost != 0 ? 1 : 0;
    integers += column.integer ? 1 : 0;
    binaries += column == Column::binary(column.cost) ? 1 : 0;
  }
  const bool maximizes = model.sense == Sense::maximize;
  return fmt::format(
      "{}Problem has {} rows, {} columns ({} with objective) and {} elements\n"
      "Original problem has {} integers ({} of which binary)\n",
      maximizes ? "CoinLpIO::readLp(): Maximization problem reformulated as minimization\n" : "",
      model.row_count(), model.column_count(), costed, model.nonzero_count(), integers, binaries);
}

std::string result_lines(const Answer& answer, double seconds) {
  std::string lines = fmt::format("Sheaf took the model for a problem of the kind {}\n", answer.problem);
  const bool open = answer.status == Status::feasible && answer.bound;
  if (open) {
    lines += fmt::format(
        "Cbc0005I Partial search - best objective {} (best possible {}), took 0 iterations and {} nodes "
        "({:.2f} seconds)\n",
        answer.objective->to_string(), answer.bound->to_string(), answer.nodes, seconds);
  }
  lines += fmt::format("\nResult - {}\n\n", verdict_of(answer));
  if (answer.objective) lines += fmt::format("Objective value: {}\n", answer.objective->to_string());
  if (answer.status == Status::unknown) lines += "No feasible solution found\n";
  if (open)
    lines +=
        fmt::format("Gap: {:.6g}\n", relative_gap(answer.objective->to_double(), answer.bound->to_double()));
  return lines +
         fmt::format("Enumerated nodes: {}\nTotal time (CPU seconds): {:.2f} (Wallclock seconds): {:.2f}\n",
                     answer.nodes, static_cast<double>(std::clock()) / CLOCKS_PER_SEC, seconds);
}

}  // namespace sheaf::tools::cbc
