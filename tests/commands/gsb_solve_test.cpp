#include <catch2/catch.hpp>

#include "support/files.hpp"
#include "support/shell.hpp"

namespace sheaf::test {
namespace {

TEST_CASE("The examples solve, and sheaf-check agrees") {
  for (const auto& [file, objective] :
       std::vector<std::pair<std::string, std::string>>{{"stations.txt", "26"},
                                                        {"crews.rail", "3"},
                                                        {"triples.steiner", "3"},
                                                        {"auction.cats", "13.5"},
                                                        {"workshop.lp", "119"},
                                                        {"workshop.mps", "119"}}) {
    const Outcome checked = run("f=$SOURCE/formats/examples/" + file + "; gsb-solve $f | sheaf-check $f");
    CHECK_THAT(checked.out, Catch::EndsWith("verdict valid\nobjective " + objective + '\n'));
    CHECK(checked.err.empty());
  }
}

TEST_CASE("Unusual coverings get the right answer") {
  for (const auto& [instance, objective] : std::vector<std::pair<std::string, std::string>>{
           {"2 3  0 0 5  2 1 3  2 2 3", "0"},
           {"2 4  -2 3 4 -0.5  2 1 2  2 2 3", "0.5"},
           {"2 3  0.1 0.2 0.31  2 1 3  2 2 3", "0.3"},
           {"2 3  1e30 2 1000000000000000000000000000001  2 1 3  2 2 3", "1000000000000000000000000000001"},
           {"3 3  9007199254740993 9007199254740992 9007199254740994  2 1 2  2 2 3  2 1 3",
            "18014398509481985"},
           {"2 4  3 3 5 1  4 1 3 1 1  3 3 2 3", "5"},
           {"0 0", "0"}}) {
    for (const std::string options : {"", "--plain"}) {
      CAPTURE(instance, options);
      const Outcome outcome = run("gsb-solve " + options, "# problem cover\n" + instance);
      CHECK(outcome["status"] == "optimal");
      CHECK(outcome["objective"] == objective);
    }
  }
}

TEST_CASE("An infeasible result names the row") {
  const Outcome outcome = run("gsb-solve", "3 3  1 1 1  1 1  0  1 2");
  CHECK(outcome.status == 0);
  CHECK(outcome["status"] == "infeasible");
  CHECK(outcome["reason"] == "no column covers row 2");
  CHECK(run("gsb-solve", "min x\nst\n night: 0 x >= 1\nbinary x end")["reason"] ==
        "no values within the bounds satisfy row night");
}

TEST_CASE("A header that promises too much costs no memory") {
  for (const std::string file :
       {"2000000000 2000000000\n1 2 3 4 5\n", "2000000000 2\n1 1 1\n1 2 1 2\n",
        "1 3\n1 1 1\n2000000000 1 2 3\n", "2000000000 1\n1 2 3\n", "goods 2000000000\nbids 2000000000\n"}) {
    const Outcome outcome = run(memory_cap(100000) + "gsb-solve", file);
    CAPTURE(file);
    CHECK(outcome.status == 2);
    CHECK_THAT(outcome.err, Catch::Matches("gsb-solve: -:[123]: .*(expected|promises).*\n"));
  }
}

TEST_CASE("Every method gives the same optimum, from every format") {
  for (const std::string problem : {"cover", "pack"}) {
    const TempFolder folder;
    folder.run("sheaf-gen " + problem +
               " 30 60 > a.txt; gsb-solve a.txt --write-model a.lp; gsb-solve a.txt --write-model a.mps");
    const std::string optimum = folder.run("gsb-solve a.txt")["objective"];
    CHECK(folder.run("glpsol --lp a.lp -w a.sol > /dev/null; awk '/^s/ { printf \"%s\", $NF }' a.sol").out ==
          optimum);
    for (const std::string words : {"a.lp", "a.mps", "a.txt --branching fractional --lp glpk",
                                    "a.txt --branching pseudocost --lp dense", "a.lp --branching reliability",
                                    "a.txt --plain --branching strong --candidates 5",
                                    "a.txt --plain --branching gsb --set-size 3 --alpha 1",
                                    "a.mps --plain --branching gsb --pairs any"}) {
      const Outcome outcome = folder.run("gsb-solve " + words);
      CAPTURE(problem, words);
      CHECK(outcome["problem"] == problem);
      CHECK(outcome["status"] == "optimal");
      CHECK(outcome["objective"] == optimum);
    }
  }
}

TEST_CASE("A start is taken up") {
  for (const std::string file : {"stations.txt", "auction.cats", "workshop.lp"}) {
    const TempFolder folder;
    const std::string solve = "gsb-solve $SOURCE/formats/examples/" + file;
    const std::string optimum = folder.run(solve + " | tee first")["objective"];
    CHECK(folder.run(solve + " --plain --node-limit 0 --start first")["objective"] == optimum);
    folder.write("wrong", "\n{\"solution\": {\"nobody\": 1}}");
    const Outcome refused = folder.run(solve + " --start wrong");
    CHECK(refused.status == 2);
    CHECK(refused.err == "gsb-solve: wrong:2: the instance has no variable 'nobody'\n");
  }
}

TEST_CASE("Published instances end at their values") {
  for (const std::string prefix :
       {"scp/orlib/scp4", "scp/orlib/scp6", "scp/orlib/scpd1", "scp/steiner/data.27", "mip/formats/"}) {
    for (const KnownValue& known : known_values(prefix)) {
      CAPTURE(known.path);
      const Outcome outcome = run("gsb-solve '" + known.path + "'");
      CHECK(outcome["status"] == known.kind);
      if (known.kind == "optimal")
        CHECK(std::stod(outcome["objective"]) == Approx(std::stod(known.value)).epsilon(1e-7).margin(1e-9));
    }
  }
}

}  // namespace
}  // namespace sheaf::test
