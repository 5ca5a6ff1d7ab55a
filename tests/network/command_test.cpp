// sndp-cuts, and the network parts of sheaf-gen and sheaf-check, as a user runs them.
#include <catch2/catch.hpp>

#include "sheaf/formats/text/text.hpp"
#include "small_networks.hpp"
#include "support/files.hpp"
#include "support/manual.hpp"
#include "support/shell.hpp"

namespace sheaf::test {
namespace {

const std::string example = " $SOURCE/formats/examples/terminals.txt ";
const std::string one_ban =
    "arc 1 2 1\narc 2 1 1\narc 1 3 1\narc 2 3 1\ncommodity 1 3 .6\ncommodity 2 3 .6\nforbid 1 3 1 3\n";
const std::string canad_text =
    "MULTIGEN.DAT:\n3 3 1\n1 2 5 10 7 1 1\n2 3 5 10 7 1 2\n1 3 5 30 40 1 3\n1 3 15\n";
const std::string sndlib_text =
    "?SNDlib native format; type: network; version: 1.0\nNODES (\n A ( 1 2 )\n B\n)\n"
    "LINKS (\n L (A B) 0 0 0 9 ( 10 3 40 8 )\n)\nDEMANDS (\n D ( B A ) 1 25.0 UNLIMITED\n)\n"
    "ADMISSIBLE_PATHS (\n D ( P ( L ) )\n)\n";

void require_refusal(const Outcome& outcome, std::string_view part) {
  CAPTURE(outcome.err, part);
  REQUIRE(outcome.status == 2);
  REQUIRE(contains(outcome.err, part));
}

TEST_CASE("a plan lists trucks, loads, fills and next terminals") {
  const Outcome outcome = run("sndp-cuts", "arc a \"b c\" 2.5\narc \"b c\" d 1 4\ncommodity a d 1.5\n");
  CHECK(outcome["status"] == "optimal");
  CHECK(outcome["objective"] == "6");
  CHECK(
      contains(outcome.out, "trucks a \"b c\" 2 1.5 0.75\ntrucks \"b c\" d 1 1.5 0.375\nnext d a \"b c\"\n"));
  CHECK(outcome.err.empty());
}

TEST_CASE("quantities add exactly") {
  for (const std::string formulation : {"auto", "f1", "f2", "f3"}) {
    const auto cost = [&](const std::string& last) {
      return run(
          "sndp-cuts --formulation " + formulation,
          "arc a b 1\ncommodity a b 0.1\ncommodity a b 0.2\ncommodity a b " + last + "\n")["objective"];
    };
    CHECK(cost("0.7") == "1");
    CHECK(cost("0.70000000000000000001") == "2");
  }
}

TEST_CASE("what needs no truck costs nothing") {
  const Outcome outcome = run("sndp-cuts", "arc a b 1\ncommodity b a 0\ncommodity a a 5\n");
  CHECK(outcome["status"] == "optimal");
  CHECK(outcome["objective"] == "0");
}

TEST_CASE("an infeasible network names its cause") {
  const Outcome stranded = run("sndp-cuts", "arc a b 1\ncommodity a b 1\ncommodity b a 1\n");
  CHECK(stranded.status == 0);
  CHECK(stranded["status"] == "infeasible");
  CHECK(contains(stranded.out, "no route for the shipment from b to a"));
  const Outcome split = run("sndp-cuts",
                            "arc a b 1\narc b d 1\narc b c 1\narc c d 1\ncommodity a d 1\ncommodity b d 1\n"
                            "forbid a d b d\nforbid b d b c\n");
  CHECK(split["status"] == "infeasible");
  CHECK(contains(split.out, "no in-tree for the shipments to d"));
}

TEST_CASE("bad networks are refused with the line and the cause") {
  for (const auto& [line, cause] :
       std::vector<std::pair<std::string, std::string>>{{"arc b c -1", "cost -1"},
                                                        {"arc b c 1 0", "capacity 0"},
                                                        {"commodity a b -0.5", "quantity -0.5"},
                                                        {"arc b c", "expected the cost of a truck"},
                                                        {"arc b c 1 2 3", "expected the end of the line"},
                                                        {"commodity a b nan", "expected a quantity"},
                                                        {"lane a b 1", "expected arc, commodity or forbid"},
                                                        {"arc a b 2", "a second arc from a to b"},
                                                        {"forbid a b b a", "no arc from 'b' to 'a'"},
                                                        {"forbid a x a b", "found 'x'"}}) {
    const Outcome outcome = run("sndp-cuts", "arc a b 1\n" + line + "\ncommodity a b 1\n");
    require_refusal(outcome, cause);
    require_refusal(outcome, ":2: ");
  }
  require_refusal(run("sndp-cuts", "arc a b 1\ncommodity a b 1e20\n"), "10^12 trucks");
}

TEST_CASE("choices that do not go together are refused") {
  require_refusal(run("sndp-cuts --formulation f3 --cuts arc-set" + example), "f3 cannot express arc-set");
  require_refusal(run("sndp-cuts --cuts arc-set --strengthen least-flow" + example), "no formulation");
  require_refusal(run("sndp-cuts --cuts cutset,wheat" + example), "'wheat'");
  require_refusal(run("sndp-cuts --methods fixing" + example), "needs lagrangian");
  require_refusal(run("sndp-cuts --draw plan.png" + example), ".svg or .dot");
  require_refusal(run("sndp-cuts --arcs" + example), "go together");
  require_refusal(run("sndp-cuts --formulation f3 --write-model m.lp", one_ban), "from 1 to 3");
}

TEST_CASE("Canad, SNDlib and CSV files are read") {
  CHECK(run("sndp-cuts", canad_text)["objective"] == "28");
  CHECK(run("sndp-cuts", sndlib_text)["objective"] == "9");
  const TempFolder folder;
  folder.write("a.csv", "Cost;From;To;Capacity\r\n2,5;a;New York;1\r\n1;New York;c;4\r\n");
  folder.write("c.csv", "origin,destination,quantity,note\na,c,1.5,x\n");
  const std::string tables = " --arcs a.csv --commodities c.csv";
  const Outcome checked = folder.run("sndp-cuts" + tables + " | sheaf-check" + tables);
  CHECK(contains(checked.out, "verdict valid\nobjective 6\n"));
  folder.write("c.csv", "origin,destination,quantity\na,c,-1\n");
  require_refusal(folder.run("sndp-cuts" + tables), "c.csv:2: found the quantity -1");
}

TEST_CASE("spellings that may be mistakes are pointed out") {
  CHECK(contains(run("sndp-cuts", "arc Basel Bern 1\narc BASEL Bern 2\n").err, "'Basel' and 'BASEL'"));
  const TempFolder folder;
  folder.write("a.csv", "from;to;cost\na;b;1.250\nb;c;2,5\n");
  folder.write("c.csv", "from;to;quantity\n");
  require_refusal(folder.run("sndp-cuts --arcs a.csv --commodities c.csv"), "a.csv:2: found '1.250'");
  folder.write("a.csv", "from;to;cost\na;b;1.250\n");
  folder.write("c.csv", "from;to;quantity\na;b;0,5\n");
  require_refusal(folder.run("sndp-cuts --arcs a.csv --commodities c.csv"), "a.csv:2: found '1.250'");
  folder.write("a.csv", "from;to;cost;Capacity (kg)\na;b;1;24000\n");
  require_refusal(folder.run("sndp-cuts --arcs a.csv --commodities c.csv"), "a.csv:1: found the column");
}

TEST_CASE("a damaged file is read or refused, never anything else") {
  Random random(1);
  int refused = 0;
  for (const auto& [whole, format] :
       {std::pair(one_ban, Format::network), std::pair(canad_text, Format::canad),
        std::pair(sndlib_text, Format::sndlib)}) {
    for (std::size_t place = 0; place < whole.size(); ++place) {
      std::string changed = whole;
      changed[place] = std::string_view("()-0 \n#\"x")[random.below(9)];
      for (const std::string& damaged : {whole.substr(0, place), changed}) {
        try {
          read_network(text_from(damaged), format);
        } catch (const InputError&) {
          ++refused;
        }
      }
    }
  }
  CHECK(refused > 200);
}

TEST_CASE("every published network gets a plan that checks, and a bound") {
  const std::optional<std::string> folder = shared_path("data/sndp");
  if (!folder) return;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(*folder)) {
    if (!entry.is_regular_file()) continue;
    const std::string file = " '" + entry.path().string() + "'";
    CAPTURE(file);
    const Outcome solved = run("sndp-cuts --time-limit 0.05" + file);
    CHECK(std::stod(solved["bound"]) > 0);
    CHECK(contains(run("sheaf-check" + file, solved.out).out, "verdict valid"));
  }
}

TEST_CASE("sheaf-check names what is wrong with a plan") {
  const TempFolder folder;
  folder.write("n.txt", one_ban);
  const auto fault = [&](const std::string& rows) {
    return folder.run("sheaf-check n.txt", "status feasible\nobjective 3\nsolution 0\n" + rows).err;
  };
  const std::string hops = "next 3 1 2\nnext 3 2 3\n";
  CHECK(fault("trucks 1 2 1 0.6\ntrucks 2 3 2 1.2\n" + hops).empty());
  CHECK(contains(fault("trucks 1 2 2 0.6\ntrucks 2 3 1 1.2\n" + hops),
                 "from 2 to 3 carries 1.2, but its trucks hold 1"));
  CHECK(contains(fault("trucks 1 2 1 0.5\ntrucks 2 3 2 1.2\n" + hops), "its load is given as 0.5"));
  CHECK(contains(fault("trucks 1 2 2 0.6\ntrucks 2 3 2 1.2\n" + hops), "worth 4"));
  CHECK(contains(fault(hops + "next 3 2 1\n"), "two exits at 2"));
  CHECK(contains(fault("next 3 1 2\nnext 3 2 1\n"), "circle"));
  CHECK(contains(fault("next 3 1 2\n"), "no next terminal at 2"));
  CHECK(contains(fault("next 3 1 3\n"), "may not use the arc from 1 to 3"));
  CHECK(contains(fault("next 3 3 1\n"), "there is no arc"));
  folder.write("n.txt", "arc a b 1\ncommodity a b 1\n");
  CHECK(folder.run("sheaf-check n.txt", "status infeasible\n").status == 1);
}

TEST_CASE("a written model has the same optimum, and with cuts the root's bound") {
  const TempFolder folder;
  folder.run("sheaf-gen network 8 3 2 > n.txt");
  const std::string optimum = folder.run("sndp-cuts n.txt")["objective"];
  for (const std::string options :
       {"", "--formulation f1", "--formulation f3", "--formulation f3 --cuts all"}) {
    CAPTURE(options);
    const Outcome solved = folder.run("sndp-cuts n.txt --write-model m.lp " + options + " && gsb-solve m.lp");
    CHECK(std::stod(solved["objective"]) == Approx(std::stod(optimum)).epsilon(1e-9));
    CHECK(contains(folder.read("m.lp"), "cut1:") == contains(options, "--cuts"));
  }
}

TEST_CASE("the log has the bound and the cuts of each round") {
  const Outcome outcome =
      run("sheaf-gen network 8 3 3 | sndp-cuts --formulation f3 --cuts cutset,merging --root-only --log");
  CHECK(contains(outcome.out, "round 1  bound "));
  CHECK(contains(outcome.out, "  merging "));
  CHECK(contains(outcome.out, "\ncuts cutset "));
  CHECK(outcome["stop"] == "root");
}

TEST_CASE("pictures have a colour for each destination") {
  const TempFolder folder;
  const std::string network = "arc a<b m 1\narc m x 1\narc m y 1\ncommodity a<b x .5\ncommodity a<b y .25\n";
  folder.run("sndp-cuts --draw p.dot", network);
  CHECK(contains(folder.read("p.dot"), "t0 -> t1 [color=\"#0072b2:#d55e00\", label=\"1 × 75%\"]"));
  folder.run("sndp-cuts --draw p.svg", network);
  for (const char* part : {"stroke=\"#0072b2\"", "stroke=\"#d55e00\"", ">a&#60;b<", "1 × 75%"}) {
    CHECK(contains(folder.read("p.svg"), part));
  }
}

TEST_CASE("yesterday's plan is kept where it fits and repaired where it does not") {
  const TempFolder folder;
  const std::string lanes = "arc a b 1\narc b d 1\narc a c 5\narc c d 5\ncommodity a d 1\n";
  folder.write("old.txt", "status feasible\nsolution 3\nnext d a c\nnext d c d\nnext d gone d\n");
  CHECK(folder.run("sndp-cuts --start old.txt --methods none", lanes + "commodity b d 1\n")["objective"] ==
        "11");
  CHECK(folder.run("sndp-cuts --start old.txt --methods none", lanes + "forbid a d c d\n")["objective"] ==
        "2");
  CHECK(folder.run("sndp-cuts --start old.txt", lanes)["objective"] == "2");
}

TEST_CASE("a limit or a signal ends every phase with a plan and a bound") {
  const TempFolder folder;
  folder.run("sheaf-gen network 30 12 12 > n.txt");
  const auto stop_of = [&](const std::string& command) {
    CAPTURE(command);
    const Outcome outcome = folder.run(command + " n.txt");
    REQUIRE(outcome["status"] == "feasible");
    REQUIRE(std::stod(outcome["bound"]) > 0);
    REQUIRE(folder.run("sheaf-check n.txt", outcome.out).status == 0);
    return outcome["stop"];
  };
  for (const char* methods : {"annealing", "rerouting", "lagrangian", "resolving", "search"}) {
    CHECK(stop_of(std::string("sndp-cuts --time-limit 0.05 --methods ") + methods) == "time");
  }
  CHECK(stop_of("timeout --preserve-status -s INT 1 sndp-cuts") == "signal");
  CHECK(stop_of("sndp-cuts --gap 0.2") == "gap");
}

TEST_CASE("generated networks are regular, and their shipments start two arcs from home") {
  const Outcome made = run("sheaf-gen network 8 4 3 --degree 3 --seed 5");
  CHECK(made.out == run("sheaf-gen network --nodes 8 --origins 4 --destinations 3 --seed 5").out);
  const network::Instance instance = network::test::parse(made.out);
  const network::Network network(instance);
  for (int i = 0; i < 8; ++i) CHECK((network.leaving(i).size() == 3 && network.entering(i).size() == 3));
  CHECK((network.tree_count() == 3 && network.commodity_count() == 12));
  for (const network::Shipment& each : instance.shipments())
    CHECK(!instance.find_lane(each.origin, each.destination));
  require_refusal(run("sheaf-gen network 8 5 3"), "--origins must be at most 4");
}

TEST_CASE("the manual has every option for networks") {
  CHECK(undocumented_options("sndp-cuts").empty());
  CHECK(undocumented_options("sheaf-gen network").empty());
}

}  // namespace
}  // namespace sheaf::test
