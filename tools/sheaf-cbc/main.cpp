#include <fmt/core.h>

#include <array>

#include "common/instance_options.hpp"
#include "common/interrupts.hpp"
#include "common/memory_reserve.hpp"
#include "common/output.hpp"
#include "common/search_log.hpp"
#include "files.hpp"
#include "log.hpp"
#include "sheaf/formats/text/input.hpp"
#include "words.hpp"

namespace sheaf::tools::cbc {
namespace {

constexpr std::string_view tool_name = "sheaf-cbc";

constexpr std::string_view help_text = R"(
Usage: sheaf-cbc MODEL [WORD...] solve [solution FILE]
Solves an MPS or LP model as gsb-solve does, for PuLP and Pyomo. Words are obeyed from left to right.

  --import FILE           The model; a bare file name will do
  --maximize              Maximise, whatever the model says
  --minimize              Minimise, whatever the model says
  --seconds SECONDS       Stop after this wall time
  --maxNodes N            Stop after N nodes
  --ratioGap FRACTION     Stop once objective and bound are this close
  --threads N             Search with N threads
  --mipStart FILE         Start from the solution in a file
  --solve                 Solve
  --initialSolve          Solve the linear relaxation
  --printingOptions all   Put all rows and columns into the solution file
  --solution FILE         Write the solution file
  --help                  Print this help
  --version               Print the version

The manual: man sheaf-cbc
)";

class Interpreter {
public:
  Exit run(const Arguments& arguments) {
    const std::vector<Step> steps = steps_of(arguments);
    log_.write(banner());
    if (steps.empty()) throw UsageError("name a model, and then 'solve'; see 'sheaf-cbc --help'");
    for (const Step& step : steps) {
      if (step.verb == Verb::stop) return Exit::answered;
      try {
        obey(step);
      } catch (const UsageError& error) {
        throw UsageError(fmt::format("{}: {}", step.word, error.what()));
      }
    }
    if (model_ && !answer_) solve(false);
    return Exit::answered;
  }

private:
  void obey(const Step& step) {
    constexpr std::int64_t largest = std::numeric_limits<std::int64_t>::max();
    const std::string value = to_lower(step.value);
    switch (step.verb) {
      case Verb::import:
        return import(step.value);
      case Verb::solve:
        return solve(false);
      case Verb::relax:
        return solve(true);
      case Verb::solution:
        return write_solution(step.value);
      case Verb::start:
        start_file_ = step.value;
        return;
      case Verb::maximize:
        sense_ = Sense::maximize;
        return;
      case Verb::minimize:
        sense_ = Sense::minimize;
        return;
      case Verb::direction:
        sense_ = position_among(value.substr(0, 3), {"min", "max"}) == 0 ? Sense::minimize : Sense::maximize;
        return;
      case Verb::seconds:
        limits_.seconds = value == "-1" ? infinity : real_in_range(value, 0, infinity);
        return;
      case Verb::nodes:
        limits_.nodes = integer_in_range(value, 0, largest);
        return;
      case Verb::ratio:
        limits_.gap = real_in_range(value, 0, infinity);
        return;
      case Verb::seed:
        seed_ = integer_in_range(value, -1, largest);
        return;
      case Verb::threads:
        // Cbc's hundreds choose a mode, such as a repeatable search, and its 0 is one thread.
        limits_.threads = std::max(1, static_cast<int>(integer_in_range(value, -100, 100'000) % 100));
        return;
      case Verb::presolve:
        options_.presolve = value != "off";
        return;
      case Verb::cuts:
        options_.cuts = value != "off";
        return;
      case Verb::printing:
        prints_everything_ = value == "all" || value == "rows";
        return;
      case Verb::help:
        return log_.write(help_text);
      case Verb::ignored:
        return log_.write(fmt::format("Sheaf has no use for {}\n", step.word));
      case Verb::unknown:
        return log_.write(fmt::format("No match for {} - ? for list of commands\n", step.word));
      case Verb::version:
      case Verb::stop:
        return;
    }
  }

  void import(const std::string& path) {
    // PuLP's comment on the sense is no cause for a warning here, where the command line gives the sense.
    const auto warn = [](std::string_view warning) {
      if (warning.find("*SENSE:") == std::string_view::npos)
        complain(tool_name, fmt::format("warning: {}", warning));
    };
    const Text text = read_text(path, {.warnings = warn});
    model_ = read_model(text, detect_format(text, std::array{Format::mps, Format::lp}));
    answer_.reset();
  }

  void solve(bool relaxed) {
    if (!model_) throw UsageError("found no model before this word");
    model_->sense = sense_.value_or(model_->sense);
    Model model = *model_;
    for (int j = 0; relaxed && j < model.column_count(); ++j) model.column(j).integer = false;
    log_.write(model_lines(model));
    options_.start = start_file_.empty() ? std::vector<double>() : read_start(read_text(start_file_), model);
    limits_.interrupt = &catch_signals();
    limits_.memory = memory_for_search(Limits().memory);
    renew_memory_reserve();
    Run run(
        limits_, seed_, [this](const LogEvent& event) { log_.write(log_line(event, false)); }, started_);
    answer_ = answer(model, options_, run);
    if (answer_->stop == Stop::signal) answer_->stop = interrupt_cause();
    log_.write(result_lines(*answer_, run.seconds()));
  }

  void write_solution(const std::string& path) const {
    if (!model_ || !answer_) throw UsageError("found no 'solve' before this word");
    write_file(path == "stdout" ? "-" : path, solution_file(*model_, *answer_, prints_everything_));
  }

  Run::Clock::time_point started_ = Run::Clock::now();
  Output log_;
  Limits limits_;
  std::uint64_t seed_ = 0;
  mip::Options options_;
  std::optional<Sense> sense_;
  std::string start_file_;
  bool prints_everything_ = false;
  std::optional<Model> model_;
  std::optional<Answer> answer_;
};

}  // namespace
}  // namespace sheaf::tools::cbc

int main(int argc, char** argv) {
  using namespace sheaf::tools;
  return run_command(cbc::tool_name, argc, argv,
                     [](const Arguments& arguments) { return cbc::Interpreter().run(arguments); });
}
