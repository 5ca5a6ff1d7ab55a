// Seeded small models, and their optima by enumeration.
#pragma once
#include <functional>

#include "sheaf/core/model_check.hpp"
#include "sheaf/core/random.hpp"
#include "sheaf/lp/sparse_engine.hpp"

namespace sheaf::testing {

// Up to seven integer columns with short ranges, perhaps two continuous ones, and rows of every kind. Most
// rows hold at one hidden point, so that most models are feasible.
inline Model small_mip(std::uint64_t seed, bool with_continuous) {
  Random random(seed);
  Model model;
  model.sense = random.chance(0.5) ? Sense::minimize : Sense::maximize;
  model.offset = random.between(-5, 5);
  const double cost_step = random.chance(0.7) ? 1 : (random.chance(0.5) ? 0.1 : 0.123456789);
  const int integers = random.between(1, 7);
  std::vector<double> hidden;
  for (int j = 0; j < integers + (with_continuous ? 2 : 0); ++j) {
    const int lower = random.chance(0.7) ? 0 : random.between(-2, 1);
    const int upper = lower + (random.chance(0.7) ? 1 : random.between(0, 3));
    model.add_column({cost_step * random.between(-9, 9), 1.0 * lower, 1.0 * upper, j < integers});
    hidden.push_back(random.between(lower, upper));
  }
  for (int rows = random.between(1, 6); rows > 0; --rows) {
    Row row;
    for (int j = 0; j < model.column_count(); ++j) {
      if (random.chance(0.7)) row.terms.push_back({j, 1.0 * random.between(-7, 7)});
    }
    const double centre = activity(row.terms, hidden) + (random.chance(0.05) ? random.between(-3, 3) : 0);
    const int kind = random.below(10);
    if (kind < 6) row.lower = centre - (kind == 0 ? 0 : random.below(4));
    if (kind < 2 || kind >= 6) row.upper = centre + (kind == 0 ? 0 : random.below(4));
    model.add_row(row);
  }
  return model;
}

// Calls `visit` with every choice of the integer columns that extends to a solution, optimally completed.
inline void for_each_solution(const Model& model, const std::function<void(std::span<const double>)>& visit) {
  std::vector<double> point(model.column_count());
  bool mixed = false;
  for (int j = 0; j < model.column_count(); ++j) mixed |= !model.column(j).integer;
  const auto lp = make_glpk_engine(model);
  const auto untouched = lp->save();
  const std::function<void(int)> assign = [&](int j) {
    if (j < model.column_count()) {
      if (!model.column(j).integer) return assign(j + 1);
      for (point[j] = model.column(j).lower; point[j] <= model.column(j).upper; ++point[j]) assign(j + 1);
    } else if (!mixed) {
      if (!find_violation(model, point)) visit(point);
    } else {
      lp->restore(*untouched);
      for (int k = 0; k < model.column_count(); ++k) {
        if (model.column(k).integer) lp->tighten(k, point[k], point[k]);
      }
      if (lp->solve({}) == LpStatus::optimal) visit(lp->values());
    }
  };
  assign(0);
}

// In the minimising sense; infinite if there is no solution.
inline double brute_force_optimum(const Model& model) {
  double best = infinity;
  for_each_solution(model,
                    [&](auto point) { best = std::min(best, model.sense_sign() * model.objective(point)); });
  return best;
}

}  // namespace sheaf::testing
