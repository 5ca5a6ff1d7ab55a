// Every reader, on its example as people save it.
#include <fmt/core.h>

#include <catch2/catch.hpp>
#include <filesystem>
#include <map>

#include "formats/reading.hpp"
#include "support/files.hpp"
#include "support/shell.hpp"

namespace sheaf::test {
namespace {

const std::string places = "X=$SOURCE/formats/examples S=$SOURCE/tests/formats/samples\n";

std::string sample(const std::string& name) {
  for (const std::string folder :
       {"formats/examples/", "tests/formats/samples/", "tests/training/version-1/"}) {
    if (std::filesystem::exists(source_path(folder + name))) return read_file(source_path(folder + name));
  }
  throw std::invalid_argument("there is no sample " + name);
}

// A command that reads the file $f, and a line that it must print.
struct Reading {
  std::string file;
  std::string command;
  std::string line;
  std::string exceptions{};  // the spellings that would change what the file says
};

std::vector<Reading> all_readings() {
  const std::string tables = " --arcs $S/arcs.csv --commodities $S/commodities.csv";
  const std::string row = "stations,stdin,optimal,26,26,0,0.000147";
  return {
      {"stations.txt", "gsb-solve $f", "objective 26"},
      {"crews.rail", "gsb-solve $f", "objective 3"},
      {"triples.steiner", "gsb-solve $f", "objective 3"},
      {"auction.cats", "gsb-solve $f", "objective 13.5"},
      {"workshop.lp", "gsb-solve $f", "objective 119"},
      {"workshop.mps", "gsb-solve $f", "objective 119"},
      {"fixed.mps", "gsb-solve $f", "\"café 2\" 2", "tabs capitals plus exponent"},
      {"four-items.kp", "mvb-knapsack $f", "objective 17.1"},
      {"items.kplib", "mvb-knapsack $f", "objective 10.5"},
      {"items.jooken", "mvb-knapsack $f", "objective 10.5"},
      {"pisinger.csv", "mvb-knapsack $f", "objective 10.5"},
      {"terminals.txt", "sndp-cuts $f", "objective 4500"},
      {"depots.canad", "sndp-cuts $f", "objective 28"},
      {"depots.sndlib", "sndp-cuts $f", "objective 9"},
      {"arcs.csv", "sndp-cuts --arcs $f --commodities $S/commodities.csv", "objective 1301", "tabs capitals"},
      {"commodities.csv", "sndp-cuts --arcs $S/arcs.csv --commodities $f", "objective 1301", "tabs capitals"},
      {"loads.csv", "equip-balance $f | sheaf-check $f", "imbalance 4"},
      {"loads-rules.toml", "equip-balance --rules $f $X/loads.csv | sheaf-check --rules $f $X/loads.csv",
       "imbalance 6", "capitals"},
      {"options.toml", "gsb-solve --config $f $X/stations.txt", "problem pack"},
      {"stations.result", "sheaf-check $X/stations.txt < $f", "objective 26"},
      {"stations.json", "sheaf-check $X/stations.txt < $f", "objective 26", "capitals"},
      {"depots.result", "sheaf-check < $f" + tables, "objective 1301", "tabs capitals"},
      {"stations.result", "gsb-solve --start $f --node-limit 0 $X/stations.txt", "objective 26"},
      {"stations.result", "sheaf-report --csv < $f | tr A-Z a-z", row},
      {"shards.result", "sheaf-report --merge $f", "status optimal", "plus exponent"},
      {"model.json", "gsb-solve --model $f --plain $X/stations.txt", "objective 26",
       "capitals plus exponent"},
      {"samples.txt",
       "fit() { gsb-train fit --trees 1 $1 | jq -c .columns; }; { fit $f; fit "
       "$SOURCE/tests/training/version-1/samples.txt; } | uniq -d | wc -l",
       "1"},
      {"workshop.start", "sheaf-cbc $X/workshop.lp mips $f maxn 0 solve solu stdout | grep -o 'value 119$'",
       "value 119", "capitals"}};
}

std::string replaced(std::string text, std::string_view from, std::string_view to) {
  for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size()))
    text.replace(at, from.size(), to);
  return text;
}

// Puts `before` and `after` around each whole number that is a field of its own.
std::string with_numbers(std::string_view text, std::string_view before, std::string_view after) {
  std::string changed;
  while (!text.empty()) {
    const std::string_view field = text.substr(0, std::max<std::size_t>(1, text.find_first_of(" \t\n,")));
    const bool is_number = field.find_first_not_of("0123456789") == std::string_view::npos;
    changed += is_number ? fmt::format("{}{}{}", before, field, after) : std::string(field);
    text.remove_prefix(field.size());
  }
  return changed;
}

