// A reader gives up a long text in the middle, when the text's checkpoint says so.
#include <catch2/catch.hpp>

#include "sheaf/formats/equipment/read.hpp"
#include "sheaf/formats/knapsack/read.hpp"
#include "sheaf/formats/mip/read.hpp"
#include "sheaf/formats/network/read.hpp"
#include "sheaf/formats/sets/read.hpp"
#include "sheaf/formats/text/input.hpp"

namespace sheaf::test {
namespace {

// The checkpoint lets the first few calls pass, which may all come at the start.
Text interrupted_text(std::string content, std::string_view line, int lines) {
  for (int i = 0; i < lines; ++i) content += line;
  Text text = text_from(std::move(content));
  text.checkpoint = [calls = 0]() mutable {
    if (++calls > 10) throw ReadingStopped(Stop::time);
  };
  return text;
}

TEST_CASE("Every reader of instances gives up a long text") {
  const auto long_text = [](const std::string& head, std::string_view line) {
    return interrupted_text(head, line, 400'000);
  };
  CHECK_THROWS_AS(read_mps(long_text("NAME\nROWS\n N obj\nCOLUMNS\n", "* note\n")), ReadingStopped);
  CHECK_THROWS_AS(read_lp(long_text("min\n", " + 2 x\n")), ReadingStopped);
  CHECK_THROWS_AS(read_orlib(long_text("400000 2\n1 1\n", "2 1 2\n")), ReadingStopped);
  CHECK_THROWS_AS(read_knapsack(long_text("400000 5\n", "10 10\n")), ReadingStopped);
  CHECK_THROWS_AS(read_plain_network(long_text("", "commodity A B 1\n")), ReadingStopped);
  CHECK_THROWS_AS(equipment::read_loads(long_text("origin,destination,equipment\n", "A,B,van\n"), {}),
                  ReadingStopped);
  const Text arcs = text_from("from,to,cost\nA,B,1\n");
  CHECK_THROWS_AS(read_network_tables(arcs, long_text("from,to,quantity\n", "A,B,1\n")), ReadingStopped);
}

TEST_CASE("A short text is read to its end, whatever its checkpoint says") {
  CHECK(read_lp(interrupted_text("min\n", " + x\n", 100'000)).column_count() == 1);
}

}  // namespace
}  // namespace sheaf::test
