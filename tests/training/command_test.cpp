#include <catch2/catch.hpp>

#include "support/shell.hpp"

namespace sheaf::test {
namespace {

using Catch::Contains;

// What a script prints, which must succeed.
std::string printed(const std::string& script) {
  const Outcome outcome = run("set -eo pipefail\n" + script);
  CAPTURE(outcome.err, outcome.out);
  REQUIRE(outcome.status == 0);
  return outcome.out;
}

TEST_CASE("The shipped models are found, and the learned rules prove the same optima as auto") {
  const std::string family = GENERATE("cover 150", "pack 40", "knapsack gsb 200");
  CAPTURE(family);
  CHECK(printed("sheaf-gen " + family + R"( --seed 7000 --count 4 > instances
    solve() { gsb-solve --json "$@" instances | jq -c '[.status, .objective]'; }
    solve > expected
    for rule in learned-sb learned-gsb; do
      solve --branching $rule | cmp - expected
      solve --branching $rule --plain | cmp - expected
    done
    grep -c optimal expected)") == "4\n");
}

TEST_CASE("Under --plain, auto is learned-sb, also for a model and in an evaluation") {
  const std::string family = GENERATE("cover 200", "pack 70", "knapsack gsb 200");
  CAPTURE(family);
  CHECK(printed("sheaf-gen " + family + R"( --seed 7001 > instance
    gsb-solve --write-model model.lp instance
    for file in instance model.lp; do
      for name in auto learned-sb; do gsb-solve --plain --json --branching $name $file; done |
        jq -s '.[0].nodes == .[1].nodes and .[0].nodes > 5'
    done
    gsb-train evaluate --plain --json --samples 0 --rules auto,learned-sb instance |
      jq '[.rules[].nodes] | .[0] == .[1]')") == "true\ntrue\ntrue\n");
}

TEST_CASE("A learned rule on two threads proves the optimum, the same way each time", "[threads]") {
  CHECK(printed(R"(sheaf-gen cover 300 --seed 7003 > instance
    solve() { gsb-solve --json --plain --branching learned-gsb --threads 2 instance | jq -c 'del(.seconds)'; }
    solve > first; solve | cmp - first
    gsb-solve --json instance | jq -s '.[0].objective == .[1].objective and .[1].nodes > 100' - first)") ==
        "true\n");
}

TEST_CASE("One pipe makes a model that saves nodes, the same each time") {
  CHECK(printed(R"(train() {
      sheaf-gen cover 220 --count 8 | gsb-train --criterion nodes --samples 20 --trees 10 "$@"
    }
    train --draw figure.svg > model.json; train | cmp - model.json
    grep -q 'top 5' figure.svg
    sheaf-gen cover 300 --seed 7000 --count 6 | gsb-train evaluate --model model.json --samples 10 --json |
      jq '.columns.top5 > 2 * .columns.random_top5 and .rules["learned-gsb"].node_savings > 0.1')") ==
        "true\n");
}

TEST_CASE("A recipe writes a model and a card, with figures from instances that it did not see") {
  const std::string card = printed(R"sh(cat > recipe.toml <<'END'
generate = ["knapsack gsb 60 --count 4", "knapsack gsb 80 --count 3 --seed 11"]
plain = true
samples = 20
trees = 5
output = "model.json"
card = "card.md"
END
    gsb-train --progress --keep-samples kept --config recipe.toml --draw=figure.svg --pair-features 'ratio, alone'
    jq -e '.problems == ["knapsack"] and (.card.instances | length) == 6' model.json
    tested=$(sed -n 's/^| \(gsb[-0-9]*\) .*/\1/p' card.md | sort -u)
    jq -e --arg name "$tested" '$name != "" and all(.card.instances[]; .name != $name)' model.json
    cat card.md)sh");
  CHECK_THAT(card, Contains("saw 6 instances") && Contains("| savings"));
  CHECK_THAT(card, Contains("Made by `gsb-train --config recipe.toml --pair-features 'ratio, alone'`"));
}

TEST_CASE("The steps work as filters, on samples that were concatenated") {
  CHECK(printed(R"(for seed in 1 11; do
      sheaf-gen cover 150 --count 2 --seed $seed | gsb-train collect --plain --samples 8 > $seed.samples
    done
    cat 1.samples 11.samples | gzip | gsb-train fit --column-features thesis --trees 5 > all.json
    gsb-train fit --column-features thesis --trees 5 1.samples 11.samples | cmp - all.json
    test $(jq .card.samples all.json) = $(cat ./*.samples | grep -c ^end)
    gsb-train select --model all.json --tolerance 1 ./*.samples > few.json
    sheaf-gen cover 150 --seed 11 --count 3 > others
    gsb-train tune --plain --model few.json --instances others --progress ./*.samples > tuned.json 2> log
    for word in rank:ndcg rank:map approx exact 'depth 4' 'rate 0.5' 'child first' margin 'left out'; do
      grep -q "$word" log
    done
    jq -c '[(.columns.features | length), (.card.instances | length)]' all.json few.json tuned.json
    gsb-train evaluate --model tuned.json 1.samples 2>&1 | grep -c 'flatters')") ==
        "[25,4]\n[5,4]\n[5,5]\n2\n");
}

TEST_CASE("An instance that is given twice counts once") {
  CHECK(printed(R"(sheaf-gen cover 150 > once
    gsb-train collect --plain --samples 3 once once 2> log | grep -c '^end'
    gsb-train evaluate --samples 0 --json once once 2>> log | jq '.rules.auto.instances | length'
    gsb-train --plain --samples 3 --trees 2 once once 2>> log | jq .card.samples
    grep -c 'the same instance came before' log)") == "3\n1\n6\n3\n");
}

TEST_CASE("A model serves the problem of an instance that gave no samples") {
  CHECK(printed(R"(sheaf-gen cover 150 --count 3 > covers; sheaf-gen pack 50 > held-out
    gsb-train --plain --samples 3 --trees 2 --tuning-share 0.125 covers held-out | jq -c .problems)") ==
        "[\"cover\",\"pack\"]\n");
}

TEST_CASE("Without a model, an evaluation keeps to one of the shipped ones") {
  const Outcome outcome = run(R"(sheaf-gen pack 20 > first
    printf 'max\n x + 2 y\nst\n 2 x + 3 y <= 7\n x - y >= -1\ngeneral\n x y\nend\n' > general.lp
    gsb-train evaluate --samples 0 --json first general.lp | jq '.rules.auto.instances | length')");
  CHECK(outcome.out == "1\n");
  CHECK_THAT(outcome.err, Contains("found the problem mip"));
}

TEST_CASE("A model that has learned nothing gets a warning") {
  CHECK(printed(R"(sheaf-gen cover 150 | gsb-train collect --plain --samples 6 > samples
    for eta in 0.9 0; do gsb-train fit --trees 2 --closeness $eta samples > model.json 2>> log; done
    grep -c 'learned nothing' log)") == "1\n");
}

TEST_CASE("A collection goes on after a run of sheaf-gen that fails") {
  const Outcome outcome = run(R"(
    gsb-train collect --plain --samples 3 --output samples --generate 'cover 150, luck, cover 150 --seed 2'
    echo $?; grep -c '^end' samples)");
  CHECK(outcome.out == "2\n6\n");
  CHECK_THAT(outcome.err, Contains("sheaf-gen failed on 'luck'"));
}

TEST_CASE("A collection follows a model only if it is given one") {
  CHECK(printed(R"(sheaf-gen cover 200 --seed 7001 > instance
    collect() { gsb-train collect --plain --samples 15 "$@" instance | cksum; }
    { collect; collect; collect --model "$SOURCE/models/cover.json"; } | uniq | wc -l)") == "2\n");
}

TEST_CASE("General models in MPS files train a model for gsb-solve") {
  CHECK(printed(R"(for seed in 1 2 3 4 5; do
      awk -v state=$seed '
        function row(    j) { for (j = 1; j <= 32; ++j) printf " + %d x%d", 1 + (state = state * 75 % 65537) % 99, j }
        BEGIN {
          printf "max"; row(); print "\nst"
          for (i = 0; i < 6; ++i) { row(); print " <= 700" }
          print "binary"; for (j = 1; j <= 32; ++j) print "x" j; print "end"
        }' | gsb-solve --write-model $seed.mps
    done
    gsb-train --samples 10 --trees 5 [1-4].mps > model.json
    jq -c .problems model.json
    for options in '' '--model model.json' '--branching learned-gsb'; do gsb-solve --json $options 5.mps; done |
      jq -s 'all(.status == "optimal") and (map(.objective) | max - min < 1e-6)')") == "[\"mip\"]\ntrue\n");
}

TEST_CASE("Instances that never branch give a message, and no model") {
  const std::string step = GENERATE("", "collect");
  const Outcome outcome = run("sheaf-gen cover 5 --count 3 | gsb-train " + step);
  CHECK(outcome.status == 2);
  CHECK(outcome.out.empty());
  CHECK_THAT(outcome.err, Contains("never branch"));
}

TEST_CASE("An interrupted collection keeps what it has") {
  const std::string signal = GENERATE("TERM", "KILL");
  CHECK(printed(R"(sheaf-gen cover 600 --count 5 > hard; touch samples
    gsb-train collect --plain hard >> samples &
    until grep -q '^end' samples; do sleep 0.02; done
    kill -)" + signal +
                R"( $!; wait $! || echo killed
    gsb-train fit --trees 2 samples | jq '.card.samples > 0 and .card.samples < 500')") ==
        (signal == "TERM" ? "true\n" : "killed\ntrue\n"));
}

TEST_CASE("A collection that runs out of memory fails, and keeps what it has", "[capped]") {
  const Outcome outcome = run(R"(sheaf-gen cover 150 > first
    yes 1 | (ulimit -v 200000; gsb-train collect --plain --samples 3 --output samples first -; echo $?)
    grep -c '^end' samples)");
  CHECK(outcome.out == "1\n3\n");
  CHECK_THAT(outcome.err, Contains("gsb-train: out of memory"));
}

TEST_CASE("A model that does not fit its file goes to standard output") {
  const Outcome outcome = run(R"(cp "$SOURCE"/tests/training/version-1/samples.txt .
    (ulimit -f 1; exec gsb-train fit --output model.json samples.txt 2> /dev/null) | jq -r .format; ls)");
  CHECK(outcome.out == "sheaf-rankers\nsamples.txt\n");
}

TEST_CASE("An interrupted pipeline writes its samples, and no model") {
  CHECK(printed(R"(sheaf-gen cover 400 --count 5 > hard; touch log
    gsb-train --progress --keep-samples samples --output model.json hard 2>> log &
    until grep -q 'has given' log; do sleep 0.02; done
    kill $!; wait $! || echo $?
    test ! -e model.json; gsb-train fit --trees 2 samples | jq '.card.samples >= 10')") == "1\ntrue\n");
}

TEST_CASE("Wrong models and wrong input are refused with a reason") {
  const auto [command, message] = GENERATE(table<std::string, std::string>({
      {"sheaf-gen pack 20 | gsb-solve --model model.json", "found a model for cover, expected one for pack"},
      {"sheaf-gen pack 20 | gsb-train evaluate --model model.json", "expected one for pack"},
      {"head -c 300 model.json > cut.json; sheaf-gen cover 20 | gsb-solve --model cut.json", "cut.json:"},
      {"sheaf-gen cover 20 | gsb-solve --model samples.txt", "expected a model from gsb-train"},
      {"sheaf-gen cover 20 | gsb-solve --model none.json", "none.json"},
      {"sheaf-gen cover 20 | gsb-solve --model model.json --branching strong", "--model goes with"},
      {"sheaf-gen cover 20 | gsb-train fit", "expected samples"},
      {"gsb-train samples.txt", "found samples, expected an instance"},
      {"gsb-train fit < /dev/null", "no samples"},
      {"gsb-train fit --column-features luck samples.txt", "luck"},
      {"sheaf-gen cover 150 | gsb-train collect --plain --samples 3 | gsb-train select", "two or more"},
  }));
  const Outcome outcome = run("cp \"$SOURCE\"/tests/training/version-1/* .; " + command);
  CAPTURE(command);
  CHECK(outcome.status == 2);
  CHECK(outcome.out.empty());
  CHECK_THAT(outcome.err, Contains(message));
}

}  // namespace
}  // namespace sheaf::test
