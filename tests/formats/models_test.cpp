#include <fmt/core.h>

#include <catch2/catch.hpp>
#include <filesystem>
#include <map>

#include "formats/reading.hpp"
#include "formats/spelled_model.hpp"
#include "search/small_models.hpp"
#include "sheaf/formats/mip/read.hpp"
#include "sheaf/formats/mip/write.hpp"
#include "support/files.hpp"

namespace sheaf::test {
namespace {

void require_round_trips(const Model& model) {
  REQUIRE(spelled(read_mps(text_from(write_mps(model))), false) == spelled(model, false));
  REQUIRE(spelled(read_lp(text_from(write_lp(model))), false) == spelled(with_ranges_split(model), false));
}

std::string mps(const std::string& file) {
  return spelled(read_mps(text_from(file)));
}

std::string lp(const std::string& file) {
  return spelled(read_lp(text_from(file)));
}

Model mps_model(const Text& text) {
  return read_mps(text);
}

Model lp_model(const Text& text) {
  return read_lp(text);
}

const std::string one_column = "ROWS\n N c\n G r\nCOLUMNS\n x c 2 r 1\n";

TEST_CASE("The example reads alike from LP and from both kinds of MPS") {
  const Text text = read_text(source_path("formats/examples/workshop.mps"));
  const std::string expected =
      "max 100 | tables 5 [0,inf]i | shelves 4 [0,10]i | wood [-inf,24] 6*0 4*1 | hours [3,6] 1*0 2*1 | mix "
      "[-inf,1] 1*0 -3*1";
  CHECK(spelled(read_mps(text)) == expected);
  CHECK(spelled(read_fixed_mps(text)) == expected);
  CHECK(mps(with_line_ends(text.content, "\r")) == expected);
  CHECK(lp(with_line_ends(read_text(source_path("formats/examples/workshop.lp")).content, "\r\n")) ==
        expected);
}

TEST_CASE("MPS bounds") {
  for (const auto& [lines, range] :
       std::vector<std::pair<std::string, std::string>>{{" UP b x 4", "[0,4]"},
                                                        {" UP x -2", "[-inf,-2]"},
                                                        {" UP b x -2\n LO b x -3", "[-3,-2]"},
                                                        {" UP b x 1e30\n lo b x -Inf", "[-inf,inf]"},
                                                        {" FX b x 1.5D1", "[15,15]"},
                                                        {" FR x", "[-inf,inf]"},
                                                        {" MI b x", "[-inf,inf]"},
                                                        {" UP b x 4\n PL b x", "[0,inf]"},
                                                        {" BV b x", "[0,1]i"},
                                                        {" BV x 1", "[0,1]i"},
                                                        {" LI b x 2", "[2,inf]i"},
                                                        {" UI b x 7 $ note", "[0,7]i"},
                                                        {" UP b x 4\n UP other x 5", "[0,4]"}}) {
    CHECK(mps(fmt::format("{}BOUNDS\n{}\nENDATA\n", one_column, lines)) ==
          fmt::format("min 0 | x 2 {} | r [0,inf] 1*0", range));
  }
  CHECK(mps("ROWS\n N c\nCOLUMNS\n m 'MARKER' 'INTORG'\n x c 1\n y c 1\n m 'MARKER' 'INTEND'\n z c "
            "1\nBOUNDS\n LO b y 0\n") == "min 0 | x 1 [0,1]i | y 1 [0,inf]i | z 1 [0,inf]");
}

TEST_CASE("MPS ranges, constants and objectives") {
  CHECK(mps("ROWS\n G g\n L l\n E up\n E down\n N c\nCOLUMNS\nRHS\n g 5 l 5\n up 5 down 5\n c 7\n"
            "RANGES\n s g -2 l -2\n s up 2 down -2\nENDATA\nprose\n") ==
        "min -7 | g [5,7] | l [3,5] | up [5,7] | down [3,5]");
  CHECK(mps("objsense maximize\nobjname\n b\nrows\n n a\n n b\ncolumns\n x a 1 b 2\nrhs\n s a 9\nendata") ==
        "max 0 | x 2 [0,inf]");
}

TEST_CASE("MPS names and pieces") {
  CHECK(mps("ROWS\n N *c*\n L $r\nCOLUMNS\n RHS $r 1 *c* 1 * note\nNAME $r 1e-13\n RHS $r 2\n\nRHS\nRHS $r "
            "4\nSOS\nENDATA\n") == "min 0 | RHS 1 [0,inf] | NAME 0 [0,inf] | $r [-inf,4] 3*0 1e-13*1");
  CHECK(mps("NAME\nROWS\n N  cost\n G  row é\nCOLUMNS\n    é é       cost      2              row é     3\n"
            "              row é     1\nRHS\n              row é     8\nENDATA\n") ==
        "min 0 | é é 2 [0,inf] | row é [8,inf] 4*0");
}

TEST_CASE("A bad MPS file is refused with its line and cause") {
  for (const auto& [input, message] :
       std::vector<Refusal>{{" y q 1\n", "f:6: found 'q', expected a row that ROWS has named"},
                            {" y r", "f:6: found the end of the model, expected a coefficient"},
                            {" y r 1,5\n", "f:6: found '1,5', expected a coefficient"},
                            {" y r nan\n", "f:6: found 'nan'"},
                            {" y r 1e999\n", "f:6: found '1e999', expected a coefficient that is finite"},
                            {" y r 1 c 1 c\n", "f:6: found 'c', expected the end of the line"},
                            {" x c 1e308 c 1e308\n", "f: a sum of repeated entries overflows"},
                            {"BOUND\n", "f:6: found 'BOUND', expected a section"},
                            {"BOUNDS\n XX b x 1\n", "f:7: found 'XX', expected a bound type"},
                            {"BOUNDS\n UP b x\nENDATA\n", "f:7: found nothing, expected a bound"},
                            {"BOUNDS\n LO b x 1e30\n", "f:7: the lower bound of 'x' is +infinity"},
                            {"BOUNDS\n SC b x 1\n", "f:7: found a semi-continuous variable"},
                            {" s 'MARKER' 'SOSORG'\n", "f:6: found special ordered sets"},
                            {"INDICATORS\n IF r x 1\n", "f:7: found indicator constraints"},
                            {"ENDATA\nNAME q\nQUADOBJ\n x x 1\n", "f:8: found a quadratic objective"},
                            {"ENDATA\nROWS\n", "f:7: found a second model"},
                            {"ROWS\n E r\n", "f:7: found 'r', expected a name that no other row has"}}) {
    CHECK_THAT(refusal_of(mps_model, one_column + input), Catch::StartsWith(message));
  }
  CHECK(refusal_of(mps_model, "ROWS\n N c\n") ==
        "f:2: found the end of the model, expected the section COLUMNS");
  CHECK_THAT(refusal_of(mps_model, "ROWS\n N  a b\nCOLUMNS\n    x         a b       one\n"),
             Catch::StartsWith("f:4: found 'one'"));
}

TEST_CASE("What is odd in a model earns one warning of each kind") {
  std::vector<std::string> warnings;
  const InputOptions options{.warnings = [&](std::string_view warning) { warnings.emplace_back(warning); }};
  read_mps(text_from(one_column + " x r 1 r 1\n y c 12345678901234567891\n", "f", options));
  CHECK(warnings == std::vector<std::string>{
                        "f:6: 'x' has two entries in one row; they are added up (and 1 more like it)",
                        "f:7: '12345678901234567891' is rounded to the 16 digits that a model keeps",
                        "f:7: ENDATA is missing: is the file complete?"});
}

TEST_CASE("A variable that is taken for a section earns a warning") {
  std::string warning;
  read_lp(
      text_from("min bin + y\ngeneral\nbin\ny\nend", "f", {.warnings = [&](auto text) { warning = text; }}));
  CHECK(warning == "f:3: 'bin' is taken for a section; indent it if it is the variable");
}

TEST_CASE("A variable that only a declaration names earns a warning") {
  std::vector<std::string> warnings;
  const InputOptions options{.warnings = [&](std::string_view warning) { warnings.emplace_back(warning); }};
  read_lp(text_from("min 0 a\nbounds\n y <= 1\nst\n x + y >= 1\ngeneral\n a x, y X\nend", "f", options));
  CHECK(warnings ==
        std::vector<std::string>{
            "f:7: 'x,' is in no row and not in the objective; is it misspelt? (and 1 more like it)"});
}

TEST_CASE("LP rows") {
  for (const auto& [rows, expected] : std::vector<std::pair<std::string, std::string>>{
           {"c: 1 <= x + y <= 4", "c [1,4] 1*0 1*1"},
           {"4 >= x\n + y + 1 >= -inf", "r1 [-inf,3] 1*0 1*1"},
           {"3 =< 2x", "r1 [3,inf] 2*0"},
           {"2 + x + x + -2 y => y - 1", "r1 [-3,inf] 2*0 -3*1"},
           {"x < 1\n -y > - 2e1", "r1 [-inf,1] 1*0 | r2 [-20,inf] -1*1"},
           {"x == 1\n y <= inf", "r1 [1,1] 1*0 | r2 [-inf,inf] 1*1"},
           {"a : x >= 1 a: 3 * y\n <=\n 2 +\n x", "a [1,inf] 1*0 | a [-inf,2] -1*0 3*1"},
           {"c-1: >= 1\n12: 0 x <= 5 \\ note", "c-1 [1,inf] | 12 [-inf,5]"},
           {"Lazy Constraints 2\n x >= 1\nLazy Constraints 3\n c: y >= 2", "r1 [1,inf] 1*0 | c [2,inf] 1*1"},
           {"Lazy Constraints 2 x >= 1\nUser Cuts\n 3\n y >= 2", "r1 [1,inf] 2*0 | r2 [2,inf] 3*1"},
           {"x >= 1\nLazy Constraints\n y >= 2", "r1 [1,inf] 1*0 | r2 [2,inf] 1*1"}}) {
    CHECK(lp("Minimize\n x + y\nSubject To\n" + rows + "\nEnd\n") ==
          "min 0 | x 1 [0,inf] | y 1 [0,inf] | " + expected);
  }
}

TEST_CASE("LP objectives, bounds and names") {
  CHECK(lp("max\nst\nend") == "max 0");
  CHECK(lp("MAX: 3 + x[1,-2] - 2 é + 4\nsuch that\nend") == "max 7 | x[1,-2] 1 [0,inf] | é -2 [0,inf]");
  CHECK(lp("min a+b+c+d+e bounds\n a free\n -1e30 <= b <= -1\n c = 2\n 3 >= d\n e <= -1\nend") ==
        "min 0 | a 1 [-inf,inf] | b 1 [-inf,-1] | c 1 [2,2] | d 1 [0,3] | e 1 [0,-1]");
  CHECK(lp("min\n a + b\nbounds\n 1 <= b <= 5\ngeneral\n a\n Binary\n b\n semi-continuous\n End") ==
        "min 0 | a 1 [0,inf]i | b 1 [1,1]i");
  CHECK(lp("min\n 2 bin + end\nst\nbin + st >= 1\nbounds\n end free\ngeneral\n bin\nend") ==
        "min 0 | bin 2 [0,inf]i | end 1 [-inf,inf] | st 0 [0,inf] | r1 [1,inf] 1*0 1*2");
}

TEST_CASE("A bad LP file is refused with its line and cause") {
  for (const auto& [input, message] :
       std::vector<Refusal>{{"x y >= 1", "f:3: found 'y', expected <=, >= or ="},
                            {"x +", "f:3: found the end of the model, expected a number or a variable"},
                            {"x <= 1,5", "f:3: found ',5'"},
                            {"x <= 1/2", "f:3: found '/2'"},
                            {"x <= 1.2.3", "f:3: found '1.2.3', expected a number"},
                            {"x <= nan", "f:3: found 'nan'"},
                            {"x >= \u22121", "f:3: found '\u22121'"},
                            {"inf x <= 1", "f:3: found 'inf', expected a coefficient that is finite"},
                            {"x >= inf", "f:3: the row would have to reach infinity"},
                            {"1 <= x >= 0", "f:3: found '>=', expected two relations of the same direction"},
                            {"x <= y <= 3", "f:3: found '<='"},
                            {"x <= 10 000\n y >= 1", "f:3: found '000', expected the end of the row"},
                            {"0 <= x <= 10 y\n - z >= 1", "f:3: found 'y', expected the end of the row"},
                            {"x + y >= 1;", "f:3: found ';', expected the LP format of CPLEX"},
                            {"x * y <= 1", "f:3: found a quadratic term"},
                            {"x + [ y ^2 ] <= 1", "f:3: found a quadratic term"},
                            {"c: b = 1 -> x <= 3", "f:3: found an indicator constraint"},
                            {"semis\n x", "f:4: found a semi-continuous variable"},
                            {"SOS\n s: S1:: x:1", "f:4: found special ordered sets"},
                            {"General Constraints\n g: x = MAX ( y )", "f:4: found general constraints"},
                            {"bounds\n 2 x <= 1", "f:4: found 'x', expected <="},
                            {"end\nx >= 1", "f:4: found 'x', expected nothing after End"}}) {
    CHECK_THAT(refusal_of(lp_model, "min x\nst\n" + input), Catch::StartsWith(message));
  }
  CHECK_THAT(refusal_of(lp_model, "Minimize multi-objectives\n a: Priority=1\n x"),
             Catch::Contains("several objectives"));
}

TEST_CASE("Writing and reading again gives the same model") {
  constexpr std::array names{"",  "end",  "a b", "a_b",  "1x",  "e5",       "inf", "RHS", "*",
                             "é", "free", "x:y", "semi", "pwl", "'MARKER'", ",a",  "b;"};
  for (int seed = 0; seed < 500; ++seed) {
    Random random(seed);
    Model model = testing::small_mip(seed, true);
    for (int extra = 0; extra < 4; ++extra) {
      const Column column{random.unit(), random.chance(0.5) ? -infinity : -random.unit(),
                          random.chance(0.5) ? infinity : 0, random.chance(0.5)};
      const int j = model.add_column(column, names[random.below(names.size())]);
      model.add_row({{{j, std::ldexp(random.unit(), random.between(-60, 60))}},
                     -infinity,
                     random.chance(0.2) ? infinity : random.unit()},
                    names[random.below(names.size())]);
    }
    CAPTURE(seed, write_lp(model));
    require_round_trips(model);
  }
}

TEST_CASE("A model with random damage is read or refused, and never anything else") {
  constexpr std::string_view letters = " \n\t+-*:<=>[]\\$'.e09xN";
  Random random(1);
  for (const auto& [file, read] :
       {std::pair("workshop.lp", &lp_model), std::pair("workshop.mps", &mps_model)}) {
    const std::string clean = read_text(source_path("formats/examples/") + file).content;
    int refused = 0;
    for (int trial = 0; trial < 3000; ++trial) {
      std::string bytes = clean;
      for (int edit = random.between(1, 3); edit > 0; --edit) {
        bytes.replace(random.below(bytes.size() + 1), random.below(random.chance(0.1) ? 300 : 3),
                      random.below(2), letters[random.below(letters.size())]);
      }
      CAPTURE(bytes);
      const std::string message = refusal_of(read, bytes);
      REQUIRE((message == "accepted" || message.starts_with("f:")));
      refused += message == "accepted" ? 0 : 1;
    }
    CHECK(refused > 1000);
  }
}

TEST_CASE("The published models survive writing and reading, or are refused by name") {
  const std::map<std::string, std::string> refused{
      {"3787.lp", "SOS"},           {"qjh.lp", "quadratic"},
      {"qjh.mps", "quadratic"},     {"semicon1.mps", "semi-continuous"},
      {"spec_sections.mps", "SOS"}, {"warnings.mps", "expected a row that ROWS has named"}};
  for (const std::string folder : {"data/mip/formats", "data/mip/miplib3"}) {
    const std::optional<std::string> path = shared_path(folder);
    if (!path) return;
    for (const std::filesystem::path& file : std::filesystem::directory_iterator(*path)) {
      CAPTURE(file);
      const auto read = file.extension() == ".lp" ? lp_model : mps_model;
      if (refused.contains(file.filename())) {
        CHECK_THROWS_WITH(read(read_text(file)), Catch::Contains(refused.at(file.filename())));
      } else {
        require_round_trips(read(read_text(file)));
      }
    }
  }
}

}  // namespace
}  // namespace sheaf::test
