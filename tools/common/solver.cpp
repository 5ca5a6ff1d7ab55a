#include "common/solver.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include "common/batch.hpp"

namespace sheaf::tools {

std::nullopt_t Job::write_model(Model model) const {
  if (model.name.empty()) model.name = text.name;
  write_model_file(settings.model_file, model);
  return std::nullopt;
}

int run_solver(const Solver& solver, int argc, char** argv) {
  return run_command(solver.name, argc, argv, [&](const Arguments& arguments) {
    Options options(solver.name, "[FILE...]", solver.summary);
    Settings settings{.input = {.formats = solver.formats}};
    if (solver.add_options) solver.add_options(options);
    settings.add_to(options, solver.takes_start, solver.blank.standard_keys);
    Arguments files = options.parse(arguments);
    settings.check();
    if (solver.prepare) solver.prepare(options, files);
    if (files.empty()) files = {"-"};
    if (std::find(files.begin(), files.end(), "-") != files.end() && isatty(STDIN_FILENO) != 0) {
      throw UsageError(
          fmt::format("name a file or pipe one in; see '{} --help'\n{}", solver.name, options.usage()));
    }
    const bool one_by_one = options.given("write-model") ||
                            (!solver.drawing_option.empty() && options.given(solver.drawing_option));
    return run_batch(solver, settings, files, one_by_one);
  });
}

}  // namespace sheaf::tools
