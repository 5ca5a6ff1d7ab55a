#include "sheaf/recognition/structure.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "sheaf/recognition/two_values.hpp"

namespace sheaf::recognition {
namespace {

// An inequality that the ranges do not settle, and which kinds of row it is.
struct OpenRow {
  Inequality inequality;
  bool covers = false;
  bool packs = false;
};

void push_exactly(DecimalVector& numbers, double value) {
  if (value == std::rint(value) && std::abs(value) < largest_exact_integer) {
    numbers.push_back(static_cast<std::int64_t>(value));
  } else {
    numbers.push_back(Decimal::from_double(value));
  }
}

// A modelling tool writes 3 * 0.1 as 0.30000000000000004. In exact arithmetic, that would overfill a knapsack
// which every other solver, and find_violation(), takes to be just full.
double as_meant(double value) {
  if (value == std::rint(value)) return value;
  const double shorter = Decimal::parse(fmt::format("{:.15g}", value)).value_or(Decimal()).to_double();
  return std::abs(shorter - value) <= tolerance::zero / 100 ? shorter : value;
}

Decimal rounded_down(const Decimal& value, int places) {
  if (value.places() <= places) return value;
  mpz_class digits;
  mpz_fdiv_q(digits.get_mpz_t(), value.digits().get_mpz_t(),
             power_of_ten(value.places() - places).get_mpz_t());
  return Decimal(digits, places);
}

class Recognizer {
public:
  Recognizer(const Model& model, std::vector<Range> ranges) : model_(model), ranges_(std::move(ranges)) {}

  std::optional<Structure> run(std::span<const Inequality> inequalities) {
    for (const Inequality& inequality : inequalities) {
      if (!take(inequality)) return std::nullopt;
    }
    const bool covers =
        std::all_of(rows_.begin(), rows_.end(), [](const OpenRow& row) { return row.covers; });
    const bool packs = std::all_of(rows_.begin(), rows_.end(), [](const OpenRow& row) { return row.packs; });
    // Rows of two columns are both; take them as they are written.
    const bool written_as_packing =
        std::count(pull_.begin(), pull_.end(), -1) > std::count(pull_.begin(), pull_.end(), 1);
    if (packs && (written_as_packing || !covers)) return with_rows(with_items(Problem::pack));
    if (covers) return with_rows(with_items(Problem::cover));
    if (rows_.size() == 1) return with_weights(with_items(Problem::knapsack));
    return std::nullopt;
  }

private:
  bool is_free(int column) const { return ranges_[column].lower < ranges_[column].upper; }

  // False if the inequality rules out every structure.
  bool take(const Inequality& inequality) {
    const Surplus surplus(inequality, ranges_);
    if (surplus.worst >= -surplus.noise) return true;
    if (surplus.best < -surplus.noise) return false;
    double least = infinity;
    double second = infinity;
    double most = 0;
    for (const Term& term : inequality.terms) {
      if (!is_free(term.index)) continue;
      const int pull = inequality.sign * term.coefficient > 0 ? 1 : -1;
      if (std::exchange(pull_[term.index], pull) == -pull) return false;
      const double weight = std::abs(term.coefficient);
      second = std::min(second, std::max(least, weight));
      least = std::min(least, weight);
      most = std::max(most, weight);
    }
    const long double room = surplus.best + surplus.noise;
    const bool summed_exactly = surplus.best - surplus.worst < largest_exact_integer;
    rows_.push_back({inequality, summed_exactly && surplus.worst + least >= -surplus.noise,
                     summed_exactly && most <= room && static_cast<long double>(least) + second > room});
    return true;
  }

  // To choose an item helps a covering's rows, and uses up the others'.
  Structure with_items(Problem problem) {
    const int helps = problem == Problem::cover ? 1 : -1;
    Structure structure{.problem = problem,
                        .base_objective = Decimal::from_double(model_.offset),
                        .sign = model_.sense == Sense::minimize ? helps : -helps};
    item_of_.assign(ranges_.size(), -1);
    for (int j = 0; j < model_.column_count(); ++j) {
      const double step = pull_[j] == -helps ? -1 : 1;
      const double base = step > 0 ? ranges_[j].lower : ranges_[j].upper;
      const double cost = model_.column(j).cost;
      structure.base.push_back(base + 0.0);
      if (base != 0)
        structure.base_objective =
            structure.base_objective + Decimal::from_double(cost) * Decimal::from_double(base);
      if (!is_free(j)) continue;
      item_of_[j] = static_cast<int>(structure.items.size());
      structure.items.push_back({j, step});
      push_exactly(structure.system.costs, structure.sign * step * cost);
    }
    return structure;
  }

  Structure with_rows(Structure structure) const {
    structure.system.rows.reserve(model_.nonzero_count());
    for (const OpenRow& row : rows_) {
      for (const Term& term : row.inequality.terms) {
        if (item_of_[term.index] >= 0) structure.system.rows.append(item_of_[term.index]);
      }
      structure.system.rows.close_list();
    }
    return structure;
  }

  Structure with_weights(Structure structure) const {
    const Inequality& row = rows_.front().inequality;
    std::vector<double> weights(structure.items.size());
    Decimal room = Decimal::from_double(-row.least) + Decimal::from_double(Surplus(row, ranges_).noise);
    for (const Term& term : row.terms) {
      const double coefficient = row.sign * as_meant(term.coefficient);
      if (item_of_[term.index] >= 0) weights[item_of_[term.index]] = std::abs(coefficient);
      if (const double base = structure.base[term.index]; base != 0)
        room = room + Decimal::from_double(coefficient) * Decimal::from_double(base);
    }
    for (const double weight : weights) push_exactly(structure.weights, weight);
    structure.capacity = rounded_down(room, structure.weights.places());
    return structure;
  }

  const Model& model_;
  std::vector<Range> ranges_;
  std::vector<OpenRow> rows_;
  // 1 if the open rows want more of a column, and -1 if less.
  std::vector<int> pull_ = std::vector<int>(ranges_.size());
  std::vector<int> item_of_;
};

}  // namespace

std::vector<double> Structure::point_of(std::span<const int> chosen) const {
  std::vector<double> point = base;
  for (const int item : chosen) point[items[item].column] += items[item].step;
  return point;
}

std::vector<int> Structure::chosen_at(std::span<const double> point) const {
  std::vector<int> chosen;
  for (int item = 0; item < std::ssize(items); ++item) {
    const auto [column, step] = items[item];
    if ((point[column] - base[column]) * step > 0.5) chosen.push_back(item);
  }
  return chosen;
}

std::optional<Structure> recognize(const Model& model) {
  const std::vector<Inequality> inequalities = inequalities_of(model);
  std::optional<std::vector<Range>> ranges = two_value_ranges(model, inequalities);
  if (!ranges) return std::nullopt;
  return Recognizer(model, *std::move(ranges)).run(inequalities);
}

}  // namespace sheaf::recognition
