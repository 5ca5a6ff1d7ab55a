#include "sheaf/cover/subproblem.hpp"

#include <algorithm>
#include <numeric>

namespace sheaf::cover {
namespace {

// The parent's side of a restriction, so that an instance can be a parent too.
struct Parent {
  const SetSystem& instance;
  const Jagged<int>& rows;
  std::span<const int> taken;
  std::span<const int> column_origin;
  std::span<const int> row_origin;
};

std::vector<int> open_rows(const Jagged<int>& rows, std::span<const Fate> fates,
                           std::span<const char> implied) {
  const bool any_taken = std::ranges::find(fates, Fate::take) != fates.end();
  const auto is_taken = [&](int j) { return fates[j] == Fate::take; };
  std::vector<int> open;
  for (int i = 0; i < rows.size(); ++i) {
    if (!implied.empty() && implied[i] != 0) continue;
    if (!any_taken || std::ranges::none_of(rows[i], is_taken)) open.push_back(i);
  }
  return open;
}

// Keeps the given rows, and of each the columns with a new index.
Jagged<int> renumbered(const Jagged<int>& rows, std::span<const int> kept, std::span<const int> new_index) {
  Jagged<int> result;
  std::vector<int> row(new_index.size() + 1);
  for (const int i : kept) {
    std::size_t length = 0;
    for (const int j : rows[i]) {
      row[length] = new_index[j];
      length += new_index[j] >= 0 ? 1 : 0;
    }
    result.push_back(std::span(row).first(length));
  }
  return result;
}

std::optional<Subproblem> child_of(const Parent& parent, std::span<const Fate> fates,
                                   std::span<const char> implied_rows) {
  const std::vector<int> open = open_rows(parent.rows, fates, implied_rows);
  std::vector<int> new_index(fates.size(), -1);
  for (const int i : open) {
    for (const int j : parent.rows[i]) new_index[j] = 0;
  }
  Subproblem child;
  child.instance = &parent.instance;
  child.taken.assign(parent.taken.begin(), parent.taken.end());
  for (std::size_t j = 0; j < fates.size(); ++j) {
    if (fates[j] == Fate::take) child.taken.push_back(parent.column_origin[j]);
    const bool stays = fates[j] == Fate::keep && new_index[j] == 0;
    new_index[j] = stays ? static_cast<int>(child.column_origin.size()) : -1;
    if (stays) child.column_origin.push_back(parent.column_origin[j]);
  }
  child.rows = renumbered(parent.rows, open, new_index);
  for (int i = 0; i < child.row_count(); ++i) {
    if (child.rows[i].empty()) return std::nullopt;
    child.row_origin.push_back(parent.row_origin[open[i]]);
  }
  child.columns = transpose(child.rows, static_cast<int>(child.column_origin.size()));
  child.scale = CostScale(parent.instance.costs, child.taken, child.column_origin);
  child.cost = child.scale.to_doubles(parent.instance.costs, child.column_origin);
  return child;
}

}  // namespace

std::vector<int> Subproblem::local_columns(std::span<const int> instance_columns) const {
  std::vector<int> local;
  for (const int column : instance_columns) {
    const auto place = std::ranges::lower_bound(column_origin, column);
    if (place != column_origin.end() && *place == column) {
      local.push_back(static_cast<int>(place - column_origin.begin()));
    }
  }
  return local;
}

std::vector<double> Subproblem::inherit(const Subproblem& parent, std::span<const double> row_values) const {
  // The two may measure costs in different units.
  double factor = 1;
  if (column_count() > 0) {
    const auto dearest = std::ranges::max_element(cost) - cost.begin();
    const double before = parent.cost[parent.local_columns({&column_origin[dearest], 1}).front()];
    factor = before > 0 ? cost[dearest] / before : 0;
  }
  std::vector<double> values;
  std::size_t there = 0;
  for (const int row : row_origin) {
    while (parent.row_origin[there] != row) ++there;
    values.push_back(factor * row_values[there]);
  }
  return values;
}

Subproblem whole_problem(const SetSystem& instance) {
  const DecimalVector& costs = instance.costs;
  std::vector<Fate> fates;
  for (int j = 0; j < instance.column_count(); ++j) {
    const bool positive = costs.is_small() ? costs.small()[j] > 0 : costs.scaled(j) > 0;
    fates.push_back(positive ? Fate::keep : Fate::take);
  }
  std::vector<int> identity(std::max(instance.row_count(), instance.column_count()));
  std::iota(identity.begin(), identity.end(), 0);
  std::optional<Subproblem> whole = child_of({instance, instance.rows, {}, identity, identity}, fates, {});
  if (!whole) throw std::invalid_argument("a row of the covering problem has no column");
  return std::move(*whole);
}

std::optional<Subproblem> restricted(const Subproblem& parent, std::span<const Fate> fates,
                                     std::span<const char> implied_rows) {
  return child_of({*parent.instance, parent.rows, parent.taken, parent.column_origin, parent.row_origin},
                  fates, implied_rows);
}

Model to_model(const Jagged<int>& rows, std::span<const double> costs) {
  Model model;
  for (const double cost : costs) model.add_column(Column::binary(cost));
  for (int i = 0; i < rows.size(); ++i) {
    Row row{.terms = {}, .lower = 1};
    row.terms.reserve(rows[i].size());
    for (const int j : rows[i]) row.terms.push_back({j, 1});
    model.add_row(std::move(row));
  }
  return model;
}

}  // namespace sheaf::cover
