// equip-balance, and the parts of sheaf-gen and sheaf-check that serve it, as a planner uses them.
#include <catch2/catch.hpp>

#include "sheaf/formats/text/encoding.hpp"
#include "support/files.hpp"
#include "support/manual.hpp"
#include "support/shell.hpp"

namespace sheaf::test {
namespace {

// The free load must follow the locked one.
const std::string round_trip = "origin,destination,equipment,locked\nA,B,van,yes\nB,A,box,\n";
const std::string example =
    R"(--rules "$SOURCE/formats/examples/loads-rules.toml" "$SOURCE/formats/examples/loads.csv")";

void require_refusal(const Outcome& outcome, const std::string& place, const std::string& cause) {
  CAPTURE(outcome.err);
  REQUIRE(outcome.status == 2);
  REQUIRE(outcome.out.empty());
  REQUIRE(contains(outcome.err, place));
  REQUIRE(contains(outcome.err, cause));
}

Outcome with_rules(const std::string& rules, const std::string& table,
                   const std::string& options = "--json") {
  const TempFolder folder;
  folder.write("rules.toml", rules);
  return folder.run("equip-balance --rules rules.toml " + options, table);
}

TEST_CASE("The table comes back byte for byte, with one more column") {
  const auto [before, after] = GENERATE(table<std::string, std::string>({
      {round_trip, "origin,destination,equipment,locked,assigned\nA,B,van,yes,van\nB,A,box,,van\n"},
      {"sep=;\r\nWeek 12; \"draft\r\n\r\nNote;LOCKED;Equipment;Destination;Origin\r\n\"a;\"\"b\"\"\nc\";X; "
       "van ;B;A\r\n;;;;\r\n=1+1;0;\"box\";A;B",
       "sep=;\r\nWeek 12; "
       "\"draft\r\n\r\nNote;LOCKED;Equipment;Destination;Origin;assigned\r\n\"a;\"\"b\"\"\nc\";X; van "
       ";B;A;van\r\n;;;;\r\n=1+1;0;\"box\";A;B;van"},
      {"origin\tdestination\tequipment\tallowed\tnote\rA\tB\t53\" van\t53\" van\r# "
       "later\rB\tA\tbox\t\t1,5\t\t\r",
       "origin\tdestination\tequipment\tallowed\tnote\tassigned\rA\tB\t53\" van\t53\" van\t\t\"53\"\" "
       "van\"\r# later\rB\tA\tbox\t\t1,5\t\"53\"\" van\"\t\t\r"},
      {"origin,destination,equipment\n", "origin,destination,equipment,assigned\n"},
      {"origin,destination,equipment,count,locked,id\nA,B,van,2,1,p\nB,A,van,0,,q\nA,B,box,3,1,r\nB,A,box,"
       "\"5\",,s",
       "origin,destination,equipment,count,locked,id,assigned\nA,B,van,2,1,p,van\nB,A,van,0,,q,van\nA,B,box,"
       "3,1,r,box\nB,A,box,\"3\",,s,box\nB,A,box,\"2\",,s,van"},
      {"origin,destination,equipment,locked\nA,B,=cmd|x,1\nB,A,box\n",
       "origin,destination,equipment,locked,assigned\nA,B,=cmd|x,1,'=cmd|x\nB,A,box,,'=cmd|x\n"},
      // With its new cell, the first row holds all the names of a header.
      {"origin,destination,equipment,locked\nX,destination,equipment,\ndestination,X,origin,1\n",
       "origin,destination,equipment,locked,assigned\nX,destination,equipment,,origin\ndestination,X,origin,"
       "1,origin\n"},
  }));
  const TempFolder folder;
  folder.write("loads.csv", before);
  const Outcome outcome = folder.run("equip-balance loads.csv");
  REQUIRE(outcome.out == after);
  REQUIRE(outcome.err.empty());
  REQUIRE(contains(folder.run("sheaf-check loads.csv", after).out, "valid\nobjective 0\nimbalance 0\n"));
  REQUIRE(folder.run("equip-balance --json loads.csv | sheaf-check loads.csv").status == 0);
}

TEST_CASE("The table keeps its encoding") {
  const Encoding encoding =
      GENERATE(Encoding{"UTF-8", true}, Encoding{"UTF-16LE", true}, Encoding{"UTF-16BE", true},
               Encoding{"WINDOWS-1252"}, Encoding{"CP1250"});
  const Outcome outcome =
      run(encoding.name == "CP1250" ? "equip-balance --encoding cp1250" : "equip-balance",
          encode("origin;destination;equipment;locked\r\nKöln;B;Kühler;x\r\nB;Köln;box;\r\n", encoding));
  REQUIRE(
      outcome.out ==
      encode(
          "origin;destination;equipment;locked;assigned\r\nKöln;B;Kühler;x;Kühler\r\nB;Köln;box;;Kühler\r\n",
          encoding));
}

TEST_CASE("A column of the planner's own is never overwritten") {
  const Outcome outcome = run("equip-balance", "origin,destination,equipment,Assigned\nA,B,van,Kim\n");
  REQUIRE(outcome.out == "origin,destination,equipment,Assigned,assigned_2\nA,B,van,Kim,van\n");
  REQUIRE(contains(outcome.err, "assigned_2"));
}

TEST_CASE("Faults in a table are named with their line") {
  const std::string header = "Week 12\norigin,destination,equipment,count,locked\nA,B,van,1\n";
  const auto [rows, cause] = GENERATE(table<std::string, std::string>({
      {"A,,van,1\n", "an empty cell in the column 'destination'"},
      {"A,B,van,\n", "an empty cell in the column 'count'"},
      {"A,B,van,-2\n", "'-2'"},
      {"A,B,van,2.5\n", "'2.5'"},
      {"A,B,van,two\n", "'two'"},
      {"A,B,van,1.000\n", "without a separator"},
      {"A,B,van,99999999999999999999\n", "whole number of loads"},
      {"A,B,van,1000000000\n", "loads in all"},
      {"A,B,van,1,perhaps\n", "'perhaps'"},
      {"A,\"B,van,1\nB,A,van,1\n", "quote"},
      {"\"Destination\",\"Origin\",equipment\n", "a second header"},
      {"A,Portland, OR,van,1,no\n", "6 cells"},
  }));
  require_refusal(run("equip-balance", header + rows), "equip-balance: -:4: ", cause);
}

TEST_CASE("Faults in a header are named with their line") {
  require_refusal(run("equip-balance", "Week 12\norigin;destination;trailer\nA;B;van\n"),
                  "-:2: ", "expected also 'equipment'");
  require_refusal(run("equip-balance", "origin,destination,equipment,Origin\n"), "-:1: ", "twice");
  require_refusal(run("equip-balance --columns count=n", round_trip), "-:1: ", "'n'");
  require_refusal(run("equip-balance", ""), "-:1: ", "no data");
  require_refusal(run("equip-balance", "origin,destination,equipment,allowed\nA,B,van,\"box, pup\"\n"),
                  "-:2: ", "separated by |");
}

TEST_CASE("Faults in the rules are named with their line") {
  const auto [rules, cause] = GENERATE(table<std::string, std::string>({
      {"[substitutions]\nvan = ['bx']\n", "unknown type 'bx'"},
      {"[substitutions]\nvna = ['box']\n", "unknown type 'vna'"},
      {"[facilities]\nElsewhere = ['bx']\n", "unknown type 'bx'"},
      {"[composites]\ndouble = { pup = 2 }\n", "unknown type 'pup'"},
      {"[composites]\ndouble = { van = 0 }\n", "number of trailers"},
      {"[composites]\nvan = { van = 2 }\n", "expected a basic type"},
      {"[facilities]\nA = 'van'\n", "a list of types"},
      {"\n[facility]\n", "'facility'"},
      {"\ntypes = [van]\n", ""},
  }));
  require_refusal(with_rules(rules, round_trip), "rules.toml:2: ", cause);
}

TEST_CASE("Wrong usage is refused") {
  const std::string options =
      GENERATE("--columns origin", "--columns place=A", "--columns origin=destination", "--max-imbalance -1",
               "--draw a.svg", "--frontier --summary", "--frontier --draw a.png", "--rules absent.toml");
  require_refusal(run("equip-balance " + options, round_trip), "equip-balance: ", "");
}

TEST_CASE("Rules limit changes, and a load may always keep its type") {
  REQUIRE(with_rules("[substitutions]\nbox = ['van']\n", round_trip)["imbalance"] == "0");
  REQUIRE(with_rules("[substitutions]\nbox = []\n", round_trip)["imbalance"] == "4");
  const Outcome refused = with_rules("[facilities]\nB = ['box']\nC = []\n", round_trip);
  REQUIRE(refused["imbalance"] == "4");
  REQUIRE(contains(refused.err, "-:2: 'B' does not take the current type 'van'"));
  REQUIRE(contains(refused.err, "rules.toml:3: no load uses the facility 'C'"));
  const std::string pups = "origin,destination,equipment,count,allowed\nA,B,28,2,28\nB,A,53,1,\n";
  REQUIRE(with_rules("[composites]\ndouble = { 28 = 2 }\n[substitutions]\n53 = [28, 'double']\n", pups, "")
              .out.ends_with("B,A,53,1,,double\n"));
  REQUIRE(contains(run("equip-balance", "origin,destination,equipment,allowed\nA,B,van,box\n").err,
                   "-:2: the current type 'van' is not among"));
}

TEST_CASE("Skipped rows come back unchanged, and are counted") {
  const std::string rows = "From,\"To, by road\",Trailer\nA,B,van\nA,,van\n,B,\n";
  const std::string command =
      "equip-balance --skip-incomplete --columns 'origin=from,destination=To, by road,equipment=TRAILER'";
  const Outcome outcome = run(command, rows);
  REQUIRE(outcome.out == "From,\"To, by road\",Trailer,assigned\nA,B,van,van\nA,,van,\n,B,,\n");
  REQUIRE(contains(outcome.err, "-:3: the column 'To, by road' is empty; 2 rows skipped"));
  REQUIRE(contains(run(command + " --json", rows).out, R"("assigned": ["van", null, null])"));
}

TEST_CASE("The example gives the manual's figures") {
  const Outcome outcome = run("equip-balance --json --summary " + example);
  REQUIRE(outcome.err.empty());
  REQUIRE(outcome["status"] == "optimal");
  REQUIRE(outcome["initial_imbalance"] == "82");
  REQUIRE(outcome["imbalance"] == "6");
  REQUIRE(outcome["changes"] == "25");
  REQUIRE(!outcome.results()[0]["summary"]["empty_moves"].as<Value::Array>()->empty());
  REQUIRE(contains(run("equip-balance --summary " + example).out, "Imbalance: 82 before, 6 after (proven)"));
  const Outcome impossible = run("equip-balance --max-imbalance 0 " + example);
  REQUIRE(impossible.status == 0);
  REQUIRE(impossible["status"] == "infeasible");
}

TEST_CASE("A frontier comes as a table and as a chart") {
  const TempFolder folder;
  const Outcome outcome = folder.run("equip-balance --frontier --draw chart.svg", round_trip);
  REQUIRE(outcome.out == "imbalance,changes,changes_bound\n4,0,0\n0,1,1\n");
  REQUIRE(contains(folder.read("chart.svg"), "imbalance 0, changes 1"));
  REQUIRE(folder.run("python3 -c 'import xml.dom.minidom as dom; dom.parse(\"chart.svg\")'").status == 0);
}

TEST_CASE("sheaf-check names what is wrong with a plan") {
  const std::string header = "origin,destination,equipment,locked,assigned\n";
  const std::string result = R"({"problem": "equipment", "status": "optimal", )";
  const auto [printed, fault] = GENERATE_COPY(table<std::string, std::string>({
      {header + "A,B,van,yes,box\nB,A,box,,box\n", "line 2 may not take 'box'"},
      {header + "A,B,van,yes,van\n", "line 3 is missing"},
      {header + "B,A,box,,van\nA,B,van,yes,van\n", "line 2 is missing"},
      {header + "A,B,van,yes,van\nB,A,box,,van\nB,A,box,,van\n", "line 4 of the plan"},
      {result + R"("assigned": ["van"]})", "2 rows"},
      {result + R"("assigned": ["van", null]})", "line 3 has no type"},
      {result + R"("assigned": ["van", {"van": 1, "box": 1}]})", "has 1 loads"},
      {result + R"("assigned": ["van", "box"], "imbalance": 0})", "gives 4"},
      {result + R"("assigned": ["van", "van"], "changes": 1, "changes_bound": 0})", "optimal"},
  }));
  const TempFolder folder;
  folder.write("loads.csv", round_trip);
  const Outcome outcome = folder.run("sheaf-check loads.csv", printed);
  CAPTURE(outcome.err);
  REQUIRE(outcome.status == 1);
  REQUIRE(contains(outcome.err, fault));
}

TEST_CASE("Generated weeks go through the whole pipeline") {
  const TempFolder folder;
  REQUIRE(folder.run("sheaf-gen loads 100 10000 5 | tee week.csv | wc -l").out == "10001\n");
  const Outcome solved = folder.run("equip-balance --json week.csv");
  REQUIRE(solved["status"] == "optimal");
  REQUIRE(contains(folder.run("equip-balance week.csv | sheaf-check week.csv").out,
                   "changes " + solved["changes"] + "\n"));
  const Outcome hurried = folder.run("equip-balance --time-limit 0 week.csv | sheaf-check week.csv");
  REQUIRE(contains(hurried.out, "imbalance " + solved["initial_imbalance"] + "\n"));
  REQUIRE(contains(hurried.err, "not proven optimal (stop: time)"));
  const Outcome stream = folder.run(
      "sheaf-gen loads 9 90 3 --count 3 > three.csv; equip-balance three.csv | sheaf-check three.csv");
  REQUIRE(stream.status == 0);
  REQUIRE(contains(stream.out, "name loads-9-90-3-3\nverdict valid\n"));
}

TEST_CASE("Cbc finds the same optimum in the written model of the bike-share trips") {
  const auto path = shared_path(
      GENERATE("data/equip/202107-cogo-tripdata.csv.gz", "data/equip/202307-cogo-tripdata.csv.gz"));
  if (!path) return;
  const std::string command =
      "equip-balance --skip-incomplete --columns "
      "origin=start_station_name,destination=end_station_name,equipment=rideable_type '" +
      *path + "' ";
  const TempFolder folder;
  const Outcome own = folder.run(command + "--json");
  REQUIRE(own["status"] == "optimal");
  const Outcome peer = folder.run(command +
                                  "--write-model m.lp && cbc m.lp solve solution m.sol > log && awk '$2 == "
                                  "\"imbalance\" || $2 == \"changes\" { print $2, $3 }' m.sol | sort");
  REQUIRE(peer.out == "changes " + own["changes"] + "\nimbalance " + own["imbalance"] + "\n");
}

TEST_CASE("The manual has every option") {
  for (const char* command : {"equip-balance", "sheaf-gen loads", "sheaf-check"}) {
    const std::vector<std::string> missing = undocumented_options(command);
    CAPTURE(command, missing);
    REQUIRE(missing.empty());
  }
}

}  // namespace
}  // namespace sheaf::test
