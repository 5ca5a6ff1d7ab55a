#include "common/solver.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include "common/interrupts.hpp"
#include "common/output.hpp"
#include "common/search_log.hpp"
#include "common/start_file.hpp"
#include "sheaf/formats/result/solution.hpp"
#include "sheaf/formats/result/write.hpp"

namespace sheaf::tools {
namespace {

// Reading may overrun the time limit by this much, so that even the shortest limit gets a small file read.
constexpr double reading_grace_seconds = 0.25;

// All instances of one invocation.
class Batch {
public:
  Batch(const Solver& solver, const Settings& settings)
      : solver_(solver), settings_(settings), starts_(settings.start_file), results_(settings.output_file) {
    input_options_.encoding = settings.input.encoding;
    input_options_.limits.seconds = settings.limits.seconds + reading_grace_seconds;
    input_options_.limits.interrupt = &catch_signals();
    if (!settings.quiet) {
      input_options_.warnings = [this](std::string_view text) {
        complain(solver_.name, fmt::format("warning: {}", text));
      };
    }
    if (settings.limits.memory != Limits().memory) watch_memory(settings.limits.memory);
  }

  Exit run(const Arguments& files) {
    for (const std::string& file : files) {
      Input input(file, input_options_);
      while (!abandoned_ && answer_next(input)) forget_memory_interrupt();
    }
    if (printed_ > 0) results_.commit();
    if (solver_.finish) solver_.finish();
    return status_;
  }

private:
  // False at the end of the input.
  bool answer_next(Input& input) {
    try {
      const std::optional<Text> text = input.next();
      if (!text) return false;
      if (std::optional<Report> report = solve(*text)) print(*std::move(report), input);
    } catch (const ReadingStopped& stopped) {
      print_unsolved(stopped.stop, input);
    } catch (const std::bad_alloc&) {
      print_unsolved(Stop::memory, input);
    } catch (const InputError& error) {
      complain(solver_.name, error.what());
      note(Exit::bad_input);
    } catch (const std::logic_error& error) {
      complain(solver_.name, fmt::format("{}: {}", input.name(), error.what()));
      note(Exit::failure);
    }
    return true;
  }

  std::optional<Report> solve(const Text& text) {
    if (instances_++ > 0) {
      if (signal_caught()) throw ReadingStopped(Stop::signal);
      if (!settings_.model_file.empty())
        throw UsageError("--write-model takes one instance; it has written the first");
    }
    ProgressLine progress(text.name);
    const auto reading = std::chrono::duration<double>(text.reading_seconds);
    Run run(limits(), settings_.seed, log_sink(progress),
            Run::Clock::now() - std::chrono::duration_cast<Run::Clock::duration>(reading));
    const StartFile::Entry* start = starts_.find(text.name);
    if (start == nullptr && !settings_.start_file.empty()) {
      text.warn(0, fmt::format("{} has no solution for {}", settings_.start_file, excerpt(text.name)));
    }
    try {
      return solver_.solve(
          {text, run, settings_, input_options_, start != nullptr ? &start->solution : nullptr});
    } catch (const SolutionError& error) {
      throw InputError(settings_.start_file, start != nullptr ? start->line : 0, error.what());
    }
  }

  // A quarter of the memory is kept for the instance and for all that a solver does not count.
  Limits limits() const {
    Limits limits = settings_.limits;
    limits.memory = memory_left_ / 4 * 3;
    limits.interrupt = input_options_.limits.interrupt;
    return limits;
  }

  LogSink log_sink(ProgressLine& progress) {
    const bool shows_progress = on_terminal_ && !settings_.quiet;
    if (!settings_.log && !shows_progress) return {};
    return [this, &progress, shows_progress](const LogEvent& event) {
      if (settings_.log) {
        progress.erase();
        if (settings_.output_file.empty()) separate();
        Output().write(log_line(event, settings_.json));
      }
      if (shows_progress) progress.show(event);
    };
  }

  void print_unsolved(Stop stop, const Input& input) {
    Report report = solver_.blank;
    report.stop = stop;
    print(std::move(report), input);
    abandoned_ = signal_caught();
  }

  void print(Report report, const Input& input) {
    if (report.stop == Stop::signal) report.stop = interrupt_cause();
    note(exit_status_of(report));
    ++printed_;
    if (report.verbatim && !settings_.json) return results_.write(*report.verbatim);
    Value::Object record = to_record(std::move(report), input.name(), input.seconds());
    separate();
    results_.write(settings_.json ? to_json(std::move(record)) + '\n' : to_lines(record));
    owes_separator_ = !settings_.json;
  }

  void separate() {
    if (owes_separator_) results_.write("\n");
    owes_separator_ = false;
  }

  // Of several statuses, 1 goes before 2, and 2 before 3.
  void note(Exit status) {
    if (status != Exit::answered && (status_ == Exit::answered || status < status_)) status_ = status;
  }

  const Solver& solver_;
  const Settings& settings_;
  StartFile starts_;
  Output results_;
  InputOptions input_options_;
  std::size_t memory_left_ = memory_left(settings_.limits.memory);
  bool on_terminal_ = isatty(STDERR_FILENO) != 0;
  std::int64_t instances_ = 0;
  std::int64_t printed_ = 0;
  bool owes_separator_ = false;
  bool abandoned_ = false;
  Exit status_ = Exit::answered;
};

}  // namespace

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
    settings.add_to(options, solver.takes_start);
    Arguments files = options.parse(arguments);
    if (solver.prepare) solver.prepare(options, files);
    if (files.empty()) files = {"-"};
    if (std::find(files.begin(), files.end(), "-") != files.end() && isatty(STDIN_FILENO) != 0) {
      throw UsageError(
          fmt::format("name a file or pipe one in; see '{} --help'\n{}", solver.name, options.usage()));
    }
    return Batch(solver, settings).run(files);
  });
}

}  // namespace sheaf::tools
