#include "common/solver.hpp"

#include "common/batch.hpp"
#include "common/output.hpp"
#include "sheaf/formats/mip/write.hpp"

namespace sheaf::tools {

std::nullopt_t Job::write_model(Model model) const {
  if (model.name.empty()) model.name = text.name;
  const bool as_mps = to_lower(settings.model_file).ends_with(".mps");
  write_file(settings.model_file, as_mps ? write_mps(model) : write_lp(model));
  return std::nullopt;
}

bool Job::try_drawing(const std::function<void()>& draw) const {
  try {
    draw();
    return true;
  } catch (const OutputError& error) {
    report_failure(error.what());
  } catch (const std::bad_alloc&) {
    report_failure("out of memory for the picture");
  }
  return false;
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
    const bool one_by_one = options.given("write-model") ||
                            (!solver.drawing_option.empty() && options.given(solver.drawing_option));
    return run_batch(solver, settings, options.inputs(files), one_by_one);
  });
}

}  // namespace sheaf::tools
