#include "common/batch.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include "common/instance_queue.hpp"
#include "common/interrupts.hpp"
#include "common/memory_reserve.hpp"
#include "common/output.hpp"
#include "common/search_log.hpp"
#include "common/shard.hpp"
#include "common/start_file.hpp"
#include "sheaf/core/lockstep.hpp"
#include "sheaf/formats/result/solution.hpp"
#include "sheaf/formats/result/write.hpp"

namespace sheaf::tools {
namespace {

// Reading may overrun the time limit by this much, so that even the shortest limit gets a small file read.
constexpr double reading_grace_seconds = 0.25;

void stop_reading_if_due(const Run& run) {
  const std::optional<Stop> stop = run.interruption();
  if (stop && (*stop != Stop::time || run.seconds_left() < -reading_grace_seconds))
    throw ReadingStopped(*stop);
}

// The members below turns_ change only in its actions.
class Batch {
public:
  Batch(const Solver& solver, const Settings& settings)
      : solver_(solver),
        settings_(settings),
        starts_(settings.start_file),
        known_(settings.debug_file),
        results_(settings.output_file, Output::Rescue::to_standard_output) {
    limits_.interrupt = &catch_signals();
    limits_.memory = memory_for_search(settings.limits.memory);
    input_options_.encoding = settings.input.encoding;
    input_options_.limits.seconds = settings.limits.seconds + reading_grace_seconds;
    input_options_.limits.interrupt = &reading_interrupt();
    if (settings.limits.memory != Limits().memory) watch_memory(settings.limits.memory);
  }

  Exit run(const Arguments& files, bool one_by_one) {
    InstanceQueue queue(files, input_options_, turns_);
    std::optional<Arrival> first = queue.take();
    const int workers = !first || first->is_last || one_by_one ? 1 : std::exchange(limits_.threads, 1);
    limits_.memory /= workers;
    Lockstep(workers).round([&](int worker) { work(queue, worker == 0 ? std::move(first) : std::nullopt); });
    if (has_printed_) results_.commit();
    if (solver_.finish) solver_.finish();
    return status_;
  }

private:
  void work(InstanceQueue& queue, std::optional<Arrival> arrival) try {
    for (; arrival || (arrival = queue.take()); arrival.reset()) {
      answer(*arrival);
      turns_.close(arrival->turn);
    }
  } catch (...) {
    turns_.abandon();
    interrupt_everything();
    throw;
  }

  void answer(Arrival& arrival) {
    ShardOrigin origin{limits_.shard};
    try {
      if (arrival.trouble) std::rethrow_exception(arrival.trouble);
      if (std::optional<Report> report = solve(arrival, origin)) print(*std::move(report), arrival, origin);
    } catch (const ReadingStopped& stopped) {
      print_unsolved(stopped.stop, arrival);
    } catch (const std::bad_alloc&) {
      print_unsolved(Stop::memory, arrival);
    } catch (const InputError& error) {
      tell(arrival, error.what(), Exit::bad_input);
    } catch (const std::logic_error& error) {
      tell(arrival, fmt::format("{}: {}", arrival.name, error.what()), Exit::failure);
    } catch (...) {
      // This ends the command, but only after the results before it.
      turns_.say(arrival.turn, [trouble = std::current_exception()] { std::rethrow_exception(trouble); });
    }
  }

  std::optional<Report> solve(Arrival& arrival, ShardOrigin& origin) {
    if (arrival.turn > 0 && !settings_.model_file.empty())
      throw UsageError("--write-model takes one instance; it has written the first");
    Text& text = *arrival.text;
    InputOptions input = input_options_;
    input.warnings = text.warnings = warning_sink(arrival);
    const StartFile::Entry* start = starts_.find(text.name);
    if (start == nullptr && !settings_.start_file.empty()) {
      text.warn(0, fmt::format("{} has no solution for {}", settings_.start_file, excerpt(text.name)));
    }
    DebugSolution debug(settings_.debug_file, known_, text);
    const Solving solving;
    renew_memory_reserve();
    ProgressLine progress(text.name);
    Run run(limits_, settings_.seed, log_sink(arrival, progress), arrival.start);
    text.checkpoint = [&run] { stop_reading_if_due(run); };
    Digest digest;
    const auto report_failure = [&](std::string_view cause) {
      tell(arrival, std::string(cause), Exit::failure);
    };
    try {
      std::optional<Report> report =
          solver_.solve({text, run, settings_, input, start != nullptr ? &start->solution : nullptr, digest,
                         debug, report_failure});
      if (report) debug.add_verdict(*report);
      if (report && settings_.sharded) origin = {limits_.shard, identity(digest, text, *report), run.split()};
      return report;
    } catch (const SolutionError& error) {
      throw InputError(settings_.start_file, start != nullptr ? start->line : 0, error.what());
    }
  }

