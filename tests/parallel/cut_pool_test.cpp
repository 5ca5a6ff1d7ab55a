#include "sheaf/search/cut_pool.hpp"

#include <catch2/catch.hpp>

namespace sheaf::testing {

TEST_CASE("a pool does not see another thread drop a row until the next exchange") {
  const std::vector<double> violating{1};
  const std::vector<double> satisfying{0};
  CutPool pool({});
  const auto outlasts_idleness = [&] {
    for (int round = 0; round < 1000; ++round) pool.begin_round(satisfying, false);
    pool.begin_round(violating, false);
    return !pool.select().empty();
  };
  pool.begin_round(violating, false);
  REQUIRE(pool.add({.terms = {{0, 1}}, .upper = 0}));
  std::shared_ptr<const Row> held_elsewhere = pool.select().at(0)->row;
  pool.note_held_rows();
  held_elsewhere.reset();
  CHECK(outlasts_idleness());
  pool.note_held_rows();
  CHECK_FALSE(outlasts_idleness());
}

}  // namespace sheaf::testing
