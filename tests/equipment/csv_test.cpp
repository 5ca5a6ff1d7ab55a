// The table reader on its own.
#include <catch2/catch.hpp>

#include "sheaf/core/random.hpp"
#include "sheaf/formats/csv/table.hpp"
#include "sheaf/formats/text/input.hpp"

namespace sheaf::csv {
namespace {

std::string random_text(Random& random, std::string_view letters, int longest) {
  std::string text;
  for (int length = random.below(longest); length > 0; --length)
    text += letters[random.below(letters.size())];
  return text;
}

std::string only_number(const std::string& content) {
  const Text text = text_from(content);
  TableReader table(text, {{"name"}, {"cost"}});
  REQUIRE(table.next_row());
  return table.number(1, "a cost").value().to_string();
}

TEST_CASE("Records and their cells cover any text exactly") {
  Random random(1);
  for (int trial = 0; trial < 5000; ++trial) {
    const std::string text = random_text(random, "a,\"\" \r\n", 16);
    RecordReader reader(text, 1, ',');
    std::string joined;
    for (Record record; reader.next(record);) {
      REQUIRE(record.line == 1 + count_line_ends(joined));
      for (const std::string_view cell : record.cells) joined.append(cell) += ',';
      joined.pop_back();
      joined += record.line_end;
    }
    REQUIRE(joined == text);
  }
}

TEST_CASE("A cell of our own reads back as its value, and never opens a formula") {
  Random random(2);
  for (int trial = 0; trial < 5000; ++trial) {
    const std::string value(trim(random_text(random, "a=+-@,;'\" \n", 6)));
    const std::string line = safe_cell(value, ';') + ";end";
    Record record;
    RecordReader(line, 1, ';').next(record);
    std::string storage;
    const std::string_view read = cell_value(record.cells[0], storage);
    REQUIRE(record.cells.size() == 2);
    REQUIRE(read.find_first_of("=+-@") != 0);
    REQUIRE(without_formula_guard(read) == value);
  }
}

TEST_CASE("A decimal comma is taken only where it is clear") {
  REQUIRE(only_number("name;cost\na;1,5\n") == "1.5");
  REQUIRE(only_number("name;cost\na;0,125\n") == "0.125");
  REQUIRE_THROWS_WITH(only_number("name;cost\na;1,250\n"),
                      Catch::Contains("-:2: ") && Catch::Contains("thousands"));
  REQUIRE(only_number("name,cost\na,\"1,5\"\n") == "1.5");
  REQUIRE(only_number("name,cost\na,1.250\n") == "1.25");
  REQUIRE_THROWS_AS(only_number("name,cost\na,\"1,500\"\n"), InputError);
}

TEST_CASE("Columns are found by name or alias, and a repeated header is no row") {
  const Text text = text_from("Truck Cost|TO\n3|b\nTruck Cost|TO\n\"truck_cost\"|\"to\"\n4|c\n");
  TableReader table(text, {{.name = "head", .aliases = {"to"}}, {"truck_cost"}, {"note", false}});
  std::string seen;
  while (table.next_row()) seen.append(table.filled(0)).append(table.filled(1)).append(table.cell(2));
  REQUIRE(seen == "b3c4");
}

}  // namespace
}  // namespace sheaf::csv
