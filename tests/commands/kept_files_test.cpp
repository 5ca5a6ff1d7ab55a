// The files in version-1/, here and in tests/training, are as the first release wrote them. They never
// change.
#include <fmt/core.h>

#include <catch2/catch.hpp>

#include "support/shell.hpp"

namespace sheaf::test {
namespace {

Outcome run_on_kept_files(const std::string& command) {
  return run("cp \"$SOURCE\"/tests/{commands,training}/version-1/* .\n" + command);
}

TEST_CASE("Results of version 1 pass the check, and serve as starts") {
  const auto [tool, instance, objective] = GENERATE(table<std::string, std::string, std::string>({
      {"gsb-solve --plain", "stations.txt", "26"},
      {"gsb-solve --plain", "workshop.mps", "119"},
      {"mvb-knapsack --scheme b0", "four-items.kp", "17.1"},
      {"sndp-cuts --methods none", "terminals.txt", "4500"},
  }));
  const std::string result = instance.substr(0, instance.find('.')) + ".result";
  CHECK_THAT(run_on_kept_files(fmt::format("sheaf-check {} < {}", instance, result)).out,
             Catch::Contains("verdict valid\n"));
  const Outcome started = run_on_kept_files(
      fmt::format("{} --config options.toml --node-limit 0 --start {} {}", tool, result, instance));
  CHECK(started["objective"] == objective);
  CHECK(started.err.empty());
}

TEST_CASE("A load plan, rules and shards of version 1 are read") {
  CHECK_THAT(run_on_kept_files("sheaf-check --rules loads-rules.toml loads.csv < loads.result").out,
             Catch::Contains("verdict valid\n"));
  CHECK(run_on_kept_files("equip-balance --json --rules loads-rules.toml loads.csv")["changes"] == "25");
  const Outcome merged = run_on_kept_files("sheaf-report --merge shards.result");
  CHECK(merged["status"] == "optimal");
  CHECK(merged["objective"] == "12");
}

TEST_CASE("A model of version 1, and one fitted to samples of version 1, lead to the optimum") {
  const Outcome outcome = run_on_kept_files(R"(gsb-train fit samples.txt > fitted.json
    for model in model.json fitted.json; do
      sheaf-gen cover 40 80 --max-cost 1 | gsb-solve --plain --model $model --json | jq -c '[.status, .objective, .nodes > 1]'
    done)");
  CHECK(outcome.out == "[\"optimal\",11,true]\n[\"optimal\",11,true]\n");
}

}  // namespace
}  // namespace sheaf::test
