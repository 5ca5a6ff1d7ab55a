// sheaf-gen, sheaf-check, sheaf-cbc and the benchmark harness.
#include <fmt/core.h>

#include <catch2/catch.hpp>

#include "support/shell.hpp"

namespace sheaf::test {
namespace {

// Runs a script of this folder with the first Python that has the module.
void require_python_passes(const std::string& module, const std::string& script) {
  constexpr int no_module = 77;
  const Outcome outcome =
      run(fmt::format("for python in python3 /usr/bin/python3; do\n"
                      "  $python -c 'import {}' 2> /dev/null && exec $python \"$SOURCE/tests/commands/{}\"\n"
                      "done; exit {}",
                      module, script, no_module));
  if (outcome.status == no_module)
    return fmt::print("skipped: a test that needs the Python package {}\n", module);
  INFO(outcome.out << outcome.err);
  CHECK(outcome.status == 0);
}

TEST_CASE("An instance depends on its sizes and seed alone") {
  CHECK(run("sheaf-gen cover 30 --seed 4 --count 2").out ==
        run("sheaf-gen cover --rows 30 --seed 4; sheaf-gen cover 30 --seed 5").out);
  CHECK(run("sheaf-gen cover 30 | cksum").out == "175102137 4122\n");
  CHECK(run("sheaf-gen pack 10 | gsb-solve")["problem"] == "pack");
  for (const std::string words : {"", "sudoku", "cover 0", "cover 1 2 3", "pack --density 2"})
    CHECK(run("sheaf-gen " + words).status == 2);
}

TEST_CASE("sheaf-check names what is wrong with a result") {
  struct Case {
    std::string file;
    std::string result;
    std::string fault;
  };
  for (const auto& [file, result, fault] : std::vector<Case>{
           {"stations.txt", R"({"solution": {"x2": 1, "x4": 1}})", "row 6"},
           {"stations.txt", R"({"objective": 25, "solution": {"x2": 1, "x4": 1, "x5": 1}})",
            "the objective is 25"},
           {"stations.txt", R"({"bound": 27, "solution": {"x2": 1, "x4": 1, "x5": 1}})", "the bound is 27"},
           {"stations.txt", "status optimal\nbound 20\nsolution 3\nx2 1\nx4 1\nx5 1\n",
            "optimal with a bound of 20"},
           {"stations.txt", "status infeasible\n", "every row has a column"},
           {"stations.txt", R"({"solution": {"x7": 1}})", "no variable 'x7'"},
           {"auction.cats", R"({"solution": {"x2": 1, "x3": 1}})", "row 5"},
           {"workshop.lp", R"({"solution": {"tables": 4, "shelves": 1}})", "row wood"},
           {"workshop.mps", R"({"solution": {"tables": 3, "shelves": 1.0000001}})", "not an integer"},
           {"workshop.mps", R"({"objective": 19, "solution": {"tables": 3, "shelves": 1}})", "worth 119"}}) {
    const Outcome outcome = run("sheaf-check $SOURCE/formats/examples/" + file, result);
    CHECK(outcome.status == 1);
    CHECK_THAT(outcome.err, Catch::Contains(fault));
  }
}

TEST_CASE("sheaf-check pairs a stream of results with its instances") {
  const TempFolder folder;
  folder.run("sheaf-gen cover 10 --count 3 > all; gsb-solve --json all > results");
  CHECK(folder.run("sheaf-check --json all < results | jq -r .verdict").out == "valid\nvalid\nvalid\n");
  CHECK(folder.run("sed 2d results | sheaf-check --quiet all").err ==
        "sheaf-check: cover-10-2: there is no result for it\n");
  CHECK(folder.run("cat results results | sheaf-check all").status == 2);
  CHECK(folder.run("sheaf-check all").status == 2);
}

TEST_CASE("sheaf-cbc says that it is Sheaf, and takes Cbc's words") {
  CHECK_THAT(run("sheaf-cbc -stop").out, Catch::StartsWith("This is Sheaf"));
  CHECK_THAT(run("sheaf-cbc dummy -AMPL -stop").out, Catch::Contains("No match for AMPL"));
  const std::string command = "sheaf-cbc $SOURCE/formats/examples/workshop.mps ";
  CHECK(run(command + "SEC=9 -threads 4 branch solu out > log; tr -s ' ' < out").out ==
        "Optimal - objective value 119\n 0 tables 3 0\n 1 shelves 1 0\n");
  CHECK(run(command + "min solve solu out > log; head -n 1 out").out == "Optimal - objective value 108\n");
  CHECK(run(command + "sec soon solve").status == 2);
  CHECK(run("sheaf-cbc missing.lp solve solu out").status == 2);
}

TEST_CASE("PuLP works with sheaf-cbc") {
  require_python_passes("pulp", "with_pulp.py");
}

TEST_CASE("Pyomo works with sheaf-cbc") {
  require_python_passes("pyomo", "with_pyomo.py");
}

TEST_CASE("The benchmark harness notices a wrong optimum") {
  const TempFolder folder;
  const std::string bench =
      "SHEAF_BIN=bin PYTHONPATH=$SOURCE/tests/bench python3 -B -m harness cover-branching --rows 20 --seeds "
      "1 --studies scores";
  folder.run("mkdir bin; cp -s $(command -v gsb-solve sheaf-gen sheaf-check) bin");
  CHECK(folder.run(bench).status == 0);
  // Under one of the settings this solves another problem, and only the comparison is left to tell.
  folder.run("mv bin/gsb-solve bin/real; rm bin/sheaf-check; cp -s /bin/true bin/sheaf-check");
  folder.write("bin/gsb-solve",
               "#!/bin/bash\n[[ $* != *alpha* ]] || set -- \"$@\" --problem pack\nexec bin/real \"$@\"\n");
  const Outcome outcome = folder.run("chmod +x bin/gsb-solve; " + bench);
  CHECK(outcome.status == 1);
  CHECK_THAT(outcome.out, Catch::Contains("FAULT cover-20-1"));
}

}  // namespace
}  // namespace sheaf::test
