#include "sheaf/lp/engine_choice.hpp"

#include <catch2/catch.hpp>

namespace sheaf::testing {
namespace {

// Each row of a block misses one of its four cheap columns, so the LP takes a third of each of them.
Model blocks_of_dense_rows(int blocks) {
  constexpr int width = 300;
  Model model;
  for (int j = 0; j < blocks * width; ++j) model.add_column(Column::binary(j % width < 4 ? 1 : 3));
  for (int i = 0; i < blocks * 100; ++i) {
    Row row{.terms = {}, .lower = 1};
    for (int j = 0; j < width; ++j) {
      if (j != i % 4) row.terms.push_back({i / 100 * width + j, 1});
    }
    model.add_row(row);
  }
  return model;
}

TEST_CASE("the automatic choice solves an LP of each size that it tells apart") {
  const auto [blocks, is_dense, is_huge] =
      GENERATE(table<int, bool, bool>({{2, true, false}, {22, false, false}, {34, false, true}}));
  const Model model = blocks_of_dense_rows(blocks);
  REQUIRE(suits_dense_engine(model.row_count(), model.column_count(), model.nonzero_count()) == is_dense);
  REQUIRE((model.nonzero_count() > 1'000'000) == is_huge);

  const auto engine = make_engine(model);
  REQUIRE(engine->solve({}) == LpStatus::optimal);
  CHECK(engine->objective() == Approx(blocks * 4.0 / 3));
  CHECK(engine->bound() == Approx(blocks * 4.0 / 3));
}

}  // namespace
}  // namespace sheaf::testing
