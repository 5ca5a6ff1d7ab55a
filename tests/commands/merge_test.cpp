#include <fmt/core.h>

#include <catch2/catch.hpp>
#include <set>

#include "sheaf/core/random.hpp"
#include "sheaf/formats/result/write.hpp"
#include "support/shell.hpp"

namespace sheaf::test {
namespace {

struct Part {
  int index = 1;
  std::string status = "optimal";
  std::string objective = "10";
  std::string bound = "10";
  std::string split = R"("s")";
  std::string instance = R"("i")";
  int count = 2;
};

// "status objective bound [missing] [unfinished]" of each merged result, with the numbers as they were
// printed.
std::string merge(const std::vector<Part>& parts, std::string_view sense = "min") {
  std::string input;
  for (const Part& part : parts) {
    input += fmt::format(
        R"({{"name": "a", "problem": "mip", "status": "unknown", "stop": "time", "objective": {}, "nodes": 1, )"
        R"("shard": {{"index": {}, "count": {}, "instance": {}, "split": {}, "sense": "{}", "status": "{}", "bound": {}}}, )"
        R"("solution": {}}})"
        "\n",
        part.objective, part.index, part.count, part.instance, part.split, sense, part.status, part.bound,
        part.objective == "null" ? "null" : "{}");
  }
  std::string summary;
  for (const Value& result : run("sheaf-report --merge --json", input).results()) {
    for (const char* key : {"status", "objective", "bound"}) {
      summary.append(result[key].is_null() ? "null" : result[key].word()) += ' ';
    }
    for (const char* key : {"missing", "unfinished"}) {
      summary += '[';
      for (const Value& index : *result[key].as<Value::Array>()) summary += index.word();
      summary += ']';
    }
  }
  return summary;
}

TEST_CASE("A merge takes the best solution and the weakest bound, in either sense") {
  CHECK(merge({{1}, {2, "optimal", "9", "9"}}) == "optimal 9 9 [][]");
  CHECK(merge({{1}, {2, "optimal", "9", "9"}}, "max") == "optimal 10 10 [][]");
  CHECK(merge({{1}, {2, "feasible", "12", "7.5"}}) == "feasible 10 7.5 [][2]");
  CHECK(merge({{1}, {2, "feasible", "-3", "10.25"}}, "max") == "feasible 10 10.25 [][2]");
  CHECK(merge({{1}, {2, "feasible", "12", "11"}}) == "optimal 10 10 [][2]");
  CHECK(merge({{1}, {2, "unknown", "null", "null"}}) == "feasible 10 null [][2]");
  CHECK(merge({{1}, {2, "infeasible", "null", "null"}}) == "optimal 10 10 [][]");
  CHECK(merge({{1, "infeasible", "null", "null"}, {2, "infeasible", "null", "null"}}) ==
        "infeasible null null [][]");
  CHECK(merge({{1, "infeasible", "null", "null"}, {2, "unknown", "null", "4"}}) == "unknown null 4 [][2]");
  CHECK(merge({{1}, {2, "unbounded", "null", "null"}}) == "unbounded 10 null [][]");
}

TEST_CASE("A merge tells numbers apart that doubles cannot") {
  const std::string low = "100000000000000000000000000.1";
  const std::string high = "100000000000000000000000000.2";
  CHECK(merge({{1, "optimal", high, high}, {2, "optimal", low, low}}) ==
        fmt::format("optimal {0} {0} [][]", low));
  CHECK(merge({{1, "optimal", low, low}, {2, "feasible", low, high}}, "max") ==
        fmt::format("feasible {} {} [][2]", low, high));
}

TEST_CASE("Lost, repeated and mismatched shards give no wrong claim") {
  CHECK(merge({{1}}) == "feasible 10 null [2][]");
  CHECK(merge({{1}, {1}}) == "feasible 10 null [2][]");
  CHECK(merge({{2, "infeasible", "null", "null"}}) == "unknown null null [1][]");
  CHECK(merge({{1}, {2}, {2, "feasible", "12", "3"}, {1}}) == "optimal 10 10 [][]");
  CHECK(merge({{1}, {.index = 2, .split = R"("t")"}}) == "feasible 10 null [2][]");
  CHECK(merge({{1}, {.index = 2, .count = 3}}) == "feasible 10 null [2][]");
  CHECK(merge({{1}, {.index = 2, .instance = R"("j")"}}) == "feasible 10 null [2][]feasible 10 null [1][]");
  CHECK(merge({{1}, {2, "unknown", "null", "null", "null", "null"}}) == "feasible 10 null [2][]");
  CHECK(merge({{1}, {2}, {.index = 1, .objective = "8", .bound = "8", .count = 3}}) ==
        "feasible 8 null [][]");
}

TEST_CASE("A shard that did not divide the search speaks of the whole") {
  CHECK(merge({{1}, {2, "feasible", "11", "6", "null"}}) == "feasible 10 6 [][2]");
  CHECK(merge({{1, "feasible", "10", "4"}, {2, "feasible", "11", "6", "null"}}) == "feasible 10 6 [][12]");
  CHECK(merge({{.index = 1, .split = "null"}}) == "feasible 10 null [2][]");
}

TEST_CASE("Real shards merge to the result of one search, from either form") {
  const TempFolder folder;
  for (const auto& [source, solver] : std::vector<std::pair<std::string, std::string>>{
           {"$SOURCE/tests/support/affine-triples", "gsb-solve"},
           {"sheaf-gen pack 60 --count 2", "gsb-solve"},
           {"sheaf-gen pack 30 | gsb-solve --write-model -", "gsb-solve --plain"},
           {"sheaf-gen knapsack weak 60", "mvb-knapsack --scheme b0"},
           {"sheaf-gen network 7 3 3", "sndp-cuts"}}) {
    const Outcome outcome = folder.run(fmt::format(R"(set -eo pipefail; {0} > instance
      {1} --json instance | jq -c '[.status, .objective, .bound]' > expected
      {{ {1} --shard 3/3 instance; {1} --shard 1/3 --json instance; {1} --shard 2/3 instance; }} > parts
      ! grep -e '^status optimal' -e '^bound [0-9]' parts
      sheaf-report --merge parts | sheaf-check --quiet instance
      sheaf-report --merge --json parts | tee merged | sheaf-check --quiet instance
      jq -c '[.status, .objective, .bound]' merged | diff expected -)",
                                                   source, solver));
    CAPTURE(source);
    CHECK_THAT(outcome.out + outcome.err, Catch::Equals(""));
    CHECK(outcome.status == 0);
  }
}

// Finished and stopped shards, of two counts and two seeds.
std::vector<Value> assorted_shards(const TempFolder& folder, const std::string& solver) {
  return folder
      .run(fmt::format(R"(for options in '' '--node-limit 1' '--node-limit 100' '--seed 5'; do
          for part in 1/2 2/2 1/3 2/3 3/3; do {} instance --json --shard $part $options; done
        done)",
                       solver))
      .results();
}

