// Faults as the system brings them about, on each of the tools.
#include <fmt/core.h>

#include <catch2/catch.hpp>
#include <csignal>
#include <optional>

#include "support/shell.hpp"

namespace sheaf::test {
namespace {

struct Tool {
  std::string name;
  std::string options;  // that make it print results with keys
  std::string easy;     // arguments of sheaf-gen
  std::string hard;     // beyond a proof in the time of a test
};

const std::vector<Tool> solvers{
    {"gsb-solve", "", "cover 20", "cover 400 600 --density 0.02 --max-cost 1"},
    {"gsb-solve", "", "pack 20", "pack 600 1500 --density 0.01 --max-cost 1"},
    {"mvb-knapsack", "--scheme b0", "knapsack weak 20", "knapsack strong 2000 1000000"},
    {"sndp-cuts", "", "network 6 2 2", "network 30 10 10"},
    {"equip-balance", "--json --method two-stage", "loads 5 40 3", "loads 300 20000 10"},
};

// Runs a script in which $tool is the command with its options, and `easy` and `hard` print instances.
Outcome run_with(const Tool& tool, const TempFolder& folder, const std::string& script) {
  return folder.run(
      fmt::format("tool='{} {}'\neasy() {{ sheaf-gen {} \"$@\"; }}\nhard() {{ sheaf-gen {}; }}\n{}",
                  tool.name, tool.options, tool.easy, tool.hard, script));
}

// With `out` holding the last result on the instance in the file `in`.
void require_valid_solution(const TempFolder& folder, const std::string& stop) {
  const Outcome printed = folder.run("cat out");
  REQUIRE_FALSE(printed.results().empty());
  CHECK(printed.results().back()["status"].word() == "feasible");
  CHECK(printed.results().back()["stop"].word() == stop);
  CHECK_THAT(folder.run("sheaf-check in < out").out, Catch::Contains("verdict valid\n"));
}

// Runs a command beside the file disk/plan, on a file system with one free page that it alone sees. The
// folder `left` gets what is there afterwards. If the system allows no such mount, this says so and returns
// nothing.
std::optional<Outcome> run_on_tiny_disk(const TempFolder& folder, const std::string& command) {
  const std::string in_private = "unshare --map-root-user --mount ";
  const std::string mount = "mount -t tmpfs -o size=8k tmpfs disk";
  if (folder.run("mkdir disk && " + in_private + mount).status != 0) {
    fmt::print("skipped: a test that fills a disk, since it cannot mount one in a namespace of its own\n");
    return std::nullopt;
  }
  folder.write("script", fmt::format("{} && printf old > disk/plan || exit\n"
                                     "{}; status=$?\n"
                                     "cp -r disk left; exit $status",
                                     mount, command));
  return folder.run(in_private + "bash script");
}

void require_old_file_alone(const TempFolder& folder) {
  CHECK(folder.read("left/plan") == "old");
  CHECK(folder.run("ls -A left").out == "plan\n");
}

TEST_CASE("On a full disk a solver fails, spares the old file, and hands over its results") {
  const Tool tool = GENERATE(from_range(solvers));
  CAPTURE(tool.name, tool.easy);
  const TempFolder folder;
  const Outcome full = run_with(tool, folder, "easy | $tool > /dev/full");
  CHECK(full.status == 1);
  CHECK(full.err == tool.name + ": cannot write standard output: No space left on device\n");

  folder.write("plan", "old");
  const Outcome capped = run_with(tool, folder, R"(easy --count 40 > in
    (ulimit -f 1; exec $tool --output plan in 2>&3) 3> >(cat >&2) | cat; exit "${PIPESTATUS[0]}")");
  CHECK(capped.status == 1);
  CHECK(capped.out.size() > 1024);
  for (const Value& result : capped.results()) CHECK(result["status"].word() == "optimal");
  CHECK(folder.read("plan") == "old");
  CHECK(folder.run("ls -A").out == "in\nplan\n");
}

TEST_CASE("A disk that fills up during --output costs neither the old file nor a result") {
  const Tool tool = GENERATE(from_range(solvers));
  CAPTURE(tool.name, tool.easy);
  const TempFolder folder;
  run_with(tool, folder, "easy --count 100 > in");
  const std::optional<Outcome> outcome =
      run_on_tiny_disk(folder, fmt::format("{} {} --output disk/plan in", tool.name, tool.options));
  if (!outcome) return;
  CHECK(outcome->status == 1);
  CHECK(outcome->err == tool.name +
                            ": cannot write disk/plan (its content went to standard output): "
                            "No space left on device\n");
  CHECK_FALSE(outcome->results().empty());
  for (const Value& result : outcome->results()) CHECK(result["status"].word() == "optimal");
  require_old_file_alone(folder);
}

TEST_CASE("A log or an error that cannot be written neither costs the output file nor ends up in it") {
  const Tool tool = GENERATE(from_range(solvers));
  const auto [ending, status] =
      GENERATE(table<std::string, int>({{"--log > /dev/full", 1}, {"--log >&-", 1}, {"missing 2>&-", 2}}));
  CAPTURE(tool.name, tool.easy, ending);
  const TempFolder folder;
  CHECK(run_with(tool, folder, "easy > in; $tool --json --output out in " + ending).status == status);
  CHECK(folder.run("wc -l < out; jq -r .status out").out == "1\noptimal\n");
}

TEST_CASE("A closed pipe ends a solver in silence") {
  const Tool tool = GENERATE(from_range(solvers));
  CAPTURE(tool.name, tool.easy);
  const Outcome outcome = run_with(
      tool, TempFolder(), "easy --count 1000000 | $tool | head -n 1 > /dev/null; exit ${PIPESTATUS[1]}");
  CHECK(outcome.status == 128 + SIGPIPE);
  CHECK(outcome.err.empty());
}

TEST_CASE("A kill leaves the old output file, and nothing beside it") {
  const Tool tool = GENERATE(from_range(solvers));
  CAPTURE(tool.name, tool.easy);
  const TempFolder folder;
  folder.write("plan", "old");
  // The pipe opens only once the first result has been written.
  const Outcome killed = run_with(tool, folder, R"(easy > in; mkfifo next
    $tool --output plan in next & exec 3> next; kill -KILL $!; wait $!)");
  CHECK(killed.status == 128 + SIGKILL);
  CHECK(folder.read("plan") == "old");
  CHECK(folder.run("ls -A").out == "in\nnext\nplan\n");
}

TEST_CASE("A signal during the reading gives a result without a solution") {
  const Tool tool = GENERATE(from_range(solvers));
  CAPTURE(tool.name, tool.easy);
  // More than a pipe holds, so the solver is reading when the writer is done.
  const Outcome outcome = run_with(tool, TempFolder(), R"(mkfifo slow
    $tool slow & solver=$!
    exec 3> slow; { easy | head -n 3; head -c 200000 /dev/zero | tr '\0' '\n'; } >&3
    kill -TERM $solver; wait $solver)");
  CHECK(outcome.status == 3);
  CHECK(outcome["status"] == "unknown");
  CHECK(outcome["stop"] == "signal");
}

TEST_CASE("A time limit ends the reading of an input that never ends") {
  const Tool tool = GENERATE(from_range(solvers));
  const std::string writer = GENERATE("stalls", "floods");
  CAPTURE(tool.name, tool.easy, writer);
  // Without the line `# instance`, since a stream may pause for as long as it likes.
  const Outcome outcome = run_with(tool, TempFolder(),
                                   R"(mkfifo endless
    stalls() { :; }
    floods() { while printf '%4000s\n' ''; do :; done; }
    $tool --time-limit 0.01 endless & solver=$!
    exec 3> endless; (easy | grep -v '^#' | head -n 3; )" +
                                       writer + ") >&3; wait $solver");
  CHECK(outcome.status == 3);
  CHECK(outcome["status"] == "unknown");
  CHECK(outcome["stop"] == "time");
}

TEST_CASE("A time limit ends the parsing of an instance that has come in full") {
  // A reader that got to the last line would refuse it.
  const Outcome outcome =
      run(R"({ echo '# instance long'; yes 'commodity A B 1' | head -n 4000000; echo wrong; } |
    sndp-cuts --time-limit 0)");
  CHECK(outcome.status == 3);
  CHECK(outcome["stop"] == "time");
}

TEST_CASE("A signal during the solve puts the best solution in the output file") {
  const Tool tool = GENERATE(from_range(solvers));
  CAPTURE(tool.name, tool.hard);
  const TempFolder folder;
  const Outcome outcome = run_with(tool, folder, R"(hard > in
    $tool --log --output out in > log &
    until grep -qsE 'incumbent|progress' log; do sleep 0.02; done
    kill -TERM $!; wait $!)");
  CHECK(outcome.status == 0);
  CHECK(outcome.err.empty());
  require_valid_solution(folder, "signal");
}

TEST_CASE("A time limit keeps the best solution") {
  const Tool tool = GENERATE(from_range(solvers));
  CAPTURE(tool.name, tool.hard);
  const TempFolder folder;
  // A slow machine gets more time, until the log tells of a solution.
  const Outcome outcome = run_with(tool, folder, R"(hard > in
    for limit in 0.5 2 8 32; do
      $tool --log --output out --time-limit $limit in > log; status=$?
      [[ $status == 3 ]] && ! grep -q incumbent log || exit $status
    done; exit 3)");
  CHECK(outcome.status == 0);
  require_valid_solution(folder, "time");
}

// Returns how often the cap ended a run that had a solution.
int solve_under_caps(const Tool& tool) {
  const TempFolder folder;
  const int least = std::stoi(run_with(tool, folder, R"(hard > in
    for kb in $(seq 8000 1000 200000); do (ulimit -v $kb; $tool --version) &> /dev/null && break; done; echo $kb)")
                                  .out);
  int saved = 0;
  for (const int megabytes : {6, 9, 13, 18, 25, 36}) {
    const Outcome outcome = run_with(
        tool, folder,
        fmt::format("ulimit -v {}; $tool --json --log --time-limit 1 in > out", least + 1024 * megabytes));
    CAPTURE(tool.name, tool.hard, megabytes, outcome.status, outcome.err);
    const std::string out = folder.read("out");
    CHECK(outcome.err == (outcome.status == 1 ? tool.name + ": out of memory\n" : ""));
    if (outcome.status == 0) {
      CHECK_THAT(folder.run("sheaf-check in < out").out, Catch::Contains("verdict valid\n"));
      saved += contains(out, R"("stop": "memory")") ? 1 : 0;
    } else {
      CHECK((outcome.status == 1 || outcome.status == 3));
      CHECK_FALSE(contains(out, "incumbent"));
    }
  }
  return saved;
}

TEST_CASE("Under any cap on memory, a solver ends as documented and keeps what it has found", "[capped]") {
  const std::vector<Tool> tools{
      {"gsb-solve", "", "", "cover 1000 20000 --density 0.01"},
      {"gsb-solve", "--lp glpk", "", "pack 1000 10000 --density 0.01"},
      {"gsb-solve", "--plain --lp glpk", "", "cover 1000 10000 --density 0.01"},
      {"gsb-solve", "", "", "network 16 6 6 | sndp-cuts --formulation f2 --write-model -"},
      {"mvb-knapsack", "--scheme b0", "", "knapsack strong 20000 1000000"},
      {"sndp-cuts", "", "", "network 150 50 50"},
      {"equip-balance", "", "", "loads 500 50000 10"},
  };
  int saved = 0;
  for (const Tool& tool : tools) saved += solve_under_caps(tool);
  CHECK(saved > 0);
}

struct OtherCommand {
  std::string name;
  std::string arguments;  // that make it print more than a page
  std::string to_file{};  // what goes before the name of a file for that
};

const std::vector<OtherCommand> other_commands{
    {"sheaf-cbc", "model.mps solve printingOptions all", "solution"},
    {"sheaf-gen", "cover 20 --count 100", "--output"},
    {"sheaf-report", "results", "--output"},
    {"sheaf-check", "in < results"},
};

const std::string write_their_inputs = R"(sheaf-gen cover 10 --count 300 > in; gsb-solve in > results
  sheaf-gen cover 10 400 | gsb-solve --write-model model.mps)";

TEST_CASE("The other commands fail on a full disk, and end in silence at a closed pipe") {
  const OtherCommand other = GENERATE(from_range(other_commands));
  const std::string command = other.name + " " + other.arguments;
  CAPTURE(command);
  const TempFolder folder;
  folder.run(write_their_inputs);

  const Outcome closed = folder.run("mkfifo pipe; exec 3<> pipe 4> pipe 3<&-; " + command + " >&4");
  CHECK(closed.status == 128 + SIGPIPE);
  CHECK(closed.err.empty());

  const Outcome full = folder.run(command + " > /dev/full");
  CHECK(full.status == 1);
  CHECK(full.err == other.name + ": cannot write standard output: No space left on device\n");

  if (other.to_file.empty()) return;
  const std::optional<Outcome> filled =
      run_on_tiny_disk(folder, command + " " + other.to_file + " disk/plan");
  if (!filled) return;
  CHECK(filled->status == 1);
  CHECK(filled->err == other.name + ": cannot write disk/plan: No space left on device\n");
  require_old_file_alone(folder);
}

TEST_CASE("gsb-train keeps its samples after a signal, and spares the old file on a full disk") {
  const TempFolder folder;
  const Outcome stopped = folder.run(R"(mkfifo next; sheaf-gen cover 150 > in
    gsb-train collect --plain --samples 5 --output samples in next & exec 3> next; kill -TERM $!; wait $!
    gsb-train fit samples > model.json && gsb-solve --model model.json in)");
  CHECK(stopped["status"] == "optimal");
  folder.write("old.json", "old");
  CHECK(folder.run("ulimit -f 1; gsb-train fit --output old.json samples > /dev/null").status == 1);
  CHECK(folder.read("old.json") == "old");
  CHECK(folder.run("gsb-train fit samples > /dev/full").status == 1);
  CHECK(folder
            .run("gsb-train collect --plain --generate 'cover 150 --count 1000' | head -c 1; exit "
                 "${PIPESTATUS[0]}")
            .status == 128 + SIGPIPE);
}

}  // namespace
}  // namespace sheaf::test
