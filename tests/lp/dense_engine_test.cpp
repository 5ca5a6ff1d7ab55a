#include <catch2/catch.hpp>

#include "sheaf/core/random.hpp"
#include "sheaf/lp/dense/engine.hpp"
#include "sheaf/lp/dense/instruction_set.hpp"
#include "sheaf/lp/sparse/simplex.hpp"
#include "sheaf/lp/sparse_engine.hpp"
#include "support/seeds.hpp"

namespace sheaf::testing {
namespace {

Row random_row(Random& random, std::span<const double> hidden, bool degenerate) {
  Row row;
  const double size = degenerate ? 1 : std::pow(10, random.between(-2, 3));
  for (int j = 0; j < std::ssize(hidden); ++j) {
    if (!random.chance(0.4)) continue;
    row.terms.push_back({j, degenerate ? random.between(-1, 1) : size * (2 * random.unit() - 1)});
  }
  merge_terms(row.terms);
  const double centre = activity(row.terms, hidden) + (random.chance(0.02) ? 5 * size : 0);
  const auto room = [&] { return degenerate ? (random.below(5) == 4 ? 1 : 0) : size * random.unit(); };
  const int kind = random.below(10);
  if (kind < 6) row.lower = kind == 0 ? centre : centre - room();
  if (kind < 2 || kind >= 6) row.upper = kind == 0 ? centre : centre + room();
  return row;
}

// Rows and columns of every kind around a hidden point. A degenerate one has most rows tight there, and ties
// among its costs.
Model random_lp(Random& random, bool degenerate, std::vector<double>& hidden) {
  Model model;
  model.sense = random.chance(0.5) ? Sense::minimize : Sense::maximize;
  model.offset = random.between(-5, 5);
  for (int count = random.between(1, 40); count > 0; --count) {
    const int kind = random.below(20);
    const double low = random.between(-2, 0);
    const double high = low + (kind == 0 ? 0 : random.between(1, 4));
    const double cost = degenerate ? random.between(-1, 1) * random.below(2) : 20 * random.unit() - 10;
    model.add_column(
        {cost, kind == 1 || kind == 2 ? -infinity : low, kind >= 2 && kind < 6 ? infinity : high, true});
    hidden.push_back(random.chance(0.5) ? low : high);
  }
  for (int count = random.between(0, 40); count > 0; --count)
    model.add_row(random_row(random, hidden, degenerate));
  return model;
}

Model random_cover(Random& random) {
  Model model;
  const int dearest = random.chance(0.3) ? 1 : 20;
  for (int count = random.between(20, 150); count > 0; --count) {
    model.add_column(Column::binary(random.between(1, dearest)));
  }
  for (int count = random.between(10, 80); count > 0; --count) {
    Row row{.terms = {}, .lower = 1};
    for (int j = 0; j < model.column_count(); ++j) {
      if (random.chance(0.15)) row.terms.push_back({j, 1});
    }
    model.add_row(row);
  }
  return model;
}

// Sends the same changes to a dense engine and to GLPK, and requires the same answers.
class Pair {
public:
  Pair(const Model& model, const dense::EngineOptions& options)
      : dense_(dense::make_engine(model, options)),
        glpk_(make_glpk_engine(model)),
        accuracy_(options.precision == Precision::full ? 1e-6 : 3e-3) {}

  Pair(const Model& model, EngineChoice choice)
      : dense_(make_engine(model, choice)), glpk_(make_glpk_engine(model)), accuracy_(1e-6) {}

  void wander(Random& random, std::span<const double> hidden, bool degenerate) {
    for (int move = 0; move < 12; ++move) {
      const LpStatus status = solve(infinity);
      if (status == LpStatus::optimal) {
        states_.emplace_back(dense_->save(), glpk_->save());
        change(random, hidden, degenerate);
        if (random.chance(0.3)) solve(glpk_->objective() + 1 + random.unit());
      }
      if (states_.empty()) return;
      if (status != LpStatus::optimal || random.chance(0.2)) {
        const auto& [dense_state, glpk_state] = states_[random.below(states_.size())];
        dense_->restore(*dense_state);
        glpk_->restore(*glpk_state);
      }
    }
  }

  const std::vector<double>& bounds() const { return bounds_; }
  int unbounded() const { return unbounded_; }

private:
  double margin(double value) const { return accuracy_ * magnitude(value); }

