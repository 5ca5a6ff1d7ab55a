#include <fmt/core.h>

#include <catch2/catch.hpp>

#include "support/shell.hpp"

namespace sheaf::test {
namespace {

std::string record(std::string_view solver, std::string_view name, int nodes, double seconds,
                   std::string_view status = "optimal", int objective = 5) {
  return fmt::format(
      R"({{"solver": "{}", "name": "{}", "status": "{}", "objective": {}, "nodes": {}, "seconds": {}}})"
      "\n",
      solver, name, status, objective, nodes, seconds);
}

// With the shifts, the means are sqrt(2 * 8) - 1 and sqrt(1.25 * 5) - 1 seconds, and 300 and 100 nodes.
const std::string four_runs = record("old", "a1", 100, 1) + record("old", "b1", 700, 7) +
                              record("new", "a1", 0, 0.25) + record("new", "b1", 300, 4);

TEST_CASE("The summary has shifted geometric means and savings") {
  CHECK(run("sheaf-report", four_runs).out ==
        "name  optimum  old nodes  seconds  new nodes  seconds\n"
        "a1          5        100     1.00          0   0.2500\n"
        "b1          5        700     7.00        300     4.00\n"
        "\n"
        "solver  runs  proven  nodes  saving  seconds  saving\n"
        "old        2       2    300       -     3.00       -\n"
        "new        2       2    100   66.7%     1.50   50.0%\n"
        "Geometric means, shifted by 100 nodes and 1 s; savings against old.\n");
  CHECK(run("sheaf-report --summary --csv --totals --baseline new --group '^[a-z]' | sed -n '1p;4,$p'",
            four_runs)
            .out ==
        "group,solver,runs,proven,nodes,nodes_saving,seconds,seconds_saving\n"
        "b,old,1,1,700,-133.33333,7,-75\nb,new,1,1,300,,4,\n"
        "all,old,2,2,800,-166.66667,8,-88.235294\nall,new,2,2,300,,4.25,\n");
  CHECK(run("sheaf-report --summary --csv --shift-seconds 0 | tail -n 1 | cut -d , -f 7", four_runs).out ==
        "1\n");
}

TEST_CASE("Means are over the same instances, and mark what is unproven") {
  const std::string more =
      record("old", "c", 9999, 99) + record("old", "d", 9999, 99) + record("new", "d", 0, 0, "failed");
  CHECK_THAT(run("sheaf-report --summary", four_runs + more).out,
             Catch::Contains("66.7%     1.50   50.0%") && Catch::Contains("leave out 2 of 4"));
  CHECK_THAT(run("sheaf-report --summary", record("old", "a", 1, 3, "feasible")).out,
             Catch::Contains(">3.00"));
}

TEST_CASE("Files name the solvers, and proofs that disagree are pointed out") {
  const Outcome outcome = run(R"(example=$SOURCE/formats/examples/stations.txt
    gsb-solve --log $example > cover.txt; gsb-solve --problem pack --json --log $example | gzip > pack.json.gz
    sheaf-report --csv cover.txt pack.json.gz | cut -d , -f 1-3)");
  CHECK(outcome.out == "name,solver,status\nstations,cover,optimal\nstations,pack,optimal\n");
  CHECK_THAT(outcome.err, Catch::Contains("stations: cover says optimal 26, but pack says"));
}

TEST_CASE("A profile steps where the ratios are") {
  // The axis runs from 1 at x = 70 to 8 at 535, and from 0 at y = 314 to all at 34.
  const std::string input = record("x", "a", 0, 1) + record("y<&>", "a", 0, 2) + record("x", "b", 0, 4) +
                            record("y<&>", "b", 0, 1) + record("x", "c", 0, 3) +
                            record("y<&>", "c", 0, 1, "feasible") + record("x", "d", 0, 1, "unknown");
  const std::string svg = run("sheaf-report --profile seconds", input).out;
  CHECK_THAT(svg, Catch::Contains(R"(d="M70 174.0H380.0V104.0H535")") &&
                      Catch::Contains(R"(d="M70 244.0H225.0V174.0H535")"));
  const std::string panels =
      "python3 -c 'import sys, xml.dom.minidom as m; "
      "print(len(m.parse(sys.stdin).getElementsByTagName(\"g\")))'";
  CHECK(run("sheaf-report --profile nodes --title $'\\xff<' --group '[ab]' | " + panels, input).out == "3\n");
}

TEST_CASE("Names stay text in CSV") {
  CHECK(run("sheaf-report --csv | tail -n 1", record("=a", "b,c", 1, 2, "optimal", -5)).out ==
        "\"b,c\",'=a,optimal,-5,,1,2\n");
}

TEST_CASE("sheaf-report locates bad input, and goes on") {
  const Outcome outcome =
      run("sheaf-report --summary", "{\"name\": \"a\", \"sta\n" + record("x", "a", 1, -1) + four_runs);
  CHECK(outcome.status == 2);
  CHECK_THAT(outcome.err,
             Catch::StartsWith("sheaf-report: -:1: ") && Catch::Contains("\nsheaf-report: -:2: "));
  CHECK_THAT(outcome.out, Catch::Contains("50.0%"));
  CHECK(run("sheaf-report").status == 2);
  for (const std::string words : {"--merge", "--json", "--group '('", "--baseline none", "--merge --csv"}) {
    CHECK(run("sheaf-report " + words, four_runs).status == 2);
  }
}

}  // namespace
}  // namespace sheaf::test
