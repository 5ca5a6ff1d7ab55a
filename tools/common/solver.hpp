// The frame of every solver: "Every solver" in sheaf(7), written once. A tool describes itself and
// answers one instance at a time:
//
//     int main(int argc, char** argv) {
//       Solver solver{.name = "my-tool", .summary = "Solves ...", .formats = {Format::orlib}};
//       solver.add_options = [&](Options& options) { options.flag("plain", plain, "No presolve"); };
//       solver.solve = [&](const Job& job) -> std::optional<Report> {
//         const auto instance = read(job.text, job.format());
//         if (job.wants_model()) return job.write_model(to_model(instance));
//         return report_on(instance, solve(instance, job.run));
//       };
//       return run_solver(solver, argc, argv);
//     }
#pragma once
#include <functional>
#include <optional>

#include "common/debug_solution.hpp"
#include "common/digest.hpp"
#include "common/report.hpp"
#include "common/settings.hpp"
#include "sheaf/core/run.hpp"
#include "sheaf/formats/text/input.hpp"

namespace sheaf::tools {

// One instance to solve.
struct Job {
  const Text& text;
  Run& run;  // its clock has been running since the first byte was read
  const Settings& settings;
  const InputOptions& input;  // for read_text() on further files
  const Value* start;         // the solution from --start, or null; a SolutionError is reported against it
  Digest& digest;             // add to it whatever defines the instance besides `text`
  DebugSolution& debug;       // a solver that takes starts passes its witness on
  std::function<void(std::string_view)> report_failure;  // the command goes on, and exits 1 at its end

  Format format() const { return settings.input.format_of(text); }

  bool wants_model() const { return !settings.model_file.empty(); }
  std::nullopt_t write_model(Model model) const;

  // Runs what draws a picture into a file. If that fails, it is reported and the result is still printed.
  bool try_drawing(const std::function<void()>& draw) const;
};

struct Solver {
  std::string name;
  std::string summary;
  std::vector<Format> formats{};  // none for a tool with a single format of its own
  bool takes_start = false;
  // The report on an instance that a limit stopped before the solver could: `problem` and the tool's keys.
  Report blank{};
  // An option whose file all instances share. With it they are solved one after the other.
  std::string drawing_option{};
  std::function<void(Options&)> add_options{};
  // Once the options are set: may refuse a combination with UsageError, or change the list of files.
  std::function<void(const Options&, Arguments& files)> prepare{};
  // Nothing means that there is nothing to print. After an InputError the other instances are still solved.
  // Under --threads, several calls run side by side.
  std::function<std::optional<Report>(const Job&)> solve{};
  std::function<void()> finish{};  // after the last instance
};

int run_solver(const Solver& solver, int argc, char** argv);

}  // namespace sheaf::tools