std::map<std::string, std::string> spellings_of(const std::string& file) {
  const std::string text = sample(file);
  std::string capitals = text;
  for (char& letter : capitals) letter = letter >= 'a' && letter <= 'z' ? letter - 'a' + 'A' : letter;
  std::map<std::string, std::string> spellings{
      {"clean", text},
      {"mark", encode(text, {"UTF-8", true})},
      {"utf-16le", encode(with_line_ends(text, "\r\n"), {"UTF-16LE", true})},
      {"utf-16be", encode(text, {"UTF-16BE", true})},
      {"unmarked", encode(text, {"UTF-16LE"})},
      {"windows", encode(with_line_ends(text, "\r\n"), {"WINDOWS-1252"})},
      {"cr", with_line_ends(text, "\r")},
      {"unended", text.substr(0, text.find_last_not_of('\n') + 1)},
      {"spaced", '\n' + with_line_ends(text, " \n\n")},
      {"tabs", replaced(text, " ", "\t")},
      {"capitals", capitals},
      {"plus", with_numbers(text, "+", "")},
      {"exponent", with_numbers(text, "", "e0")}};
  if (file.ends_with(".csv"))
    spellings["semicolons"] = replaced(replaced(replaced(text, ",", ";"), ".", ","), "St,", "St.");
  return spellings;
}

TEST_CASE("Every reader gives the clean file's result, however the file was saved") {
  for (const auto& [file, command, line, exceptions] : all_readings()) {
    const TempFolder folder;
    for (const auto& [name, bytes] : spellings_of(file)) {
      if (!contains(exceptions, name)) folder.write(name, bytes);
    }
    const Outcome outcome =
        folder.run(places + fmt::format("gzip -k clean; for f in *; do {} | grep -qxF '{}' || echo $f; done",
                                        command, line));
    CAPTURE(file, command);
    CHECK_THAT(outcome.out, Catch::Equals(""));
    CHECK_THAT(outcome.err, Catch::Equals(""));
  }
}

TEST_CASE("A locale with decimal commas and a dotless i changes nothing") {
  std::string script = places + R"(localedef -i tr_TR -f ISO-8859-9 ./comma
    export LOCPATH=$PWD LC_ALL=comma; env printf '%.1f\n' 1
    grep() { LC_ALL=C command grep "$@"; })";
  const TempFolder folder;
  for (const auto& [file, command, line, exceptions] : all_readings()) {
    folder.write(file, spellings_of(file)[contains(exceptions, "capitals") ? "clean" : "capitals"]);
    script += fmt::format("\nf={}; {} | grep -qxF '{}' || echo $f", file, command, line);
  }
  CHECK_THAT(folder.run(script).out, Catch::Equals("1,0\n"));
}

// Each case is a command line, and a part of what it prints on either stream.
void check_cases(const std::vector<std::pair<std::string, std::string>>& cases) {
  for (const auto& [command, part] : cases) {
    const Outcome outcome = run(places + command);
    CAPTURE(command);
    CHECK_THAT(outcome.out + outcome.err, Catch::Contains(part));
  }
}

TEST_CASE("Names that look the same are one, and names that nearly do earn a warning") {
  const std::string loads = "equip-balance --json <<< $'origin,destination,equipment\\n";
  check_cases(
      {{"sndp-cuts <<< 'arc Zürich B 5\ncommodity Zu\u0308rich B 1'", "objective 5\n"},
       {"sndp-cuts <<< 'arc \"St.\u00A0Gallen\" B 5\ncommodity \"St. Gallen\" B\u200B 1'",
        "trucks St.\u00A0Gallen B 1"},
       {loads + "Köln,B,Kühler\\nB,Ko\u0308ln,Ku\u0308hler'", "\"initial_imbalance\": 0,"},
       {loads + "Köln,B,van\\nB,KÖLN,van'", "'Köln' and 'KÖLN' look alike"},
       {loads + "Köln,B,van\\nB,Koln.,van'", "'Köln' and 'Koln.' look alike"},
       {loads + "A,B,van 53\\nB,A,ｖａｎ53'", "count as two types"},
       {"gsb-solve <<< 'max x\nst x\u00A0<= 1\nend'",
        "-:2: found 'x\\u00a0' and 'x', which differ only in what does not show"},
       {"gsb-solve <<< 'max é\nst e\u0301 <= 1\nend'", "differ only in what does not show"},
       {"gsb-solve <<< 'max x +\u00A04\u00A0y\nend'", "-:1: found '\\u00a04\\u00a0y', expected a number"},
       {"gsb-solve <<< 'min x\u2212y\nend'", "is taken for one name"}});
}