  LpStatus solve(double cutoff) {
    const LpStatus expected = glpk_->solve({});
    const LpStatus status = dense_->solve({.cutoff = cutoff});
    bounds_.push_back(dense_->bound());
    unbounded_ += expected == LpStatus::unbounded ? 1 : 0;
    if (status == LpStatus::cut_off) {
      REQUIRE(dense_->bound() > cutoff);
    } else {
      REQUIRE(status == expected);
    }
    if (expected != LpStatus::optimal) return expected;
    REQUIRE(dense_->bound() <= glpk_->objective() + 1e-6 * magnitude(glpk_->objective()));
    if (status == LpStatus::optimal) require_optimal_point();
    return status;
  }

  void require_optimal_point() const {
    const double optimum = glpk_->objective();
    REQUIRE(std::abs(dense_->objective() - optimum) <= margin(optimum));
    REQUIRE(dense_->bound() >= optimum - margin(optimum));
    const std::span<const double> point = dense_->values();
    double worst = 0;
    for (int i = 0; i < dense_->row_count(); ++i) worst = std::max(worst, violation(dense_->row(i), point));
    for (std::size_t j = 0; j < point.size(); ++j) {
      worst = std::max({worst, glpk_->lower()[j] - point[j], point[j] - glpk_->upper()[j]});
    }
    REQUIRE(worst <= accuracy_);
  }

  void change(Random& random, std::span<const double> hidden, bool degenerate) {
    if (!hidden.empty() && random.chance(0.3)) {
      const auto row = std::make_shared<const Row>(random_row(random, hidden, degenerate));
      dense_->add_row(row, RowKind::cut);
      glpk_->add_row(row, RowKind::cut);
      return;
    }
    std::vector<int> set;
    double sum = 0;
    for (int count = random.between(1, 3); count > 0; --count) {
      const int column = random.below(static_cast<int>(dense_->values().size()));
      if (std::ranges::count(set, column) == 0) sum += dense_->values()[set.emplace_back(column)];
    }
    const SetRestriction restriction{set, std::floor(sum) - random.below(2),
                                     random.chance(0.5) ? Side::up : Side::down};
    const Probe expected = glpk_->probe(restriction, {});
    const Probe probe = dense_->probe(restriction, {});
    if (probe.status != LpStatus::failed) REQUIRE(probe.status == expected.status);
    if (probe.status == LpStatus::optimal) {
      REQUIRE(std::abs(probe.objective - expected.objective) <= 100 * margin(expected.objective));
    }
    REQUIRE(dense_->impose(restriction) == glpk_->impose(restriction));
  }

