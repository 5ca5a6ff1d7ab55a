// Several instances under --threads.
#include <catch2/catch.hpp>
#include <csignal>

#include "support/shell.hpp"

namespace sheaf::test {
namespace {

const std::string endless = "sheaf-gen cover 400 600 --density 0.02 --max-cost 1";

TEST_CASE("Threads change nothing in the output of a stream, its errors included", "[threads]") {
  const TempFolder folder;
  for (const auto& [source, solver] : std::vector<std::pair<std::string, std::string>>{
           {"cover 150 --count 2; sheaf-gen cover 20 --count 60", "gsb-solve"},
           {"cover 20 --count 20", "gsb-solve --lp glpk --plain --log --json"},
           {"knapsack weak 50 --count 30", "mvb-knapsack --scheme b2"},
           {"network 6 2 2 --count 6", "sndp-cuts"},
           {"loads 10 200 3 --count 6", "equip-balance"}}) {
    folder.run("{ sheaf-gen " + source + "; printf '# instance bad\\n1 x\\n'; sheaf-gen " + source +
               "; } > stream");
    const std::string command = solver + " stream missing 2>&1 --threads ";
    const std::string without_times = R"( | sed -E 's/seconds(":)? [0-9.e-]+//'; exit ${PIPESTATUS[0]})";
    const Outcome alone = folder.run(command + "1" + without_times);
    const Outcome together = folder.run(command + "4" + without_times);
    CAPTURE(solver);
    CHECK(alone.out.size() > 1000);
    CHECK(together.out == alone.out);
    CHECK(together.status == 2);
  }
}

TEST_CASE("With threads, a result is still printed before the next instance has come", "[threads]") {
  CHECK(run(R"(mkfifo answers
    { printf '# instance a\n1 3 5 6 7 1 1\n# instance b\n'; read -r first <&3; echo "$first" > first
      echo 1 3 5 6 7 1 2; cat <&3 > /dev/null & } 3< answers | gsb-solve --threads 3 --json > answers
    jq .objective first)")
            .out == "5\n");
}

TEST_CASE("An instance is solved while an earlier one is still being searched, and a signal ends both",
          "[threads]") {
  // The pipe opens only once the second instance is done and its thread asks for a third.
  const Outcome outcome = run(endless + R"( > hard; mkfifo third
    gsb-solve --threads 2 --json hard $SOURCE/formats/examples/stations.txt third > results &
    exec 3> third; kill $!; wait $!; jq -r .stop results)");
  CHECK(outcome.out == "signal\ndone\nsignal\n");
}

TEST_CASE("A memory limit loses no instance of a stream", "[threads]") {
  const Outcome outcome = run(
      endless +
      " --count 8 > stream; gsb-solve --threads 3 --memory-limit 1 --json stream | jq -r .stop | uniq -c");
  CHECK_THAT(outcome.out, Catch::EndsWith(" 8 memory\n"));
}

TEST_CASE("A failure to write ends all threads", "[threads]") {
  const std::string stream =
      "{ sheaf-gen cover 5 --count 2; " + endless + " --count 3; } 2> /dev/null | gsb-solve --threads 3";
  const Outcome full = run(stream + " > /dev/full");
  CHECK(full.status == 1);
  CHECK(full.err == "gsb-solve: cannot write standard output: No space left on device\n");
  CHECK(run("sheaf-gen cover 5 --count 1000000 | gsb-solve --threads 3 | head -n 1; exit ${PIPESTATUS[1]}")
            .status == 128 + SIGPIPE);
}

TEST_CASE("--threads and --shard refuse what makes no sense") {
  for (const std::string words : {"--threads 0", "--shard 0/2", "--shard 3/2", "--shard 2", "--shard 1/"}) {
    const Outcome outcome = run("gsb-solve " + words, "1 3 5 6 7 1 1");
    CHECK(outcome.status == 2);
    CHECK_THAT(outcome.err, Catch::Contains(words.substr(0, words.find(' '))));
  }
}

}  // namespace
}  // namespace sheaf::test
