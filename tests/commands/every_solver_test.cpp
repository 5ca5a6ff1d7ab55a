// What sheaf(7) promises of every solver, shown on gsb-solve.
#include <catch2/catch.hpp>
#include <csignal>

#include "support/shell.hpp"

namespace sheaf::test {
namespace {

const std::string example = "$SOURCE/formats/examples/stations.txt";

// No solver proves this in the time of a test.
const std::string hard = "sheaf-gen cover 400 600 --density 0.02 --max-cost 1";

TEST_CASE("Results come as lines or as JSON, and standard error stays empty") {
  const Outcome lines =
      run("gzip < " + example + " | env -i \"$(command -v gsb-solve)\" | grep -vE '^(seconds|nodes) '");
  CHECK(lines.out ==
        "name stdin\nproblem cover\nstatus optimal\nstop done\nobjective 26\nbound 26\ngap 0\nsolution 3\nx2 "
        "1\nx4 1\nx5 1\n");
  CHECK(lines.err.empty());
  CHECK(run("gsb-solve --json " + example + " | jq -c '[.name, .objective, .solution]'").out ==
        "[\"stations\",26,{\"x2\":1,\"x4\":1,\"x5\":1}]\n");
  CHECK(run("gsb-solve --json --log " + example + " | jq -s 'map(has(\"event\")) | [first, last]' -c").out ==
        "[true,false]\n");
  const Outcome logged = run("gsb-solve --log " + example);
  CHECK(logged.out.starts_with("# "));
  CHECK(logged["objective"] == "26");
}

TEST_CASE("A bad instance is reported, and the rest are solved") {
  const Outcome outcome =
      run("gsb-solve - missing.txt " + example,
          "# instance a\n1 3 5 6 7 1 1\n# instance b\n1 3 5 6 7\n1 4\n# instance c\n1 3 5 6 7 1 2\n");
  CHECK(outcome.status == 2);
  CHECK(outcome.err ==
        "gsb-solve: -:5: found '4', expected a column from 1 to 3 in row 1 of 1\n"
        "gsb-solve: missing.txt: cannot open: No such file or directory\n");
  std::string objectives;
  for (const Value& result : outcome.results())
    objectives.append(result["name"].word()).append(result["objective"].word());
  CHECK(objectives == "a5c6stations26");
}

TEST_CASE("A result is printed before the next instance has come") {
  CHECK(run("mkfifo answers\n"
            "{ printf '# instance a\\n1 3 5 6 7 1 1\\n# instance b\\n'; read -r first <&3; echo \"$first\" > "
            "first\n"
            "  echo 1 3 5 6 7 1 2; cat <&3 >/dev/null & } 3< answers | gsb-solve --json > answers\n"
            "jq .objective first")
            .out == "5\n");
}

TEST_CASE("Each limit stops the search with a solution and a bound") {
  for (const auto& [option, stop] :
       std::vector<std::pair<std::string, std::string>>{{"--time-limit 0.2", "time"},
                                                        {"--node-limit 2", "nodes"},
                                                        {"--gap 0.6", "gap"},
                                                        {"--root-only", "root"}}) {
    const TempFolder folder;
    const Outcome outcome =
        folder.run(hard + " > hard.txt; gsb-solve hard.txt --output result " + option + " && cat result");
    CAPTURE(option, outcome.err);
    CHECK(outcome.status == 0);
    CHECK(outcome["status"] == "feasible");
    CHECK(outcome["stop"] == stop);
    CHECK(std::stod(outcome["bound"]) < std::stod(outcome["objective"]));
    CHECK(contains(folder.run("sheaf-check hard.txt < result").out, "verdict valid\n"));
  }
  CHECK(run(hard + " | gsb-solve --memory-limit 1")["stop"] == "memory");
}

TEST_CASE("A limit before any solution exits 3, unless something worse has happened") {
  const Outcome outcome = run("(echo 1 3; sleep 1) | gsb-solve --time-limit 0.01");
  CHECK(outcome.status == 3);
  CHECK(outcome["status"] == "unknown");
  CHECK(outcome["stop"] == "time");
  CHECK(outcome["objective"].empty());
  CHECK(run("(echo 1 3; sleep 1) | gsb-solve --time-limit 0.01 - missing.txt").status == 2);
}

TEST_CASE("A signal prints the best solution") {
  for (const std::string signal : {"INT", "TERM"}) {
    const Outcome outcome = run(hard +
                                " > hard.txt; gsb-solve --log hard.txt > result &\n"
                                "until grep -qs incumbent result; do sleep 0.02; done\n"
                                "kill -" +
                                signal + " $!; wait $! && cat result");
    CHECK(outcome.status == 0);
    CHECK(outcome["status"] == "feasible");
    CHECK(outcome["stop"] == "signal");
  }
}

TEST_CASE("An output file appears whole or not at all") {
  const TempFolder folder;
  folder.write("result", "old");
  // The pipe opens only once the first result has been written.
  folder.run("mkfifo next; gsb-solve --output result " + example +
             " next & exec 3> next; kill -KILL $!; wait");
  CHECK(folder.run("gsb-solve --output result missing.txt").status == 2);
  CHECK(folder.run("ulimit -f 1; sheaf-gen cover 20 --count 50 | gsb-solve --output result").status == 1);
  CHECK(folder.read("result") == "old");
  CHECK(folder.run("ls -A").out == "next\nresult\n");
  CHECK(folder.run("gsb-solve --output result " + example).out.empty());
  CHECK(folder.run("cat result")["objective"] == "26");
  CHECK(folder.run("gsb-solve --output no/folder " + example).status == 1);
}

TEST_CASE("A full disk is a failure, and a closed pipe is none") {
  const Outcome full = run("gsb-solve " + example + " > /dev/full");
  CHECK(full.status == 1);
  CHECK(full.err == "gsb-solve: cannot write standard output: No space left on device\n");
  const Outcome closed =
      run("trap '' PIPE; sheaf-gen cover 5 --count 1000000 | gsb-solve | head -n 1; exit ${PIPESTATUS[1]}");
  CHECK(closed.status == 128 + SIGPIPE);
  CHECK(closed.out == "name cover-5-1\n");
  CHECK(closed.err.empty());
}

TEST_CASE("A picture that cannot be written is a failure, but costs no result") {
  for (const std::string command : {"sheaf-gen knapsack weak 9 --count 2 | mvb-knapsack --scheme b0 --tree",
                                    "sheaf-gen network 6 2 2 --count 2 | sndp-cuts --draw",
                                    "sheaf-gen loads 4 20 2 --count 2 | equip-balance --frontier --draw"}) {
    const Outcome outcome = run("ln -s /dev/full full.svg; " + command +
                                " full.svg --json --output results; echo $?; jq -r .status results");
    CAPTURE(command);
    CHECK(outcome.out == "1\noptimal\noptimal\n");
    CHECK_THAT(outcome.err, Catch::Contains("cannot write full.svg: No space left on device"));
  }
}

TEST_CASE("An output file is written through a link, whether or not its target is there") {
  const Outcome outcome = run(R"(mkdir runs; ln -s today runs/last; ln -s runs/last latest; ln -s loop loop
    for seed in 1 2; do sheaf-gen cover 9 --seed $seed --output latest; head -n 1 runs/today; done
    readlink latest runs/last; sheaf-gen cover 9 --output loop || echo $?)");
  CHECK(outcome.out == "# instance cover-9-1\n# instance cover-9-2\nruns/last\ntoday\n1\n");
}

TEST_CASE("The command line wins over a configuration, whose mistakes are located") {
  const TempFolder folder;
  folder.write("good.toml", "json = true\nproblem = 'pack'\ntime-limit = 1_000\n");
  CHECK(folder.run("gsb-solve --config good.toml " + example + " | jq -r .problem").out == "pack\n");
  CHECK(folder.run("gsb-solve --problem cover --config good.toml " + example)["problem"] == "cover");
  for (const std::string mistake :
       {"time_limit = 3", "seed = -1", "gap = ", "json = 1", "node-limit = 2.5"}) {
    folder.write("bad.toml", "quiet = true\n" + mistake + '\n');
    const Outcome outcome = folder.run("gsb-solve --config bad.toml " + example);
    CHECK(outcome.status == 2);
    CHECK_THAT(outcome.err, Catch::StartsWith("gsb-solve: bad.toml:2: "));
  }
}

TEST_CASE("Wrong usage exits 2 and names the option") {
  for (const std::string words :
       {"--seed -1", "--time-limit nan", "--gap 2", "--branching best", "--nonsense", "--node-limit",
        "--write-model model.txt", "--encoding klingon"}) {
    const Outcome outcome = run("gsb-solve " + example + ' ' + words);
    CHECK(outcome.status == 2);
    CHECK(outcome.out.empty());
    CHECK_THAT(outcome.err, Catch::Contains(words.substr(0, words.find(' '))));
  }
  const Outcome on_terminal = run("script --quiet --return --command gsb-solve /dev/null");
  CHECK(on_terminal.status == 2);
  CHECK_THAT(on_terminal.out, Catch::Contains("Usage: gsb-solve"));
  CHECK_THAT(run("gsb-solve --version").out, Catch::StartsWith("gsb-solve (Sheaf) "));
}

TEST_CASE("The same seed gives the same output") {
  const std::string command = "sheaf-gen cover 120 --count 3 | gsb-solve --seed 7 | grep -v ^seconds";
  const Outcome first = run(command);
  CHECK(first.results().size() == 3);
  CHECK(run(command).out == first.out);
}

}  // namespace
}  // namespace sheaf::test