  // The same text is another instance as a packing than as a covering.
  std::uint64_t identity(Digest digest, const Text& text, const Report& report) const {
    digest.add(text.content);
    digest.add(report.problem);
    if (settings_.input.format) digest.add(to_string(*settings_.input.format));
    return digest.value();
  }

  WarningSink warning_sink(const Arrival& arrival) {
    if (settings_.quiet) return {};
    return [this, &arrival](std::string_view text) {
      tell(arrival, fmt::format("warning: {}", text), Exit::answered);
    };
  }

  LogSink log_sink(const Arrival& arrival, ProgressLine& progress) {
    const bool shows_progress = on_terminal_ && !settings_.quiet;
    if (!settings_.log && !shows_progress) return {};
    return [this, &progress, turn = arrival.turn, shows_progress](const LogEvent& event) {
      if (settings_.log) {
        progress.erase();
        const std::string line = log_line(event, settings_.json);
        const auto write = [this, line] { write_log(line); };
        turns_.say(turn, write, line.size());
      }
      if (shows_progress) turns_.say_now_or_never(turn, [&] { progress.show(event); });
    };
  }

  // Results that go to a file are still worth having when the log has filled its disk.
  void write_log(const std::string& line) {
    if (settings_.output_file.empty()) {
      separate();
      return results_.write(line);
    }
    try {
      if (!has_lost_log_) Output().write(line);
    } catch (const OutputError& error) {
      has_lost_log_ = true;
      complain(solver_.name, error.what());
      note(Exit::failure);
    }
  }

  void tell(const Arrival& arrival, const std::string& message, Exit status) {
    const auto write = [this, message, status] {
      complain(solver_.name, message);
      note(status);
    };
    turns_.say(arrival.turn, write, message.size());
  }

  void print_unsolved(Stop stop, const Arrival& arrival) {
    Report report = solver_.blank;
    report.stop = stop;
    print(std::move(report), arrival, {limits_.shard});
  }

  void print(Report report, const Arrival& arrival, const ShardOrigin& origin) {
    if (report.stop == Stop::signal) report.stop = interrupt_cause();
    const Exit status = exit_status_of(report);
    if (settings_.sharded) confine_to_shard(report, origin);
    const bool has_keys = settings_.json || !report.verbatim;
    std::string bytes = has_keys ? rendered(std::move(report), arrival) : *std::move(report.verbatim);
    const std::size_t size = bytes.size();
    auto write = [this, status, has_keys, bytes = std::move(bytes)] {
      note(status);
      has_printed_ = true;
      if (has_keys) separate();
      results_.write(bytes);
      if (has_keys) owes_separator_ = !settings_.json;
    };
    turns_.say(arrival.turn, std::move(write), size);
  }

  std::string rendered(Report report, const Arrival& arrival) const {
    const std::chrono::duration<double> spent = Run::Clock::now() - arrival.start;
    Value::Object record = to_record(std::move(report), arrival.name, spent.count());
    return settings_.json ? to_json(std::move(record)) + '\n' : to_lines(record);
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
  const StartFile starts_;
  const StartFile known_;
  const bool on_terminal_ = isatty(STDERR_FILENO) != 0;
  Limits limits_ = settings_.limits;  // of each solve
  InputOptions input_options_;
  Turns turns_;
  Output results_;
  bool has_printed_ = false;
  bool has_lost_log_ = false;
  bool owes_separator_ = false;
  Exit status_ = Exit::answered;
};

}  // namespace

Exit run_batch(const Solver& solver, const Settings& settings, const Arguments& files, bool one_by_one) {
  return Batch(solver, settings).run(files, one_by_one);
}

}  // namespace sheaf::tools
