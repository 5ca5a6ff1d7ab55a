#include <fmt/core.h>
#include <unistd.h>

#include <array>
#include <cctype>

#include "common/interrupts.hpp"
#include "common/search_log.hpp"
#include "steps.hpp"

namespace sheaf::tools {
namespace {

struct StepRow {
  std::string_view name;
  Step step;
  std::string_view operands;
  std::string_view summary;
};

constexpr StepRow whole_pipeline{
    "", Step::all, "[STEP] [FILE...]",
    "Learns to branch from instances, and prints a model for 'gsb-solve --model'. It also runs one step "
    "alone: collect, fit, select, tune or evaluate. 'gsb-train STEP --help' shows its options."};

constexpr std::array steps{
    StepRow{"collect", Step::collect, "[FILE...]",
            "Prints samples of strong branching from the searches of instances."},
    StepRow{"fit", Step::fit, "[SAMPLES...]", "Prints a model that is fitted to samples."},
    StepRow{"select", Step::select, "[SAMPLES...]", "Prints a model with as few features as stay accurate."},
    StepRow{"tune", Step::tune, "[SAMPLES...]", "Prints a model with the settings that rank and solve best."},
    StepRow{"evaluate", Step::evaluate, "[FILE...]",
            "Prints a model's accuracy and savings on instances, or its accuracy on samples."},
};

// On a terminal one line that is rewritten in place, and with --progress a line for each message. An empty
// message erases it.
void show_progress(const TrainSettings& settings, std::string_view message) {
  if (settings.progress) {
    if (!message.empty()) complain("gsb-train", message);
  } else if (!settings.quiet && isatty(STDERR_FILENO) != 0) {
    rewrite_terminal_line(message);
  }
}

std::string shell_word(std::string_view word) {
  const auto is_plain = [](unsigned char c) {
    return std::isalnum(c) != 0 ||
           std::string_view("+,-./:=_").find(static_cast<char>(c)) != std::string_view::npos;
  };
  if (!word.empty() && std::ranges::all_of(word, is_plain)) return std::string(word);
  std::string quoted = "'";
  for (const char c : word) quoted += c == '\'' ? R"('\'')" : std::string(1, c);
  return quoted + "'";
}

// The command line, less the options that have no say in the model.
std::string rebuilding_command(const Arguments& arguments) {
  std::string command = "gsb-train";
  for (std::size_t k = 0; k < arguments.size(); ++k) {
    const std::string_view word = arguments[k];
    const std::string_view name = word.substr(0, word.find('='));
    if (name == "--keep-samples" || name == "--draw") {
      k += name == word ? 1 : 0;
    } else if (name != "--progress" && name != "--quiet") {
      command += ' ' + shell_word(word);
    }
  }
  return command;
}

Exit train(const Arguments& arguments) {
  const auto* const named = std::ranges::find(steps, arguments.empty() ? "" : arguments[0], &StepRow::name);
  const StepRow& row = named != steps.end() ? *named : whole_pipeline;
  Options options(std::string(trim(fmt::format("gsb-train {}", row.name))), std::string(row.operands),
                  std::string(row.summary));
  TrainSettings settings;
  settings.add_to(options, row.step);
  const Arguments files =
      options.parse({arguments.begin() + (row.step == Step::all ? 0 : 1), arguments.end()});

  const training::Monitor monitor{
      .progress = [&](std::string_view message) { show_progress(settings, message); },
      .warn =
          [&](std::string_view message) {
            show_progress(settings, "");
            if (!settings.quiet) complain("gsb-train", fmt::format("warning: {}", message));
          },
      .interrupt = &catch_signals()};
  const std::shared_ptr<void> erase_at_exit(nullptr, [&](void*) { show_progress(settings, ""); });
  try {
    return Trainer(options, settings, files, monitor).run(row.step, rebuilding_command(arguments));
  } catch (const training::NothingToLearn& error) {
    throw UsageError(error.what());
  } catch (const training::Interrupted&) {
    if (interrupt_cause() == Stop::memory) throw std::bad_alloc();
    throw;
  }
}

}  // namespace
}  // namespace sheaf::tools

int main(int argc, char** argv) {
  return sheaf::tools::run_command("gsb-train", argc, argv, sheaf::tools::train);
}
