#include <fmt/core.h>

#include <catch2/catch.hpp>

#include "support/shell.hpp"

namespace sheaf::test {
namespace {

// Costs of six digits make ties, and with them harmless removals, unlikely.
TEST_CASE("No step of any solver removes the only optimum") {
  const auto [family, tool, options] = GENERATE(table<std::string, std::string, std::string>({
      {"cover 80 300 --max-cost 100000 --count 30", "gsb-solve", ""},
      {"cover 150 --max-cost 100000 --count 4", "gsb-solve", "--plain"},
      {"cover 80 300 --max-cost 100000 --count 10", "gsb-solve", "--plain --branching gsb --lp sparse"},
      {"pack 30 100 --max-cost 100000 --count 30", "gsb-solve", ""},
      {"pack 30 100 --max-cost 100000 --count 10", "gsb-solve", "--plain --branching strong"},
      {"knapsack weak 60 100000 --count 30", "gsb-solve", "--branching gsb"},
      {"knapsack weak 300 100000 --count 30", "mvb-knapsack", ""},
      {"knapsack weak 40 100000 --count 30", "mvb-knapsack", "--scheme b3"},
      {"network 8 3 3 --count 10", "sndp-cuts", "--methods lagrangian,fixing,search"},
      {"network 8 3 3 --count 10", "sndp-cuts", "--methods search --cuts all --formulation f2"},
  }));
  const Outcome outcome = run(fmt::format(R"(sheaf-gen {0} > in; {1} in > known
    {1} {2} --debug-solution known --json in | jq -c '[.status, has("removed_by"), .removed_by]' | uniq)",
                                          family, tool, options));
  CAPTURE(family, options, outcome.err);
  CHECK(outcome.out == "[\"optimal\",true,null]\n");
}

TEST_CASE("A removal is named") {
  // A ring of five columns, and a sixth that is the first once more.
  const Outcome outcome = run(R"(printf '5 6\n5 5 5 5 5 5\n3 1 2 6\n2 2 3\n2 3 4\n2 4 5\n3 1 5 6\n' > twins
    for twin in x1 x6; do
      echo "{\"solution\": {\"x3\": 1, \"$twin\": 1}}" > known
      gsb-solve --problem pack --debug-solution known twins | grep removed_by
    done | sort)");
  CHECK(outcome.out == "removed_by \"the reductions: what is left does not hold it\"\nremoved_by null\n");
}

TEST_CASE("--debug-solution refuses what is no solution, and threads") {
  const TempFolder folder;
  folder.write("known", "\n{\"solution\": {\"x2\": 1}}\n");
  const std::string command = "gsb-solve $SOURCE/formats/examples/stations.txt --debug-solution known";
  const Outcome outcome = folder.run(command);
  CHECK(outcome.status == 2);
  CHECK_THAT(outcome.err, Catch::StartsWith("gsb-solve: known:2: this is no solution: "));
  CHECK_THAT(folder.run(command + " --threads 2").err, Catch::Contains("does not go with --threads"));
}

}  // namespace
}  // namespace sheaf::test
