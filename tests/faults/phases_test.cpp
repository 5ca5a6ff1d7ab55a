// Real signals and time limits in the phases before a search. The log shows where each has come.
#include <fmt/core.h>

#include <catch2/catch.hpp>

#include "sheaf/formats/mip/read.hpp"
#include "sheaf/formats/text/input.hpp"
#include "sheaf/mip/presolve/presolve.hpp"
#include "support/shell.hpp"

namespace sheaf::test {
namespace {

// Writes knapsack rows over binaries to `in`, and a solution to `start`. Their basis fills in, so the time of
// the root LP grows with about the cube of the size.
std::string general_model(int size) {
  return fmt::format("awk -v size={} ", size) + R"('
    function below(count) { state = state * 48271 % 2147483647; return state % count }
    BEGIN {
      state = 1; print "maximize"
      for (j = 0; j < size; j++) print " + " 10 + below(90) " x" j
      print "subject to"
      for (i = 0; i < size; i++) {
        for (j = 0; j < size; j += size / 10) printf " + %d x%d", 10 + below(90), j + below(size / 10)
        print " <= 250"
      }
      print "binary"
      for (j = 0; j < size; j++) print " x" j
      print "end"
    }' > in
    printf 'solution 1\nx0 1\n' > start)";
}

struct Phase {
  std::string command;
  std::string instance;  // a script that writes it to `in`
  std::string after;     // in the last line of the log before the phase
  std::string before;    // in a line that shows the phase to be over, or nearly
  double delay;          // seconds from that last line that are well within the phase
};

const std::string from_start = "gsb-solve --start start";
const std::string search_alone = "sndp-cuts --methods search";

const Phase in_presolve{from_start, general_model(10'000), " incumbent ", " presolve ", 0.03};

const std::vector<Phase> root_phases{
    {from_start, general_model(10'000), " presolve ", " cuts ", 0.2},
    {from_start, general_model(400), " cuts ", " round 12 ", 0.05},
    {search_alone, "sheaf-gen network 60 20 20 > in", " progress ", " cuts ", 0.3},
    {search_alone, "sheaf-gen network 30 10 10 > in", " cuts ", " round 12 ", 0.05},
};

// The outcome has the log, and the file `out` the result.
void require_sound_stop(const TempFolder& folder, const Outcome& outcome, const std::string& stop) {
  CHECK(outcome.status == 0);
  CHECK(outcome.err.empty());
  const Outcome result = folder.run("cat out");
  CHECK(result["status"] == "feasible");
  CHECK(result["stop"] == stop);
  CHECK(std::stod(result["objective"]) > 0);
  CHECK_THAT(folder.run("sheaf-check in < out").out, Catch::Contains("verdict valid\n"));
}

// Runs the command until its log has the text `after`, and signals it a little later.
Outcome run_to_signal(const TempFolder& folder, const std::string& command, const std::string& after,
                      double delay, const std::string& signal) {
  return folder.run(fmt::format(R"(rm -f lines out; mkfifo lines
    {} > lines & solver=$!
    exec < lines
    while read -r line && [[ $line != *'{}'* ]]; do :; done
    sleep {:.3f}; kill -{} $solver; cat; wait $solver)",
                                command, after, delay, signal));
}

void require_stop_by_signal(const Phase& phase, const std::string& signal) {
  CAPTURE(phase.command, phase.after, signal);
  const TempFolder folder;
  folder.run(phase.instance);
  // A signal that comes too late is sent again, sooner.
  for (int attempt = 0; attempt < 8; ++attempt) {
    const Outcome outcome = run_to_signal(folder, phase.command + " --log --output out in", phase.after,
                                          phase.delay / (1 << attempt), signal);
    require_sound_stop(folder, outcome, "signal");
    if (contains(outcome.out, phase.before)) continue;
    CHECK(std::stoi(folder.run("cat out")["nodes"]) <= 1);
    return;
  }
  FAIL("no signal ended the phase");
}

TEST_CASE("A signal in presolve keeps the start") {
  require_stop_by_signal(in_presolve, GENERATE("INT", "XCPU"));
}

TEST_CASE("A signal in the root LP or the cuts keeps the best solution") {
  require_stop_by_signal(GENERATE(from_range(root_phases)), "TERM");
}

TEST_CASE("A time limit in presolve keeps the start") {
  const TempFolder folder;
  folder.run(in_presolve.instance);
  // The limit is moved until the log has the start before it, and no end of presolve.
  double limit = 0.1;
  for (int attempt = 0; attempt < 30; ++attempt) {
    const Outcome outcome =
        folder.run(fmt::format("{} --log --output out --time-limit {} in", in_presolve.command, limit));
    CAPTURE(limit, outcome.out);
    if (!contains(outcome.out, in_presolve.after)) {
      limit *= 2;
      continue;
    }
    require_sound_stop(folder, outcome, "time");
    const double started = std::stod(outcome.out.substr(1));
    if (contains(outcome.out, in_presolve.before) || limit <= started) {
      limit = started + in_presolve.delay / (1 + attempt % 3);
      continue;
    }
    const Outcome result = folder.run("cat out");
    CHECK(result["nodes"] == "0");
    CHECK(result["bound"].empty());
    return;
  }
  FAIL("no limit fell in presolve");
}

// The log cannot tell a presolve that was cut short from one that ended late.
TEST_CASE("A time limit leaves the work of presolve undone") {
  const Model model = read_lp(text_from("min x + y\nst x + y >= 1\n2 x + 2 y >= 1\nend"));
  CHECK(mip::presolve(model, Run()).value().model.row_count() < 2);
  CHECK(mip::presolve(model, Run({.seconds = 0})).value().model.row_count() == 2);
}

TEST_CASE("A time limit ends the root LP and the cuts") {
  const Phase phase = GENERATE(from_range(root_phases));
  CAPTURE(phase.command, phase.after);
  const TempFolder folder;
  folder.run(phase.instance);
  // The limit doubles until the solver gets as far as the phase, which lasts many times as long.
  Outcome outcome;
  for (double limit = 2 * phase.delay; limit < 60 && !contains(outcome.out, phase.after); limit *= 2)
    outcome = folder.run(fmt::format("{} --log --output out --time-limit {} in", phase.command, limit));
  CHECK_THAT(outcome.out, Catch::Contains(phase.after) && !Catch::Contains(phase.before));
  require_sound_stop(folder, outcome, "time");
  CHECK(std::stoi(folder.run("cat out")["nodes"]) <= 1);
}

TEST_CASE("sheaf-cbc writes its solution file after a signal in the root LP") {
  const TempFolder folder;
  folder.run(general_model(10'000));
  CHECK(run_to_signal(folder, "sheaf-cbc in solve solution out", " presolve ", 0.1, "INT").status == 0);
  CHECK_THAT(folder.read("out"), Catch::StartsWith("Stopped on ctrl-c - objective value "));
}

}  // namespace
}  // namespace sheaf::test
