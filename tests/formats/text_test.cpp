#include <catch2/catch.hpp>

#include "formats/reading.hpp"
#include "sheaf/core/random.hpp"
#include "sheaf/formats/result/read.hpp"
#include "sheaf/formats/result/solution.hpp"
#include "sheaf/formats/result/write.hpp"
#include "support/shell.hpp"

namespace sheaf::test {
namespace {

// For each instance: name, problem, first line and content.
std::vector<std::string> instances_in(const std::string& bytes) {
  Input input(std::make_unique<SingleBytes>(bytes), "plans/week.txt.gz");
  std::vector<std::string> found;
  while (const std::optional<Text> text = input.next()) {
    found.push_back(text->name + '|' + text->problem + '|' + std::to_string(text->first_line) + '|' +
                    with_plain_line_ends(text->content));
  }
  return found;
}

TEST_CASE("A stream splits into the same instances however it was saved") {
  const std::string stream =
      "# problem pack\n# instance Zürich €\n1 2\n\n  # INSTANCE\n# problem Cover\n3 # instance no";
  const std::vector<std::string> expected{"Zürich €|pack|3|1 2\n\n",
                                          "week-2|cover|6|# problem Cover\n3 # instance no"};
  for (const Encoding& encoding : std::vector<Encoding>{{},
                                                        {"UTF-8", true},
                                                        {"UTF-16LE", true},
                                                        {"UTF-16BE", true},
                                                        {"UTF-16LE"},
                                                        {"UTF-32LE", true},
                                                        {"WINDOWS-1252"}}) {
    for (const std::string line_end : {"\n", "\r\n", "\r"}) {
      CAPTURE(encoding.name, line_end);
      CHECK(instances_in(encode(with_line_ends(stream, line_end), encoding)) == expected);
    }
  }
  CHECK(instances_in(run("gzip", stream.substr(0, 20)).out + run("gzip", stream.substr(20)).out) == expected);
  CHECK(instances_in("1 2\n") == std::vector<std::string>{"week||1|1 2\n"});
}

TEST_CASE("The limit on size holds for each instance, and not for the stream") {
  const std::string fitting = "# instance a\n" + std::string(70, '1') + '\n';
  Input input(std::make_unique<SingleBytes>(fitting + fitting + fitting + std::string(30, '2')), "f",
              {.instance_bytes = 100});
  for (int instance = 0; instance < 2; ++instance) CHECK(input.next().value().content.size() == 71);
  CHECK_THROWS_WITH(input.next(), "f:7: the instance is longer than 100 bytes");
  CHECK(input.at_end());
}

TEST_CASE("A named encoding holds unless there is a byte-order mark") {
  CHECK(text_from("\xB3", "f", {.encoding = find_encoding("cp1250")}).content == "ł");
  CHECK(text_from("\xEF\xBB\xBFł", "f", {.encoding = find_encoding("cp1250")}).content == "ł");
  CHECK_THROWS_WITH(text_from("a\n\xB3", "f", {.encoding = find_encoding("utf-8")}),
                    Catch::StartsWith("f:2: "));
  CHECK_FALSE(find_encoding("no-such-page").has_value());
}

TEST_CASE("A code page that waits for accents keeps the last letter of a file") {
  CHECK(text_from("van", "f", {.encoding = find_encoding("cp1258")}).content == "van");
  CHECK(text_from("\xE0\xE1", "f", {.encoding = find_encoding("cp1255")}).content == "\u05D0\u05D1");
}

TEST_CASE("Bytes that are no text are refused by their cause") {
  const std::string packed = run("seq 1000 | gzip").out;
  std::string damaged = packed;
  damaged[damaged.size() - 6] ^= 1;
  CHECK_THROWS_WITH(text_from(packed.substr(0, packed.size() - 1)), Catch::Contains("cut short"));
  CHECK_THROWS_WITH(text_from(damaged), Catch::Contains("damaged"));
  CHECK_THROWS_WITH(text_from("PK\x03\x04..."), Catch::Contains("zip archive"));
  CHECK_THROWS_WITH(text_from(std::string("1 2 3\n4\0", 8), "f"), "f:2: found a zero byte, expected text");
  CHECK_THROWS_WITH(text_from("\xFF\xFEx"), Catch::Contains("ends inside a character"));
}

TEST_CASE("The scanner reads numbers and names as people write them") {
  const Text text = text_from("+5 1e3\t7.0#note\r\n\n12345678901 \"a \"\"b\"\" \\n\" x\n");
  Scanner scanner(text);
  for (const int expected : {5, 1000, 7}) CHECK(scanner.count("a count") == expected);
  CHECK_THROWS_WITH(scanner.count("a count"), "-:1: found the end of the line, expected a count");
  scanner.next_field();
  CHECK_THROWS_WITH(scanner.count("a count"),
                    Catch::StartsWith("-:3: found '12345678901', expected a count"));
  CHECK(scanner.real("a number") == 12345678901.0);
  CHECK(scanner.name("a name") == "a \"b\" \n");
  CHECK_THROWS_WITH(scanner.end_line(), "-:3: found 'x', expected the end of the line");
}

TEST_CASE("The fast path for indices agrees with reading field by field") {
  constexpr std::array oddities{"0", "+7", "2.0", "007", "#3", "123456789012", "é", "5x", "-1", "99999999"};
  constexpr std::array gaps{" ", " ", "\n", "\t", "\r\n", "      "};
  constexpr int most = 50'000'000;
  Random random(1);
  std::size_t taken_fast = 0;
  for (int trial = 0; trial < 300; ++trial) {
    Text text;
    for (int field = 0; field < 100; ++field) {
      text.content += random.chance(0.03) ? oddities[random.below(oddities.size())]
                                          : std::to_string(1 + (random.below(most) >> random.below(26)));
      text.content += gaps[random.below(gaps.size())];
    }
    for (Scanner fast(text); fast.next_field(); fast.word("a field")) {
      Scanner plain = fast;
      std::vector<int> indices(random.between(1, 40));
      indices.resize(fast.take_indices(most, indices));
      for (const int index : indices) {
        plain.next_field();
        REQUIRE(parse_integer(plain.word("a field")) == index + 1);
      }
      REQUIRE(plain.rest().size() == fast.rest().size());
      taken_fast += indices.size();
      if (!fast.next_field()) break;
    }
  }
#ifdef __SSE2__
  CHECK(taken_fast > 15000);
#endif
}

TEST_CASE("A result reads back from either form, with awkward names and long numbers") {
  const std::string name = "#a \"b\"\\\n\té";
  const Decimal objective = Decimal::parse(std::string(400, '9') + ".25").value();
  const Value::Object record{{"name", name},
                             {"status", "optimal"},
                             {"objective", objective},
                             {"bound", Value()},
                             {"solution", Value::Object{{name, 2.5}, {"solution", -1}}}};
  for (const std::string& printed :
       {"# log\n" + to_lines(record), "{\"event\": \"x\"}\n" + to_json(record)}) {
    const Text text = text_from(printed);
    ResultReader reader(text);
    const Value result = reader.next().value();
    CHECK(result["name"].word() == name);
    CHECK(result["objective"].number() == objective);
    CHECK(result["bound"].is_null());
    CHECK(result["solution"][name].word() == "2.5");
    CHECK(result["solution"]["solution"].word() == "-1");
    CHECK_FALSE(reader.next().has_value());
  }
  CHECK(run("jq -j .name", to_json(record)).out == name);
}

TEST_CASE("A damaged result is refused") {
  const auto read = [](const Text& text) { ResultReader(text).next(); };
  CHECK(refusal_of(read, "\n{\"status\": optimal}") == "f:2: found 'optimal}', expected a JSON value");
  CHECK_THAT(refusal_of(read, "{\"status\": " + std::string(100000, '[')),
             Catch::Contains("at most 64 brackets"));
  CHECK_THAT(refusal_of(read, "2 3\n"), Catch::Contains("neither a status nor a solution"));
  CHECK_THROWS_AS(chosen_columns(Value::Object{{"x4", 1}}, 3), SolutionError);
  CHECK_THROWS_AS(chosen_columns(Value::Object{{"x1", 1}, {"x1", 1}}, 3), SolutionError);
  CHECK_THROWS_AS(chosen_columns(Value::Object{{"x1", 0.5}}, 3), SolutionError);
}

}  // namespace
}  // namespace sheaf::test
