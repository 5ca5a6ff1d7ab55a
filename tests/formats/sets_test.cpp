#include <catch2/catch.hpp>

#include "formats/reading.hpp"
#include "sheaf/formats/format.hpp"
#include "sheaf/formats/sets/read.hpp"
#include "sheaf/formats/sets/write.hpp"
#include "support/files.hpp"

namespace sheaf::test {
namespace {

Format format_of(const Text& text) {
  return detect_format(text, all_formats());
}

TEST_CASE("The set layouts give the same system") {
  const std::string expected = "2 4\n1 1 1 1\n3 1 2 3\n3 2 3 4\n";
  CHECK(write_orlib(read_orlib(text_from("2\n4 1 1.0 +1\n1e0 4 3 1\n# note\n2 3 3 4 3 2"))) == expected);
  CHECK(write_orlib(read_rail(text_from("2 4\n1 1 1\n1 2 2 1\n1 3 1 2 2\n1 1 2\n"))) == expected);
  CHECK(write_orlib(read_steiner(text_from("4 2\r\n3 2 1\r\n2 3 4\r\n"))) == expected);
  CHECK(write_orlib(read_cats(text_from(
            "% c\ngoods 1\nbids 4\ndummy 1\n\n0\t1\t0\t#\n1 1 1 0 #\n2 1 0 1 1 #\n3 1 1 #"))) == expected);
}

TEST_CASE("Costs keep every digit") {
  const std::string file = "1 4\n0 -2.5 0.000000000000000000001 123456789012345678901234567890\n0\n";
  CHECK(write_orlib(read_orlib(text_from(file))) == file);
}

TEST_CASE("A damaged set file is refused with its line and cause") {
  for (const auto& [input, message] : std::vector<Refusal>{
           {"2 3\n1 1 1\n2 1 2\n2 1",
            "f:4: found the end of the instance, expected a column from 1 to 3 in row 2 of 2"},
           {"2 3\n1 1 1\n2 1 4\n1 1\n", "f:3: found '4', expected a column from 1 to 3 in row 1 of 2"},
           {"1 3\n1 1 1\n1 0\n", "f:3: found '0', expected a column from 1 to 3"},
           {"1 3\n1 1,5 1\n1 1\n", "f:2: found '1,5', expected the cost of column 2 of 3"},
           {"1 1\nnan\n1 1\n", "f:2: found 'nan', expected the cost"},
           {"1 1\n1\n1 1\n1 1\n", "f:4: found '1', expected the end of the instance after the 1 rows"},
           {"1 1\n1\n2000000000 1\n", "f:3: found the end of the instance"},
           {"-1 3\n", "f:1: found '-1', expected the number of rows"}}) {
    CHECK_THAT(refusal_of(read_orlib, input), Catch::StartsWith(message));
  }
  CHECK_THAT(refusal_of(read_rail, "2000000000 1\n1 1 1\n"), Catch::StartsWith("f:1: the header promises"));
  CHECK_THAT(refusal_of(read_rail, "2 1\n1 1 3\n"),
             Catch::StartsWith("f:2: found '3', expected a row from 1 to 2"));
  CHECK_THAT(refusal_of(read_steiner, "4 2\n1 2 3 4\n1 2\n"), Catch::StartsWith("f:2: found '4'"));
}

TEST_CASE("A damaged auction is refused with its line and cause") {
  for (const auto& [input, message] :
       std::vector<Refusal>{{"goods 2\n0 1 0 #\n", "f:2: found '0', expected 'bids'"},
                            {"goods 2\nbids 1\n0 1 2 #\n", "f:3: found '2', expected a good from 0 to 1"},
                            {"goods 2\nbids 1\n0 1 0",
                             "f:3: found the end of the instance, expected a good from 0 to 1, or the '#'"},
                            {"goods 2\nbids 2000000000\n0 1 0 #\n", "f:3: found the end of the instance"},
                            {"goods 2\nbids 1\n0 1 0 #\n1 1 1 #\n", "f:4: found '1', expected the end"},
                            {"goods 2000000000\ndummy 2000000000\nbids 0\n", "f:3: the header promises"}}) {
    CHECK_THAT(refusal_of(read_cats, input), Catch::StartsWith(message));
  }
}

TEST_CASE("Formats are told apart by content") {
  for (const auto& [file, format] :
       std::vector<std::pair<std::string, Format>>{{"stations.txt", Format::orlib},
                                                   {"crews.rail", Format::rail},
                                                   {"triples.steiner", Format::steiner},
                                                   {"auction.cats", Format::cats},
                                                   {"workshop.lp", Format::lp},
                                                   {"workshop.mps", Format::mps}}) {
    CHECK(format_of(read_text(source_path("formats/examples/" + file))) == format);
  }
  CHECK(format_of(text_from("2 10\n5 4\n6 7\n")) == Format::knapsack);
  CHECK(format_of(text_from("2 2\n5 4\n1 1\n1 2\n")) == Format::orlib);
  CHECK(refusal_of(format_of, "# nothing\n") == "f:1: found no data, expected an instance");
  CHECK_THAT(refusal_of(format_of, "\nDear all,\n"),
             Catch::StartsWith("f:2: found 'Dear all,', expected the start"));
}

TEST_CASE("The published set files are detected") {
  for (const auto& [prefix, format] :
       std::vector<std::pair<std::string, Format>>{{"scp/orlib/scp4", Format::orlib},
                                                   {"scp/orlib/scpc", Format::orlib},
                                                   {"scp/rail/rail516", Format::rail},
                                                   {"scp/steiner", Format::steiner},
                                                   {"setpack/delorme", Format::orlib}}) {
    for (const KnownValue& known : known_values(prefix)) {
      CAPTURE(known.path);
      CHECK(format_of(read_text(known.path)) == format);
    }
  }
}

}  // namespace
}  // namespace sheaf::test
