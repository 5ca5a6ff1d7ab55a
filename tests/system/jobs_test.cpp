// sheaf-parallel and sheaf-slurm, on the real schedulers.
#include <catch2/catch.hpp>

#include "installation.hpp"

namespace sheaf::test {
namespace {

// `solver` is gsb-solve, but notes its calls, and runs the file `trap` first if there is one.
const std::string noting_solver = R"(
  printf '#!/bin/bash\necho >> calls\n[ ! -f trap ] || . ./trap\nexec gsb-solve "$@"\n' > solver
  chmod +x solver
  calls() { if [ -f calls ]; then wc -l < calls; rm calls; else echo 0; fi; }
)";

// Shard 3 dies in the first run.
std::string search_with_a_loss(const std::string& tool, const std::string& death) {
  return use_installation() + noting_solver +
         fmt::format(R"(
    "$SOURCE/tests/support/affine-triples" > 'a $(b) {{}}.txt'
    search() {{
      {} shards a*.txt --shards 5 --dir '50% of $work' --json -- ./solver > result
      echo $? $(calls) $(jq -c '[.status, .bound, .missing]' result)
    }}
    echo '[[ $* != *3/5* ]] || {{ {}; }}' > trap
    search; rm trap; search; search
    jq .objective result; sheaf-check --quiet a*.txt < result && jq -s 'all(.shard.split)' 50*/*/*.done)",
                     tool, death);
}

void check_search_with_a_loss(const Outcome& outcome) {
  CAPTURE(outcome.err);
  CHECK(outcome.out ==
        "1 5 [\"feasible\",null,[3]]\n0 1 [\"optimal\",18,[]]\n0 0 [\"optimal\",18,[]]\n18\ntrue\n");
  CHECK_THAT(outcome.err, Catch::Contains("missing shard 3/5"));
}

TEST_CASE("GNU parallel finds the optimum of a sharded search, once a killed shard is run again") {
  check_search_with_a_loss(run(search_with_a_loss("sheaf-parallel", "kill -KILL $$")));
}

TEST_CASE("So does Slurm, with more shards than an array may have") {
  const std::optional<Outcome> outcome = run_with_slurm(
      TempFolder(),
      search_with_a_loss("sheaf-slurm", "scancel ${SLURM_ARRAY_JOB_ID}_$SLURM_ARRAY_TASK_ID; sleep 60"));
  if (outcome) check_search_with_a_loss(*outcome);
}

// The samples are those of one process, although the first task dies at first.
std::string collection_with_a_loss(const std::string& tool) {
  return use_installation() + noting_solver +
         fmt::format(R"(sed -i 's/gsb-solve/gsb-train collect/' solver
    for seed in 1 2; do sheaf-gen cover 150 --seed $seed > cover$seed; done
    collect() {{ {} collect cover? -- ./solver --plain --samples 3 > samples; echo $? $(calls); }}
    echo '[[ $* != *cover1 ]] || kill -KILL $$' > trap
    collect; rm trap; collect
    gsb-train collect --plain --samples 3 cover? | cmp - samples && gsb-train fit --trees 2 samples | jq -r type)",
                     tool);
}

TEST_CASE("Both schedulers collect samples for gsb-train") {
  const std::string expected = "1 2\n0 1\nobject\n";
  CHECK(run(collection_with_a_loss("sheaf-parallel")).out == expected);
  const std::optional<Outcome> outcome = run_with_slurm(TempFolder(), collection_with_a_loss("sheaf-slurm"));
  if (outcome) CHECK(outcome->out == expected);
}

TEST_CASE("sheaf-slurm works without an environment or a terminal, and is silent on success") {
  const std::optional<Outcome> outcome = run_with_slurm(TempFolder(), use_installation() + R"(
    echo 1 3 5 6 7 1 1 > a
    setsid --wait env -i SLURM_CONF="$SLURM_CONF" "$PREFIX/bin/sheaf-slurm" batch a 2>&1 | jq .objective)");
  if (outcome) CHECK(outcome->out == "5\n");
}

TEST_CASE("A batch keeps its order, takes names as text, and solves only what is new") {
  const Outcome outcome = run(use_installation() + noting_solver + R"(
    names=('./-z' 'a b' '$(touch hit)' "it's {1};" $'two\nlines' '*')
    for i in "${!names[@]}"; do echo 1 3 $((i + 1)) 8 9 1 1 > "${names[i]}"; done
    batch() { sheaf-parallel batch "${names[@]}" -- ./solver "$@" > results; echo $? $(calls) $(jq .objective results); }
    batch; batch
    echo 1 3 7 8 9 1 1 > 'a b'; batch
    for result in sheaf-jobs/*/it*.done; do truncate --size 30 "$result"; done; batch
    echo 'seed = 1' > options; batch --config options
    echo 'seed = 2' > options; batch --config options
    echo 1 3 x > '*'; batch
    jq -c .name results; ls hit 2> /dev/null)");
  CHECK(
      outcome.out ==
      "0 6 1 2 3 4 5 6\n0 0 1 2 3 4 5 6\n0 1 1 7 3 4 5 6\n0 1 1 7 3 4 5 6\n0 6 1 7 3 4 5 6\n0 6 1 7 3 4 5 6\n"
      "2 1 1 7 3 4 5\n\"-z\"\n\"a b\"\n\"$(touch hit)\"\n\"it's {1};\"\n\"two\\nlines\"\n");
  CHECK_THAT(outcome.err, Catch::StartsWith("gsb-solve: *:1: "));
}

TEST_CASE("A task that a signal stopped gives its solution, and is run again") {
  const Outcome outcome = run(use_installation() + noting_solver + R"(
    sheaf-gen cover 400 600 --density 0.02 --max-cost 1 > hard
    cat > trap <<'END'
      gsb-solve --log --output printed "$@" > log &
      until grep -qs incumbent log; do sleep 0.02; done
      kill $!; wait; exec cat printed
END
    for attempt in 1 2; do
      sheaf-parallel batch hard -- ./solver > result; echo $? $(calls) $(jq -r '.status, .stop' result); rm log
    done)");
  CHECK(outcome.out == "1 1 feasible signal\n1 1 feasible signal\n");
  CHECK_THAT(outcome.err, Catch::Contains("hard did not finish"));
}

TEST_CASE("A result is not kept if its input changed meanwhile, or if it is empty") {
  for (const std::string mishap :
       {"echo 1 3 7 8 9 1 1 > a", "echo 'problem = \"pack\"' > options", "exit 0"}) {
    const Outcome outcome = run(noting_solver + fmt::format(R"(
      batch() {{
        echo 1 3 5 6 7 1 1 > a; echo 'seed = 1' > options
        sheaf-parallel batch a -- ./solver --config options > result; echo $? $(calls) $(jq .objective result)
      }}
      cat > trap <<'END'
        {}
END
      batch; rm trap; batch)",
                                                            mishap));
    CAPTURE(mishap, outcome.err);
    CHECK(outcome.out == "1 1\n0 1 5\n");
  }
}

