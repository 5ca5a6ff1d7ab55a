#include <catch2/catch.hpp>

#include "sheaf/core/random.hpp"
#include "sheaf/lp/engine_choice.hpp"
#include "sheaf/lp/gradient/engine.hpp"
#include "sheaf/lp/gradient/remainder.hpp"
#include "support/seeds.hpp"

namespace sheaf::gradient {
namespace {

Model random_covering(Random& random, int rows, int columns, int dearest) {
  Model model;
  for (int j = 0; j < columns; ++j) model.add_column({1.0 * random.between(1, dearest), 0, 1, true});
  const double density = 0.05 + 0.25 * random.unit();
  for (int i = 0; i < rows; ++i) {
    const int certain = random.below(columns);
    Row row;
    row.lower = 1;
    for (int j = 0; j < columns; ++j) {
      if (j == certain || random.chance(density)) row.terms.push_back({j, 1});
    }
    model.add_row(row);
  }
  return model;
}

std::unique_ptr<LpEngine> engine_for(const Model& model, const Kernels& kernels = best_kernels()) {
  return make_engine(model, sheaf::make_engine(model), kernels);
}

// Fixes one free column alike in all engines. Returns false if there is none.
bool fix_one(Random& random, std::initializer_list<LpEngine*> engines) {
  const LpEngine& first = **engines.begin();
  std::vector<int> free;
  for (int j = 0; j < std::ssize(first.lower()); ++j) {
    if (first.lower()[j] < first.upper()[j]) free.push_back(j);
  }
  if (free.empty()) return false;
  const int column = free[random.below(free.size())];
  const double value = random.chance(0.2) ? 1 : 0;
  for (LpEngine* lp : engines) REQUIRE(lp->tighten(column, value, value));
  return true;
}

bool is_cover(const Model& model, std::span<const double> point) {
  for (int i = 0; i < model.row_count(); ++i) {
    if (activity(model.row(i).terms, point) < 0.5) return false;
  }
  return true;
}

// Every cover within the engine's ranges costs at least the bound and what the reduced costs add for it.
void require_sound_for_all_covers(const Model& model, const LpEngine& lp, LpStatus status) {
  std::vector<double> point(model.column_count());
  for (unsigned set = 0; set < 1U << point.size(); ++set) {
    double cost = 0;
    double claimed = lp.bound();
    bool within = true;
    for (int j = 0; j < model.column_count(); ++j) {
      point[j] = set >> static_cast<unsigned>(j) & 1U;
      within &= point[j] >= lp.lower()[j] && point[j] <= lp.upper()[j];
      cost += model.column(j).cost * point[j];
      if (status != LpStatus::optimal) continue;
      const double reduced = lp.reduced_costs()[j];
      claimed += reduced * (point[j] - (reduced > 0 ? lp.lower()[j] : lp.upper()[j]));
    }
    if (within && claimed > cost * (1 + 1e-12)) REQUIRE_FALSE(is_cover(model, point));
  }
}

bool has_bit(const BitLists& lists, int list, int bit) {
  return (lists.word(list, bit / word_bits) & BitLists::mask_of(bit)) != 0;
}

TEST_CASE("the gradient engine's bounds and reduced costs hold for every cover") {
  std::array<int, 3> seen{};
  for (std::uint64_t seed = 0; seed < test::scaled_down(600); ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const int rows = random.between(1, 40);
    const Model model = random_covering(random, rows, random.between(2, 10), seed % 2 == 0 ? 9 : 1'000'000);
    const auto lp = engine_for(model);
    REQUIRE(lp->solve({}) == LpStatus::optimal);
    const double cutoff = lp->objective() * (1 + random.unit());
    for (LpStatus status = LpStatus::optimal; status == LpStatus::optimal && fix_one(random, {lp.get()});) {
      status = lp->solve({cutoff});
      require_sound_for_all_covers(model, *lp, status);
      REQUIRE((lp->bound() > cutoff) == is_hopeless(status));
      ++seen.at(static_cast<std::size_t>(status));
      if (status == LpStatus::optimal && std::ranges::all_of(lp->values(), is_integral))
        REQUIRE(is_cover(model, lp->values()));
    }
  }
  REQUIRE(std::ranges::min(seen) > test::scaled_down(30));
}

TEST_CASE("down a dive, the gradient engine's bound stays just below GLPK's optimum, on every processor") {
  double shortfall = 0;
  int solves = 0;
  int inexact = 0;
  for (std::uint64_t seed = 0; seed < 24; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const int rows = random.between(40, 200);
    const Model model = random_covering(random, rows, random.between(60, 360), seed % 2 == 0 ? 1 : 20);
    const auto lp = engine_for(model);
    const auto plain = engine_for(model, baseline_kernels());
    const auto oracle = sheaf::make_engine(model, EngineChoice::glpk);
    for (int depth = 0; depth < 15 && oracle->solve({}) == LpStatus::optimal; ++depth) {
      REQUIRE(lp->solve({}) == LpStatus::optimal);
      REQUIRE(plain->solve({}) == LpStatus::optimal);
      REQUIRE(lp->bound() == plain->bound());
      REQUIRE(std::ranges::equal(lp->values(), plain->values()));
      const double missing = 1 - lp->bound() / oracle->objective();
      REQUIRE(missing >= -1e-9);
      shortfall += missing;
      ++solves;
      inexact += missing > 1e-6 ? 1 : 0;
      fix_one(random, {lp.get(), plain.get(), oracle.get()});
    }
  }
  REQUIRE(inexact > solves / 2);
  REQUIRE(shortfall / solves < 0.05);
}

TEST_CASE("a probe leaves the gradient engine as it was, and a twin goes on from its state") {
  Random random(1);
  const Model model = random_covering(random, 80, 120, 5);
  const auto lp = engine_for(model);
  const auto twin = engine_for(model);
  REQUIRE(lp->solve({}) == LpStatus::optimal);
  const double cutoff = lp->objective() + 3;
  REQUIRE(lp->tighten(0, 1, 1));
  REQUIRE_FALSE(lp->tighten(0, 0, 0));
  twin->restore(*lp->portable(lp->save()));

  const std::vector<int> many{1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20};
  REQUIRE(lp->probe({many, 19, Side::up}, {cutoff}).status == LpStatus::cut_off);
  REQUIRE(lp->probe({std::span(many).first(1), 0, Side::down}, {}).status == LpStatus::optimal);
  REQUIRE(lp->solve({}) == LpStatus::optimal);
  REQUIRE(twin->solve({}) == LpStatus::optimal);
  REQUIRE(lp->bound() == twin->bound());
  REQUIRE(std::ranges::equal(lp->upper(), twin->upper()));
}

int wrong_bits(const Remainder& rest, const Remainder& whole) {
  int wrong = 0;
  for (int i = 0; i < padded(rest.rows.size()); ++i) {
    for (int j = 0; j < padded(rest.columns.size()); ++j) {
      const bool entry = i < rest.row_count() && j < rest.column_count() &&
                         has_bit(whole.by_row, rest.rows[i], rest.columns[j]);
      wrong += has_bit(rest.by_row, i, j) != entry || has_bit(rest.by_column, j, i) != entry ? 1 : 0;
    }
  }
  return wrong;
}

TEST_CASE("a remainder holds exactly the free columns and the uncovered rows") {
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const int rows = random.between(1, 130);
    const Model model = random_covering(random, rows, random.between(1, 130), 9);
    Shrinker shrinker(model, seed % 2 == 0 ? best_kernels() : baseline_kernels());
    const Remainder whole(model);
    Remainder rest = whole;
    std::vector<double> lower(model.column_count(), 0);
    std::vector<double> upper(model.column_count(), 1);
    for (int round = 0; round < 3; ++round) {
      for (const int j : rest.columns) {
        if (random.chance(0.3)) lower[j] = upper[j] = random.chance(0.04) ? 1 : 0;
      }
      rest = shrinker.shrink(rest, lower, upper).value_or(rest);
    }
    std::vector<int> open_rows;
    for (int i = 0; i < rows; ++i) {
      if (activity(model.row(i).terms, lower) == 0) open_rows.push_back(i);
    }
    REQUIRE(rest.rows == open_rows);
    REQUIRE(rest.column_count() == std::ranges::count(upper, 1) - std::ranges::count(lower, 1));
    REQUIRE(rest.has_empty_row() == !is_cover(model, upper));
    REQUIRE(wrong_bits(rest, whole) == 0);
  }
}

}  // namespace
}  // namespace sheaf::gradient
