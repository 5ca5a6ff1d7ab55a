// Users' names in each kind of output, as the programs that read such output see them.
#include <fmt/core.h>

#include <catch2/catch.hpp>

#include "sheaf/formats/mip/write.hpp"
#include "sheaf/formats/text/scanner.hpp"
#include "support/shell.hpp"

namespace sheaf::test {
namespace {

const std::vector<std::string> awkward_names{
    "a b", "\"]; x -> y [\"", "\\N\\", "<b>&lt;</b>", "]]><!--", "=1+1", "$(touch hit)", "{0}%s",
    "{",   "Zürich 東京",     "null",  "#c",          "-1",      "name", "it's"};

// A chain through all the names.
std::string awkward_network() {
  std::string text = "commodity start " + quote_if_needed(awkward_names.back()) + " 1\n";
  std::string previous = "start";
  for (const std::string& name : awkward_names) {
    text += fmt::format("arc {} {} 1\n", previous, quote_if_needed(name));
    previous = quote_if_needed(name);
  }
  return text;
}

void check_has_all_names(const Outcome& outcome) {
  CHECK_THAT(outcome.err, Catch::Equals(""));
  for (const std::string& name : awkward_names)
    CHECK_THAT('\n' + outcome.out, Catch::Contains('\n' + name + '\n'));
}

// These print a line for each label.
const std::string label_readers = R"sh(
  svg_texts() {
    python3 -X utf8 -c 'import sys, xml.etree.ElementTree as x; print(*x.parse(sys.stdin).getroot().itertext(), sep="\n")'
  }
  dot_texts() { dot -Tjson | jq -r '.. | .text? // empty'; }
)sh";

TEST_CASE("Terminals keep their names in JSON, in the text form, in SVG and in Graphviz") {
  const TempFolder folder;
  folder.write("n", awkward_network());
  check_has_all_names(folder.run("sndp-cuts --json n | jq -r '.solution.trucks[].to'"));
  check_has_all_names(
      folder.run("sndp-cuts --shard 1/1 n | sheaf-report --merge --json | jq -r '.solution.trucks[].to'"));
  check_has_all_names(
      folder.run(label_readers + "sndp-cuts --draw p.svg n | sheaf-check --quiet n && svg_texts < p.svg"));
  check_has_all_names(folder.run(label_readers + "sndp-cuts --draw p.dot n > plan && dot_texts < p.dot"));
}

TEST_CASE("Instances keep their names in a tree, a profile and a table") {
  const TempFolder folder;
  for (std::size_t i = 0; i < awkward_names.size(); ++i)
    folder.write(fmt::format("k{}", i),
                 fmt::format("# instance {}\n3 10\n7 6\n5 5\n5 5\n", awkward_names[i]));
  check_has_all_names(folder.run(
      label_readers +
      "for k in k*; do mvb-knapsack --quiet --tree $k.dot $k >> results; done; cat *.dot | dot_texts"));
  const std::string rows =
      "python3 -X utf8 -c 'import csv, sys; [print(row[0]) for row in csv.reader(sys.stdin)]'";
  const Outcome table = folder.run("sheaf-report --csv results | " + rows);
  CHECK_THAT(table.out, Catch::Contains("\n'=1+1\n") && Catch::Contains("\n'-1\n"));
  check_has_all_names(folder.run(R"(sed "s/^'//")", table.out));
  check_has_all_names(folder.run(label_readers + "mvb-knapsack --json k? k?? | jq -c '.solver = .name' | "
                                                 "sheaf-report --profile nodes | svg_texts"));
}

TEST_CASE("A file's name stays one name, whatever its bytes") {
  const Outcome outcome = run(label_readers + R"(
    name=$'Z\xFCrich\n=1+1,=2'
    cp $SOURCE/formats/examples/loads.csv "$name"; equip-balance "$name" "$name" | head -n 1
    cp $SOURCE/formats/examples/four-items.kp "$name"; mvb-knapsack --tree t "$name" | head -n 1
    dot_texts < t | head -n 1
    mvb-knapsack "$name" | sheaf-report --profile nodes --title $'\x01\xEF\xBF\xBF<' | svg_texts | grep -m 1 '<')");
  CHECK(outcome.out == "# instance Zürich_=1+1_=2\nname \"Zürich\\n=1+1,=2\"\nZürich =1+1,=2\n ?<\n");
}

TEST_CASE("Samples from a file with a line end in its name can be read") {
  const Outcome outcome = run(R"(sheaf-gen cover 150 | grep -v '^#' > $'a\nb'
    gsb-train collect --plain --samples 2 a?b | tee samples | grep '^#'; gsb-train fit --trees 1 samples | jq -r .format)");
  CHECK(outcome.out == "# instance a b\nsheaf-rankers\n");
}

TEST_CASE("Other solvers read a written model alike, whatever its names") {
  std::vector<std::string> names = awkward_names;
  names.insert(names.end(), {"a_b",
                             "x\nEnd",
                             "End",
                             "st",
                             "bounds",
                             "free",
                             "e1",
                             "2e",
                             "inf",
                             "RHS",
                             "BOUND",
                             "obj",
                             "MARKER",
                             "'MARKER'",
                             "*",
                             "$a",
                             "x<=1",
                             "c: y",
                             std::string(300, 'n'),
                             std::string(301, 'n')});
  Model model;
  model.name = "a\nEnd";
  for (const std::string& name : names) {
    const int column = model.add_column({2, 0, 9, true}, name);
    model.add_row({{{column, 2}}, 3, infinity}, name);
  }
  const TempFolder folder;
  folder.write("m.lp", write_lp(model));
  folder.write("m.mps", write_mps(model));
  const Outcome outcome = folder.run(R"(for m in m.lp m.mps; do gsb-solve --json $m | jq .objective; done
    for form in 'lp m.lp' 'freemps m.mps'; do glpsol --$form -w solved > log; awk '$1 == "s" { print $NF }' solved; rm solved; done
    for m in m.lp m.mps; do cbc $m solve | awk '/^Objective value/ { print $3 + 0 }'; done)");
  CHECK(outcome.out == fmt::format("{0}\n{0}\n{0}\n{0}\n{0}\n{0}\n", 4 * names.size()));
}

TEST_CASE("The job scripts take a folder and the words of a command as text") {
  const Outcome outcome = run(R"sh(odd=$'-a "b" \'c\' $(touch hit) `touch hit` {} {1} {= 1 =} %j \\ *\n;d'
    cp $SOURCE/formats/examples/stations.txt "./$odd"; echo 'problem = "pack"' > "./$odd.toml"
    for again in 1 2; do
      sheaf-parallel batch "./$odd" --dir "$odd.jobs" -- gsb-solve "--config=$odd.toml" |
        jq --arg odd " $odd" -c '[" " + .name == $odd, .problem]'
    done
    find . -name '*.done' -printf . -o -name hit -print)sh");
  CAPTURE(outcome.err);
  CHECK(outcome.out == "[true,\"pack\"]\n[true,\"pack\"]\n.");
}

}  // namespace
}  // namespace sheaf::test