std::string random_mixes(const std::vector<Value>& shards) {
  Random random(1);
  std::string lines;
  for (int mix = 0; mix < 300; ++mix) {
    for (int k = 0; k <= mix % 8; ++k) {
      Value::Object record = *shards[random.next() % shards.size()].as<Value::Object>();
      record.front().value = std::to_string(mix);
      lines += to_json(std::move(record)) + '\n';
    }
  }
  return lines;
}

TEST_CASE("No mix of real shards gives a wrong claim") {
  const std::string packing = "sheaf-gen pack 60";
  for (const auto& [source, solver, sign] : std::vector<std::tuple<std::string, std::string, int>>{
           {"$SOURCE/tests/support/affine-triples", "gsb-solve", 1},
           {packing, "gsb-solve", -1},
           {packing + " | gsb-solve --write-model - | sed 's/obj:/obj: 1000/'", "gsb-solve", -1},
           {"sheaf-gen network 8 3 3", "sndp-cuts", 1}}) {
    CAPTURE(source);
    const TempFolder folder;
    const double optimum =
        std::stod(folder.run(fmt::format("{} > instance; {} instance", source, solver))["objective"]);
    const std::vector<Value> shards = assorted_shards(folder, solver);
    if (solver == "gsb-solve") CHECK_FALSE(shards.at(0)["shard"]["split"].is_null());
    std::set<std::string> statuses;
    double worst_claim = sign * optimum;
    for (const Value& result : run("sheaf-report --merge --json", random_mixes(shards)).results()) {
      const std::string& status = *statuses.emplace(result["status"].word()).first;
      if (const auto claim = result[status == "optimal" ? "objective" : "bound"].number())
        worst_claim = std::max(worst_claim, sign * claim->to_double());
    }
    statuses.erase("unknown");
    CHECK(statuses == std::set<std::string>{"feasible", "optimal"});
    CHECK(worst_claim == sign * optimum);
  }
}

TEST_CASE("A shard that is cut short anywhere counts as missing") {
  const TempFolder folder;
  folder.write("a.lp", "max\n 3 x + 2 y\nst\n x + y <= 125\n x <= 14\ngeneral\n x y\nend\n");
  for (const std::string form : {"", " --json"}) {
    const std::string first = folder.run("gsb-solve a.lp --shard 1/2" + form).out;
    const std::string second = folder.run("gsb-solve a.lp --shard 2/2" + form).out;
    CHECK(run("sheaf-report --merge", first + second)["status"] == "optimal");
    // Only JSON is whole without its line end.
    const std::size_t whole = first.size() - (form.empty() ? 0 : 1);
    std::string input;
    for (std::size_t size = 0; size < whole; ++size) input += first.substr(0, size) + second + "\n" + second;
    const Outcome outcome = run("sheaf-report --merge", input + first.substr(0, whole - 1));
    CHECK(outcome.status == 2);
    for (const Value& result : outcome.results()) CHECK(result["status"].word() == "feasible");
    CHECK_THAT(outcome.err, Catch::Contains("a: missing shard 1/2"));
  }
}

TEST_CASE("With a shard missing, a merge warns and exits as a solver that was stopped") {
  const Outcome solved = run("sheaf-gen cover 20 | gsb-solve --shard 1/2 | sheaf-report --merge");
  CHECK(solved.status == 0);
  CHECK(solved.err == "sheaf-report: warning: cover-20-1: missing shard 2/2\n");
  CHECK(solved["stop"] == "signal");
  const Outcome unsolved = run("gsb-solve --shard 1/2 | sheaf-report --merge", "min x\nst\n x <= -1\nend");
  CHECK(unsolved.status == 3);
  CHECK(unsolved["status"] == "unknown");
}

TEST_CASE("Shards of two tables of commodities do not fit") {
  const Outcome outcome = run(R"(printf 'from,to,cost\na,b,3\n' > arcs.csv
    for i in 1 2; do
      printf 'origin,destination,quantity\na,b,%s\n' $i > loads.csv
      sndp-cuts --arcs arcs.csv --commodities loads.csv --shard $i/2
    done | sheaf-report --merge | grep ^status)");
  CHECK(outcome.out == "status feasible\nstatus feasible\n");
  CHECK_THAT(outcome.err, Catch::Contains("another instance"));
}

}  // namespace
}  // namespace sheaf::test