TEST_CASE("Nor is it kept if the command that waited for it was killed") {
  const Outcome outcome = run(noting_solver + R"(
    batch() {
      echo 1 3 5 6 7 1 1 > a; echo 'seed = 1' > options
      bash -c 'echo $$ > pid; exec sheaf-parallel batch a -- ./solver --config options' 2>&1 | cat > result
    }
    cat > trap <<'END'
      echo 'problem = "pack"' > options; kill -KILL $(cat pid)
END
    batch; rm trap; batch; echo $(calls) $(jq .objective result))");
  CHECK(outcome.out == "2 5\n");
}

TEST_CASE("An edited wrapper script is not answered with old results") {
  const Outcome outcome = run(R"(echo 1 3 5 6 7 1 1 > a
    for problem in cover pack; do
      printf '#!/bin/sh\nexec gsb-solve --problem %s "$@"\n' $problem > solver; chmod +x solver
      sheaf-parallel batch a -- ./solver | jq -r .problem
    done)");
  CHECK(outcome.out == "cover\npack\n");
}

TEST_CASE("A command beside Sheaf's does not hide the user's own of that name") {
  const Outcome outcome = run(R"(mkdir own; touch a
    printf '#!/bin/sh\necho own\n' > own/sheaf-gen; chmod +x own/sheaf-gen
    PATH=$PWD/own:$PATH sheaf-parallel batch a -- sheaf-gen)");
  CHECK(outcome.out == "own\n");
}

TEST_CASE("The job scripts refuse wrong usage") {
  for (const std::string words :
       {"", "batch", "batch missing", "shards a", "shards a a --shards 2", "shards a --shards 0",
        "batch a --jobs", "batch a --nonsense", "batch a -- no-such-solver",
        "batch a -- gsb-solve --output=b", "batch a -- gsb-solve --shard 1/2"}) {
    const Outcome outcome = run("touch a; sheaf-parallel " + words);
    CAPTURE(words);
    CHECK(outcome.status == 2);
    CHECK_THAT(outcome.err, Catch::StartsWith("sheaf-parallel: "));
  }
}

}  // namespace
}  // namespace sheaf::test
