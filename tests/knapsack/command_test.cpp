// The readers and the commands, as a user meets them.
#include <fmt/core.h>

#include <catch2/catch.hpp>

#include "support/files.hpp"
#include "support/manual.hpp"
#include "support/shell.hpp"

namespace sheaf::test {
namespace {

constexpr std::string_view two_of_pisinger =
    "first\nn 3\nc 10\nz 10\ntime 0.00\n1,7,6,0\n2,5,5,1\n3,5,5,1\n-----\n\n"
    "second\nn 1\nc 4\nz 2\ntime 0.00\n1,2,4,1\n-----\n\n";

std::vector<std::string> column_of(const Outcome& outcome, std::string_view key) {
  std::vector<std::string> words;
  for (const Value& result : outcome.results()) words.emplace_back(result[key].word());
  return words;
}

TEST_CASE("every layout gives the same knapsack to both solvers") {
  const std::string text =
      GENERATE("3 10\n7 6\n5 5\n5 5\n", "3 10\r\n7 6\r\n5 5\r\n5 5\r\n0 1 1", "\n3\n10\n\n7 6\n5 5\n5 5\n",
               "3\n0 7 6\n1 5 5\n2 5 5\n10\n",
               "example\nn 3\nc 10\nz 10\ntime 0.00\n1,7,6,0\n2,5,5,1\n3,5,5,1\n-----\n",
               "n 3\nc 10\n1;7;6\n2;5;5\n3;5;5\n", "# a note\n3 1e1\n+7\t6.0 # first\n\n5 5\n5. 5\n");
  const std::string tool = GENERATE("mvb-knapsack", "gsb-solve", "gsb-solve --branching gsb --plain");
  CAPTURE(text, tool);
  const Outcome outcome = run(tool + " --json", text);
  CHECK(outcome.err.empty());
  CHECK(outcome["problem"] == "knapsack");
  CHECK(outcome["objective"] == "10");
  CHECK(contains(outcome.out, R"("x2")"));
  CHECK_FALSE(contains(outcome.out, R"("x1")"));
}

TEST_CASE("numbers are taken exactly") {
  CHECK(run("mvb-knapsack", "3 0.3\n1 0.1\n1 0.2\n1.5 0.3\n")["objective"] == "2");
  const Outcome outcome = run("mvb-knapsack --json",
                              "2 18446744073709551616\n100000000000000000000000.1 18446744073709551616\n"
                              "100000000000000000000001 18446744073709551617\n");
  CHECK(outcome["objective"] == "100000000000000000000000.1");
  CHECK(outcome["weight"] == "18446744073709551616");
}

TEST_CASE("a collection of Pisinger's is solved and checked instance by instance") {
  const TempFolder folder;
  folder.write("two.csv", two_of_pisinger);
  const Outcome outcome = folder.run("mvb-knapsack two.csv");
  CHECK(column_of(outcome, "name") == std::vector<std::string>{"first", "second"});
  CHECK(column_of(outcome, "objective") == std::vector<std::string>{"10", "2"});
  CHECK(folder.run("mvb-knapsack two.csv | sheaf-check two.csv | grep -c 'verdict valid'").out == "2\n");

  const Outcome damaged = folder.run("sed '7s/5,5/5,five/' two.csv | mvb-knapsack");
  CHECK(damaged.status == 2);
  CHECK(contains(damaged.err, ":7: found 'five', expected a weight"));
  CHECK(damaged["name"] == "second");
}

TEST_CASE("bad input gives the line and the cause") {
  const auto [text, message] = GENERATE(table<std::string, std::string>({
      {"3 10\n7 6\n5 5\n", ":3: found the end of the instance after 2 items, expected 3 as on line 1"},
      {"2 10\n7 6\n5 5\n5 5\n", ":4: found another item, expected only 2 as on line 1"},
      {"4 10\n7 6\n5 5\n5 5\n0 1 1\n", ":5: found a solution after 3 items, expected 4"},
      {"3 10\n7 6\n5 5\n5 5\n0 1 1 0\n", ":5: found a solution for 4 items, expected 3"},
      {"10 3\n7 6\n5 5\n5 5\n", "the count must come before the capacity"},
      {"3 10\n7 6\nfive 5\n5 5\n", ":3: found 'five', expected a profit"},
      {"3 10\n7 6\n5 1,5\n5 5\n", ":3: found '1,5', expected a weight"},
      {"3 10\n7 6\n5 5\n5\n", ":4: found the end of the instance, expected a weight"},
      {"e\nn 2\nc 10\n1,7,6,0\n2,9,0\n-----\n", ":5: found 3 fields, expected 4"},
      {"e\nn 2\nc 10\n,7,6,0\n,9,8,0\n-----\n", ":4: found an empty field"},
      {"3 ten\n7 6\n5 5\n5 5\n", ":1: found 'ten', expected the capacity"},
      {"2 10\n7 6\n5 5\n1 1\n", ":4: found '1 1', which could be a solution or a third item"},
      {"3\n0 7 6\n1 5 5\n10\n", ":4: found '10' alone after 2 items, expected 3"},
      {"1\n0 7 6\n1 5 5\n10\n", ":3: found another item, expected only 1"},
      {"1\n0 7 6\n", "expected the capacity"},
      {"1\n10\n7 6\n5 5\n", ":4: found another item"},
      {"a\nn 2\nc 5\n1,2,3,0\n-----\n", ":5: found the closing dashes after 1 item, expected 2"},
      {"a\nn 1\nc 5\n1,,3,0\n-----\n", ":4: found an empty field"},
      {"a\nn 1\nc 5\n1;2,500;3\n", ":4: found '2,500', which among semicolons"},
      {"a\nn 1\nc 5\n1;2.500;3\n",
       ":4: found '2.500', which among semicolons could be a decimal or thousands"},
  }));
  const Outcome outcome = run("mvb-knapsack", text);
  CAPTURE(text, outcome.err);
  CHECK(outcome.status == 2);
  CHECK(outcome.out.empty());
  CHECK(contains(outcome.err, message));
}

TEST_CASE("sheaf-check finds what is wrong with a knapsack's result") {
  const TempFolder folder;
  folder.write("k.txt", "3 10\n7 6\n5 5\n5 5\n");
  folder.write("none.txt", "1 -3\n4 -2\n");
  const Outcome heavy = folder.run("mvb-knapsack --json k.txt | sed s/x2/x1/ | sheaf-check k.txt");
  CHECK(heavy.status == 1);
  CHECK(contains(heavy.err, "weigh 11, but the capacity is 10"));
  CHECK(folder.run("mvb-knapsack none.txt")["status"] == "infeasible");
  CHECK(contains(folder.run("mvb-knapsack none.txt | sheaf-check none.txt").out, "verdict valid"));
  CHECK(contains(folder.run("mvb-knapsack none.txt | sheaf-check k.txt").out, "verdict invalid"));
}

TEST_CASE("the tree shows the sets and bounds of Figure 2.4") {
  const TempFolder folder;
  const std::string solve = "mvb-knapsack --tree tree.dot $SOURCE/formats/examples/four-items.kp ";
  const Outcome outcome = folder.run(solve + "--scheme b3");
  const std::string tree = folder.read("tree.dot");
  for (const char* part :
       {"z = 19.6\\nx = (1, 0.4, 0, 0)", "x1 + x2 + x3 ≤ 1", "z = 17.1\\nx = (1, 0, 0, 1)\\nsolution",
        "x1 + x2 + x3 ≥ 2", "z = 14.4\\nx = (0.2, 0.8, 1, 0)"}) {
    CHECK_THAT(tree, Catch::Contains(part));
  }
  CHECK(outcome["nodes"] == "3");
  CHECK(contains(folder.run(solve).err, "no search tree"));
  CHECK(folder.run("sheaf-gen chvatal 15 | mvb-knapsack --scheme chvatal --tree tree.dot").status == 0);
  CHECK_THAT(folder.read("tree.dot"), Catch::Contains("x1 + … + x15 ≥ 8") && Catch::Contains("infeasible"));
  CHECK(folder.run("mvb-knapsack --scheme b0 --tree missing/tree.dot", "0 0\n").status == 1);
}

TEST_CASE("a start, and the model of a knapsack, give the same optimum") {
  const TempFolder folder;
  const std::string optimum =
      folder.run("sheaf-gen knapsack weak 60 > k.txt; mvb-knapsack k.txt | tee best")["objective"];
  CHECK(folder.run("mvb-knapsack --scheme b0 --root-only --start best k.txt")["objective"] == optimum);
  CHECK(folder.run("mvb-knapsack --write-model k.lp k.txt; gsb-solve k.lp")["objective"] == optimum);
}

TEST_CASE("each generated kind has its defining relation") {
  const auto [kind, condition] = GENERATE(table<std::string, std::string>({
      {"uncorrelated", "$1 >= 1 && $1 <= 1000 && $2 >= 1 && $2 <= 1000"},
      {"weak", "$1 >= 1 && ($1 - $2) ^ 2 <= 10000"},
      {"strong", "$1 == $2 + 100"},
      {"inverse-strong", "$2 == $1 + 100"},
      {"subset-sum", "$1 == $2"},
      {"spanner", "(seen[$1 / $2]++ || ++ratios) && ratios <= 2"},
      {"gsb", "$1 >= 1 && $1 <= 3000 && $2 >= 1 && $2 <= 3000"},
  }));
  CAPTURE(kind);
  const TempFolder folder;
  folder.run(fmt::format("sheaf-gen knapsack {} 300 > k.txt", kind));
  CHECK(folder.run(fmt::format("awk 'NR > 3 && {} {{ n++ }} END {{ print n }}' k.txt", condition)).out ==
        "300\n");
  CHECK(contains(folder.run("mvb-knapsack k.txt | sheaf-check k.txt").out, "verdict valid"));
}

TEST_CASE("generated capacities and Chvatal's numbers follow their formulas") {
  const std::string share = " | awk 'NR == 3 { c = $2 } NR > 3 { w += $2 } END { print (c == int(w / 5)) }'";
  CHECK(run("sheaf-gen knapsack gsb 50" + share).out == "1\n");
  CHECK(run("sheaf-gen knapsack weak 50 --fill 0.2" + share).out == "1\n");
  CHECK(run("sheaf-gen chvatal 4 | grep -v '#'").out == "4 634\n273 273\n289 289\n321 321\n385 385\n");
}

TEST_CASE("the manual names every knapsack option") {
  const std::string command = GENERATE("mvb-knapsack", "sheaf-gen knapsack", "sheaf-gen chvatal");
  CHECK(undocumented_options(command).empty());
}

TEST_CASE("published knapsacks get their optima") {
  // The benchmark knapsack-optima also has the Jooken files, which take seconds.
  for (const char* folder :
       {"knapsack/large_scale", "knapsack/low-dimensional", "knapsack/jooken/n_400_c_1000000_"}) {
    for (const KnownValue& known : known_values(folder)) {
      CAPTURE(known.path);
      const Outcome outcome = run(fmt::format("mvb-knapsack '{}'", known.path));
      CHECK(outcome["status"] == "optimal");
      CHECK(std::stod(outcome["objective"]) == Approx(std::stod(known.value)).epsilon(0).margin(5e-5));
    }
  }
  if (const std::optional<std::string> folder = shared_path("data/knapsack/pisinger_csv")) {
    const std::string stated =
        run(fmt::format("cat '{}'/* | tr -d '\\r' | sed -n 's/^z /objective /p'", *folder)).out;
    CHECK_FALSE(stated.empty());
    CHECK(run(fmt::format("mvb-knapsack '{}'/* | grep '^objective'", *folder)).out == stated);
  }
}

}  // namespace
}  // namespace sheaf::test
