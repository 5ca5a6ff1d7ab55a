#include <catch2/catch.hpp>

#include "search/small_models.hpp"
#include "sheaf/formats/mip/read.hpp"
#include "sheaf/formats/text/input.hpp"
#include "sheaf/recognition/solve.hpp"
#include "sheaf/recognition/structure.hpp"

namespace sheaf::recognition {
namespace {

// A problem of the kind over y, written over x = shift + y or x = shift + 1 - y, with each row scaled.
Model disguised(Problem problem, Random& random) {
  constexpr std::array scales{1.0, -1.0, 3.0, -0.1, 0.7, 1e-3, -4096.0};
  Model model;
  model.sense = random.chance(0.5) ? Sense::minimize : Sense::maximize;
  model.offset = random.between(-3, 3);
  const int count = random.between(4, 8);
  std::vector<int> steps;
  for (int j = 0; j < count; ++j) {
    const double shift = random.chance(0.8) ? 0 : random.between(-2, 2);
    model.add_column({random.between(-20, 20) / 10.0, shift, shift + 1, true});
    steps.push_back(random.chance(0.7) ? 1 : -1);
  }
  const int fixed = model.add_column({1.5, 2, 2, false});
  for (int rows = problem == Problem::knapsack ? 1 : random.between(2, 6); rows > 0; --rows) {
    const double scale = scales[random.below(scales.size())];
    Row row{.terms = {{fixed, scale}}};
    int side = 2 + (problem == Problem::cover ? 2 : problem == Problem::pack ? 3 : random.between(9, 20));
    for (int j = 0, first = random.below(count); j < count; ++j) {
      if (problem != Problem::knapsack && (j + count - first) % count >= 3 && random.chance(0.6)) continue;
      const int weight = problem == Problem::knapsack ? random.between(1, 9) : random.between(2, 3);
      row.terms.push_back({j, scale * steps[j] * weight});
      side +=
          steps[j] * weight * static_cast<int>(steps[j] > 0 ? model.column(j).lower : model.column(j).upper);
    }
    ((problem == Problem::cover) == (scale > 0) ? row.lower : row.upper) = scale * side;
    model.add_row(row);
  }
  return model;
}

void require_optimum(const Model& model) {
  Run run;
  const Result result = solve_model(model, {}, run);
  const double optimum = testing::brute_force_optimum(model);
  REQUIRE(result.status == (optimum < infinity ? Status::optimal : Status::infeasible));
  if (optimum == infinity) return;
  REQUIRE(model.sense_sign() * result.objective->to_double() == Approx(optimum).margin(1e-7));
  REQUIRE(result.bound == result.objective);
}

Result solved(const std::string& lp, const mip::Options& options = {}, Run run = Run()) {
  return solve_model(read_lp(text_from(lp)), options, run);
}

TEST_CASE("A structure is found under any sign, scale and shift, and gives the model's optimum") {
  for (const Problem problem : {Problem::cover, Problem::pack, Problem::knapsack}) {
    int as_built = 0;
    for (int seed = 0; seed < 700; ++seed) {
      CAPTURE(problem, seed);
      Random random(seed);
      const Model model = disguised(problem, random);
      const std::optional<Structure> structure = recognize(model);
      REQUIRE(structure.has_value());
      as_built += structure->problem == problem ? 1 : 0;
      require_optimum(model);
    }
    CHECK(as_built > (problem == Problem::knapsack ? 600 : 699));  // a knapsack may be one of the others too
  }
}

TEST_CASE("Whatever is recognised among random models keeps its optimum") {
  int recognised = 0;
  for (int seed = 0; seed < 6000; ++seed) {
    CAPTURE(seed);
    const Model model = testing::small_mip(seed, false);
    if (!recognize(model)) continue;
    ++recognised;
    require_optimum(model);
  }
  CHECK(recognised > 1000);
}

TEST_CASE("Integers without an upper bound count as binary only where that loses nothing") {
  const std::string rows = "\nst\n x + y + z >= 1\n y + z + w >= 1\ngeneral x y z w end";
  CHECK(solved("min x + 3y + 3z + w" + rows).problem == "cover");
  CHECK(solved("min -x + 3y + 3z + w" + rows).status == Status::unbounded);
  CHECK(solved("max x + y + z\nst\n x + y <= 1\n y + z <= 1\ngeneral x y z end").problem == "pack");
  CHECK(solved("min x + 3y\nst\n x + y >= 2\ngeneral x y end").objective == Decimal(2));
  CHECK(solved("max 3x + y\nst\n x + y <= 2\ngeneral x y end").objective == Decimal(6));
}

TEST_CASE("A knapsack row forgives rounding, and nothing more") {
  const auto best = [](const std::string& row) {
    const Result result = solved("max x + y + z + w\nst\n" + row + "\nbinary x y z w end");
    REQUIRE(result.problem == "knapsack");
    return result.objective->to_string();
  };
  CHECK(best("0.1 x + 0.30000000000000004 y + 0.4 z + 0.4 w <= 0.4") == "2");
  CHECK(best("0.1 x + 0.30001 y + 0.2 z + 0.4 w <= 0.6") == "2");
  CHECK(best("0.6666666666666667 x + 0.6666666666666667 y + 0.6666666666666667 z + 2 w <= 2") == "3");
  CHECK(best("0.666666666667 x + 0.666666666667 y + 0.666666666667 z + 2 w <= 2") == "3");
  CHECK(best("0.6666667 x + 0.6666667 y + 0.6666667 z + 2 w <= 2") == "2");
  CHECK(best("123456789012.35 x + 223456789012.35 y + 323456789012.13 z + 6e11 w <= 670370367036.83") == "3");
  CHECK(best("1e15 x + 1000000000000001 y + 1e15 z + 2e15 w <= 3e15") == "2");
}

TEST_CASE("A bound that rounding has moved off an integer still admits it") {
  CHECK(solved("max x - y\nbounds\n x <= 0.9999999999999\n 1e-13 <= y <= 1\ngeneral x y end").objective ==
        Decimal(1));
}

TEST_CASE("A constant in the objective hides neither a gap limit nor the division into shards") {
  Random random(1);
  Model model;
  model.offset = 100;
  for (int j = 0; j < 120; ++j) model.add_column(Column::binary(random.between(10, 20)));
  for (int i = 0; i < 120; ++i) {
    Row row{.terms = {}, .lower = 1};
    for (int j = 0; j < model.column_count(); ++j) {
      if (j == i || random.chance(0.09)) row.terms.push_back({j, 1});
    }
    model.add_row(row);
  }
  Run rough({.gap = 0.3});
  const Result result = solve_model(model, {}, rough);
  CHECK(result.stop == Stop::gap);
  CHECK(relative_gap(result.objective->to_double(), result.bound->to_double()) <= 0.3);
  Run part({.shard = {0, 2}});
  CHECK(solve_model(model, {.plain = true}, part).problem == "cover");
  CHECK(part.split().has_value());
}

TEST_CASE("Models that are nearly structures go to the general solver") {
  for (const std::string rows :
       {"x + y + z >= 1\n x + y + w >= 2", "x + y + z = 1\n y + z + w = 1", "x + y + z >= 1\n y + z - x >= 0",
        "x + y + z >= 1\n x + y + 0.99999 w >= 1", "x + y + v >= 1\n z + w >= 1"}) {
    CAPTURE(rows);
    CHECK(solved("min x + y + z + w\nst\n" + rows + "\nbinary x y z w end").problem == "mip");
  }
}

TEST_CASE("The log and the start speak in the model's terms") {
  const std::string model =
      "max 100 - 0.1 x - 0.2 y - 0.4 z\nst\n -x - z <= -1\n -y - z <= -1\nbinary x y z end";
  double logged = 0;
  const auto log = [&](const LogEvent& event) {
    for (const LogField& field : event.fields) {
      if (event.name == "incumbent" && field.key == "objective") logged = std::get<double>(field.value);
    }
  };
  CHECK(solved(model, {}, Run({}, 0, log)).objective->to_string() == "99.7");
  CHECK(logged == Approx(99.7));
  CHECK(solved(model, {.plain = true, .start = {0, 0, 1}}, Run({.nodes = 0})).objective->to_string() ==
        "99.6");
}

}  // namespace
}  // namespace sheaf::recognition