TEST_CASE("A column that would limit the changes is not passed over in silence") {
  const auto warning = [](const std::string& heading, const std::string& options = "") {
    return run("equip-balance " + options, "origin,destination,equipment," + heading + "\nA,B,van,\n").err;
  };
  for (const std::string heading : {"Locked?", "is_locked", "IsLocked", "Allowed types"})
    CHECK_THAT(warning(heading), Catch::Contains("-:1: the column '" + heading + "' is not read"));
  CHECK(warning("blocked").empty());
  CHECK(warning("locked,locked_by").empty());
  CHECK(warning("is_locked", "--columns locked=is_locked").empty());
}

TEST_CASE("Joined files are read, unless their encodings differ") {
  check_cases(
      {{R"(printf '\xEF\xBB\xBF%s\n' 'arc A B 5' 'commodity A B 1' | sndp-cuts)", "objective 5\n"},
       {R"(printf 'arc Zürich B 5\ncommodity Z\xFCrich B 1' | sndp-cuts)",
        "-:2: found bytes that are not UTF-8, although line 1 is"},
       {"cat $S/stations.{result,result,json} | sheaf-check $X/stations.txt{,,} | grep -c 'verdict valid'",
        "3\n"},
       {R"(sed 's/^/\xEF\xBB\xBF/' $S/stations.json{,} | sheaf-report --csv)", "stations (2),stdin,optimal"},
       {R"(printf 'origin,destination,equipment\n\xA3\xF3d\x9F,B,van\n' > a
           equip-balance --encoding cp1250 a | sheaf-check --encoding cp1250 a)",
        "verdict valid"},
       {R"(sed '1s/^lane/\xEF\xBB\xBF"lane"/' $X/loads.csv > a; cat a a > b; equip-balance b | sheaf-check b)",
        "imbalance 8\n"},
       {R"(printf '# problem caf\xE9\n1 1 1 1 1' | gsb-solve)", "with 'café', expected cover or pack"},
       {R"(printf '\xD0\xCF\x11\xE0\xA1' | equip-balance)", "a spreadsheet in Excel's binary format"}});
}

TEST_CASE("A table's numbers are read where its marks leave no doubt") {
  const auto with_costs = [](const std::string& rows) {
    return "echo from,to,quantity$'\\n'A,B,1 > c; sndp-cuts --commodities c --arcs - <<< "
           "\"from;to;cost\nA;B;" +
           rows + '"';
  };
  check_cases({{with_costs("1.250,5"), "objective 1250.5\n"},
               {with_costs("1,250.5"), "objective 1250.5\n"},
               {with_costs("1.250.000"), "objective 1250000\n"},
               {with_costs("1\u202F250"), "objective 1250\n"},
               {with_costs("1'250.5"), "objective 1250.5\n"},
               {with_costs("1,250\nB;A;2,5"), "objective 1.25\n"},
               {with_costs("1.250\nB;A;2.5"), "objective 1.25\n"},
               {with_costs("1.250"), "its point may mark decimals or thousands"},
               {with_costs("1,250\nB;A;2.5"), "its comma may mark decimals or thousands"},
               {with_costs("12 50"), "-:2: found '12 50'"},
               {with_costs("1,25,000"), "-:2: found '1,25,000'"},
               {"echo from,to,quantity > c; sndp-cuts --commodities c --arcs - <<< "
                "$'from,to,cost,cap\\nA,B,1,26\\nB,A,1,'",
                "-:3: found an empty cell in the column 'cap'"}});
}

TEST_CASE("TOML and comments are read as people type them") {
  const auto with_rules = [](const std::string& rules) {
    return "equip-balance --json --rules <(echo '" + rules +
           "') <<< $'origin,destination,equipment,locked\\nKöln,B,van,x\\nB,Köln,box,'";
  };
  check_cases({{with_rules("[FACILITIES]\nKöln\u00A0= [\"box\"]"), "\"changes\": 0,"},
               {with_rules("[Facilities]\n[facilities]"), "found 'facilities' twice"},
               {with_rules("[facilities]\nKöln = []\nKo\u0308ln = []"), ":3: found 'Ko\u0308ln' twice"},
               {with_rules("\ntypes = [“van”]"), ":2: found '“van”', expected text in straight quotes"},
               {"gsb-solve --config <(echo $'gap = 0\\nGap = 1') $X/stations.txt", "twice"},
               {"gsb-solve <<< $'# Problem: Packing # of lots\\n1 3\\n1 2 3\\n3 1 2 3'", "objective 3\n"},
               {"gsb-solve <<< $'# problem pack\\n# Problem: lots\\n1 3\\n1 2 3\\n3 1 2 3'", "objective 3\n"},
               {"sed 's/^objective 26/Objective 25/' $S/stations.result | sheaf-check $X/stations.txt",
                "the objective is 25"}});
}

}  // namespace
}  // namespace sheaf::test
