// Seeded small models that are hard on presolve and on tolerances, each with a plain twin for the oracle.
#pragma once
#include <array>

#include "search/small_models.hpp"

namespace sheaf::testing {

// A row that nearly always holds at the hidden point.
inline void redraw_row(Random& random, std::span<const double> hidden, Row& row) {
  const int columns = static_cast<int>(hidden.size());
  const int kind = random.below(6);
  if (kind > 0) row.terms.clear();  // else a multiple of the row before
  for (Term& term : row.terms) term.coefficient *= -2;
  const int length = std::array{0, 2, 2, 3, 5, 12}[kind];
  const int largest = random.chance(0.4) ? 1 : 15;
  for (int k = 0; k < length; ++k)
    row.terms.push_back(
        {random.below(columns), (random.chance(0.7) ? 1.0 : -1.0) * random.between(1, largest)});
  const double centre = activity(row.terms, hidden) + (random.chance(0.03) ? 1 : 0);
  const bool equation = random.chance(0.2);
  const bool upper = random.chance(0.7);
  row.lower = equation || !upper ? centre - (equation ? 0 : random.below(largest)) : -infinity;
  row.upper = equation || upper ? centre + (equation ? 0 : random.below(largest)) : infinity;
}

// Up to ten columns in sparse rows of the kinds that presolve and the cuts look for.
inline Model structured_mip(std::uint64_t seed) {
  Random random(seed);
  Model model;
  model.sense = random.chance(0.5) ? Sense::minimize : Sense::maximize;
  const int integers = random.between(3, 7);
  const int columns = integers + (random.chance(0.5) ? random.between(1, 3) : 0);
  std::vector<double> hidden;
  for (int j = 0; j < columns; ++j) {
    const int lower = random.chance(0.85) ? 0 : -1;
    const int upper = j >= integers ? 9 : (random.chance(0.8) ? 1 : random.between(lower, 3));
    model.add_column(
        {random.chance(0.2) ? 0.0 : random.between(-20, 20), 1.0 * lower, 1.0 * upper, j < integers});
    hidden.push_back(random.between(lower, upper));
  }
  Row row;
  for (int rows = random.between(2, 8); rows > 0; --rows) {
    redraw_row(random, hidden, row);
    model.add_row(row);
  }
  return model;
}

inline Model any_small_mip(std::uint64_t seed) {
  return seed % 3 == 0 ? small_mip(seed, seed % 2 == 0) : structured_mip(seed);
}

// `hostile` has the optimum of `plain` times `objective_factor`.
struct Twins {
  Model plain;
  Model hostile;
  double objective_factor = 1;
};

// Rows and costs get tiny or huge factors, bounds become rows of free columns, switches get a big M, and
// empty rows and columns are added.
inline Twins hostile_twins(std::uint64_t seed) {
  Random random(seed + 1'000'000);
  Twins twins{any_small_mip(seed), {}, std::array{1.0, 1.0, 1e-9, 1e9}[random.below(4)]};
  Model& plain = twins.plain;
  Model& hostile = twins.hostile;
  const int columns = plain.column_count();
  std::vector<Row> extra_rows;
  std::vector<Row> hostile_rows;
  for (int switches = random.below(3); switches > 0; --switches) {
    const int j = random.below(columns);
    const int open = plain.add_column(Column::binary(plain.sense_sign() * random.between(1, 9)));
    const double sign = random.chance(0.7) ? 1 : -1;
    const double big = std::array{1e4, 1e6, 1e7, 1e9}[random.below(4)];
    extra_rows.push_back({{{j, sign}, {open, -10}}, -infinity, 0});
    hostile_rows.push_back({{{j, sign}, {open, -big}}, -infinity, 0});
  }
  hostile.sense = plain.sense;
  hostile.offset = plain.offset * twins.objective_factor;
  for (int j = 0; j < plain.column_count(); ++j) {
    Column column = plain.column(j);
    column.cost *= twins.objective_factor;
    if (random.chance(0.2)) {
      hostile_rows.push_back({{{j, 1}}, column.lower, column.upper});
      std::tie(column.lower, column.upper) = std::pair{-infinity, infinity};
    }
    hostile.add_column(column);
  }
  for (int i = 0; i < plain.row_count(); ++i) {
    const RowView row = plain.row(i);
    const double factor = std::array{1.0, 1.0, 1.0, 0.1, 1e-4, 1e-10, 1e5, 1e9}[random.below(8)];
    Row scaled{{row.terms.begin(), row.terms.end()}, row.lower * factor, row.upper * factor};
    for (Term& term : scaled.terms) term.coefficient *= factor;
    hostile_rows.push_back(scaled);
  }
  if (random.chance(0.3)) hostile_rows.push_back({{}, -1, 0});
  if (random.chance(0.3)) hostile.add_column({0, -infinity, infinity, random.chance(0.5)});
  if (random.chance(0.3)) hostile.add_column({3, 0, 0, random.chance(0.5)});
  for (const Row& row : extra_rows) plain.add_row(row);
  for (const Row& row : hostile_rows) hostile.add_row(row);
  return twins;
}

}  // namespace sheaf::testing