  std::unique_ptr<LpEngine> dense_;
  std::unique_ptr<LpEngine> glpk_;
  std::vector<std::pair<std::shared_ptr<const LpState>, std::shared_ptr<const LpState>>> states_;
  std::vector<double> bounds_;
  double accuracy_;
  int unbounded_ = 0;
};

// On every instruction set, with the same bits on each, and with hardly any help from GLPK.
template <class MakeModel>
void compare_with_glpk(int seeds, Precision precision, bool degenerate, MakeModel make_model) {
  std::int64_t rescues = 0;
  std::int64_t solves = 0;
  for (int seed = 0; seed < seeds; ++seed) {
    std::vector<double> baseline_bounds;
    for (const dense::InstructionSet& set : dense::available_instruction_sets()) {
      CAPTURE(seed, set.name);
      Random random(seed);
      std::vector<double> hidden;
      const Model model = make_model(random, hidden);
      // With no room for copies, saved states shrink to their bases.
      const std::size_t copy_bytes = seed % 2 == 0 ? 0 : 1U << 20U;
      Pair pair(model, {precision, set.kernels, copy_bytes, &rescues});
      pair.wander(random, hidden, degenerate);
      if (baseline_bounds.empty()) baseline_bounds = pair.bounds();
      REQUIRE(pair.bounds() == baseline_bounds);
      solves += std::ssize(pair.bounds());
      rescues -= pair.unbounded();
    }
  }
  REQUIRE(solves > 5 * seeds);
  REQUIRE(rescues * 1000 <= solves);
}

TEST_CASE("the dense engine agrees with GLPK on random and on degenerate LPs") {
  const bool degenerate = GENERATE(false, true);
  compare_with_glpk(1000, Precision::full, degenerate, [&](Random& random, std::vector<double>& hidden) {
    return random_lp(random, degenerate, hidden);
  });
}

TEST_CASE("the dense engine agrees with GLPK on coverings, in either precision") {
  const Precision precision = GENERATE(Precision::full, Precision::single);
  compare_with_glpk(100, precision, true,
                    [](Random& random, auto& /*hidden*/) { return random_cover(random); });
}

TEST_CASE("the sparse engine agrees with GLPK, and its simplex method seldom needs help") {
  int solved_alone = 0;
  int solvable = 0;
  for (int seed = 0; seed < test::scaled_down(1500); ++seed) {
    CAPTURE(seed);
    Random random(seed);
    std::vector<double> hidden;
    const bool degenerate = seed % 2 == 0;
    const Model model = seed % 10 == 0 ? random_cover(random) : random_lp(random, degenerate, hidden);
    Pair(model, EngineChoice::sparse).wander(random, hidden, degenerate);

    const auto glpk = make_glpk_engine(model);
    if (glpk->solve({}) != LpStatus::optimal) continue;
    Relaxation relaxation{
        {glpk->lower().begin(), glpk->lower().end()},
        {glpk->upper().begin(), glpk->upper().end()},
        {},
        {std::vector(model.column_count(), Place::at_lower), std::vector(model.row_count(), Place::basic)}};
    const auto simplex = sparse::make_simplex(model);
    ++solvable;
    if (simplex->solve(relaxation, {}) != LpStatus::optimal) continue;
    REQUIRE(std::abs(simplex->objective() - glpk->objective()) <= 1e-6 * magnitude(glpk->objective()));
    ++solved_alone;
  }
  CHECK(solvable > test::scaled_down(500));
  CHECK(solved_alone >= solvable - 2);
}

TEST_CASE("a penalty never overstates what a child gains, and basis multipliers single out their column") {
  int positive = 0;
  for (int seed = 0; seed < 60; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Model model = random_cover(random);
    const auto lp = make_engine(model, EngineChoice::dense);
    if (lp->solve({}) != LpStatus::optimal) continue;
    const TermsByColumn columns = model.terms_by_column();
    for (int j = 0; j < model.column_count(); ++j) {
      if (is_integral(lp->values()[j])) continue;
      for (const Side side : {Side::down, Side::up}) {
        const double penalty = lp->penalty(j, side);
        positive += penalty > 0 ? 1 : 0;
        REQUIRE(lp->objective() + penalty <= lp->probe({{&j, 1}, 0, side}, {}).objective + 1e-6);
      }
      std::vector<double> multipliers(model.row_count(), 0);
      for (const Term& term : lp->basis_multipliers(j)) multipliers[term.index] = term.coefficient;
      REQUIRE(std::abs(activity(columns[j], multipliers) - 1) < 1e-8);
    }
  }
  REQUIRE(positive > 500);
}

TEST_CASE("slack cuts are dropped, and the rest stay in force") {
  Model model;
  model.add_column({1, 0, 10, false});
  model.add_column({1, 0, 10, false});
  const auto lp = make_engine(model, GENERATE(EngineChoice::dense, EngineChoice::glpk));
  const auto slack = std::make_shared<const Row>(Row{{{0, 1}}, 1});
  lp->add_row(slack, RowKind::cut);
  lp->add_row(std::make_shared<const Row>(Row{{{0, 1}}, 2}), RowKind::cut);
  lp->add_row(std::make_shared<const Row>(Row{{{1, 2}}, 6}), RowKind::cut);
  REQUIRE(lp->solve({}) == LpStatus::optimal);
  REQUIRE(lp->drop_slack_cuts() == std::vector{slack});
  REQUIRE(lp->solve({}) == LpStatus::optimal);
  REQUIRE(lp->objective() == 5);
  REQUIRE(std::ranges::equal(lp->duals(), std::vector{1.0, 0.5}));
}

TEST_CASE("a large sparse model never gets a tableau") {
  REQUIRE(suits_dense_engine(400, 400, 16'000));
  REQUIRE_FALSE(suits_dense_engine(5'000, 5'000, 25'000));
  REQUIRE_FALSE(suits_dense_engine(100'000, 100'000, 1'000'000'000));
}

}  // namespace
}  // namespace sheaf::testing
