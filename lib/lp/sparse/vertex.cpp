#include "sheaf/lp/sparse/vertex.hpp"

#include <utility>

namespace sheaf::sparse {
namespace {

// The non-zeros of `dense`, in `room`. Without a branch, since which entries count cannot be predicted.
std::span<const Term> pack(std::span<const double> dense, std::vector<Term>& room) {
  constexpr double negligible_value = 1e-14;
  room.resize(dense.size());
  std::size_t count = 0;
  for (int i = 0; i < std::ssize(dense); ++i) {
    room[count] = {i, dense[i]};
    count += static_cast<std::size_t>(std::abs(dense[i]) > negligible_value);
  }
  return std::span(room).first(count);
}

}  // namespace

bool Vertex::load(const Relaxation& relaxation) {
  if (lp.load(relaxation)) {
    head.clear();
    checkpoint_.head.clear();
  }
  places.assign(relaxation.basis.columns.begin(), relaxation.basis.columns.end());
  places.insert(places.end(), relaxation.basis.rows.begin(), relaxation.basis.rows.end());
  values.resize(lp.size());
  weights.resize(lp.size(), 1);
  directions.assign(lp.size(), 0);
  costs = lp.costs;
  for (int k = 0; k < lp.size(); ++k) {
    if (places[k] != Place::basic) set_at_bound(k, places[k] == Place::at_upper);
  }
  if (is_basis(head)) return true;
  if (is_basis(checkpoint_.head)) {
    head = checkpoint_.head;
    lu.keep_updates(checkpoint_.updates);
    for (int place = 0; place < lp.row_count(); ++place) weights[head[place]] = checkpoint_.weights[place];
    return true;
  }
  head.clear();
  for (int k = 0; k < lp.size(); ++k) {
    if (places[k] == Place::basic) head.push_back(k);
  }
  if (std::ssize(head) == lp.row_count()) return factorize();
  head.clear();
  return false;
}

bool Vertex::is_basis(const std::vector<int>& variables) const {
  return !variables.empty() &&
         std::all_of(variables.begin(), variables.end(), [&](int k) { return places[k] == Place::basic; });
}

void Vertex::store(Basis& basis) const {
  std::copy_n(places.begin(), lp.column_count(), basis.columns.begin());
  std::copy(places.begin() + lp.column_count(), places.end(), basis.rows.begin());
}

bool Vertex::factorize() {
  checkpoint_.head.clear();
  if (lu.factorize(lp.columns, head)) return true;
  head.clear();
  return false;
}

bool Vertex::refresh() {
  if (!factorize()) return false;
  compute_primal();
  compute_dual();
  return true;
}

void Vertex::set_checkpoint() {
  checkpoint_.head = head;
  checkpoint_.updates = lu.update_count();
  checkpoint_.weights.resize(head.size());
  for (int place = 0; place < lp.row_count(); ++place) checkpoint_.weights[place] = weights[head[place]];
}

void Vertex::set_at_bound(int variable, bool at_upper) {
  const double lower = lp.lower[variable];
  const double upper = lp.upper[variable];
  at_upper = upper < infinity && (at_upper || lower == -infinity);
  places[variable] = at_upper ? Place::at_upper : Place::at_lower;
  values[variable] = at_upper ? upper : (lower == -infinity ? 0 : lower);
  directions[variable] = static_cast<std::int8_t>(lower == upper ? 0 : (at_upper ? -1 : 1));
}

void Vertex::compute_primal() {
  scratch_.assign(lp.row_count(), 0);
  for (const int k : head) values[k] = 0;
  for (int k = 0; k < lp.size(); ++k) {
    if (values[k] != 0) lp.add_column(k, -values[k], scratch_);
  }
  lu.solve(scratch_);
  for (int place = 0; place < lp.row_count(); ++place) values[head[place]] = scratch_[place];
}

void Vertex::compute_dual() {
  scratch_.resize(lp.row_count());
  for (int place = 0; place < lp.row_count(); ++place) scratch_[place] = costs[head[place]];
  lu.solve_transposed(scratch_);
  reduced_costs = costs;
  for (int i = 0; i < lp.row_count(); ++i) {
    const double dual = scratch_[i];
    if (dual == 0) continue;
    reduced_costs[lp.column_count() + i] -= dual;
    for (const Term& term : lp.rows[i]) reduced_costs[term.index] -= dual * term.coefficient;
  }
  for (const int k : head) reduced_costs[k] = 0;
}

void Vertex::compute_inverse_row(int place) {
  inverse_row.assign(lp.row_count(), 0);
  inverse_row[place] = 1;
  lu.solve_transposed(inverse_row);
  inverse_entries_ = pack(inverse_row, inverse_room_);
  inverse_weight = 0;
  for (const Term& entry : inverse_entries_) inverse_weight += entry.coefficient * entry.coefficient;
}

void Vertex::compute_pivot_row() {
  constexpr double negligible_entry = 1e-13;
  row_sums_.resize(lp.column_count());
  row_room_.resize(lp.size() + 1);
  std::size_t count = 0;
  const auto collect = [&](int k, double sum) {
    row_room_[count] = {k, sum};
    count += static_cast<std::size_t>(std::abs(sum * directions[k]) > negligible_entry);
  };
  std::size_t touched = 0;
  for (const auto [i, factor] : inverse_entries_) {
    collect(lp.column_count() + i, factor);
    for (const Term& term : lp.rows[i]) row_sums_[term.index] += factor * term.coefficient;
    touched += lp.rows[i].size();
  }
  if (touched < row_sums_.size()) {
    for (const Term& entry : inverse_entries_) {
      for (const Term& term : lp.rows[entry.index])
        collect(term.index, std::exchange(row_sums_[term.index], 0));
    }
  } else {
    for (int j = 0; j < std::ssize(row_sums_); ++j) collect(j, std::exchange(row_sums_[j], 0));
  }
  pivot_row = std::span(row_room_).first(count);
}

void Vertex::compute_pivot_column(int variable) {
  pivot_column.assign(lp.row_count(), 0);
  lp.add_column(variable, 1, pivot_column);
  lu.solve(pivot_column);
  column_entries_ = pack(pivot_column, column_room_);
}

void Vertex::move(int variable, double step) {
  values[variable] += step;
  for (const auto [place, entry] : column_entries_) values[head[place]] -= step * entry;
}

void Vertex::exchange(int place, int entering) {
  const int leaving = head[place];
  const double dual_step = reduced_costs[entering] / pivot_column[place];
  for (const auto& [k, entry] : pivot_row) reduced_costs[k] -= dual_step * entry;
  reduced_costs[entering] = 0;
  reduced_costs[leaving] = -dual_step;
  update_weights(place, entering);
  lu.update({place, pivot_column[place]}, column_entries_);
  head[place] = entering;
  places[entering] = Place::basic;
  directions[entering] = 0;
  set_at_bound(leaving, lp.upper[leaving] - values[leaving] < values[leaving] - lp.lower[leaving]);
  ++iterations;
}

// Dual steepest edge (Forrest and Goldfarb, 1992).
void Vertex::update_weights(int place, int entering) {
  constexpr double least_weight = 1e-4;
  const double own = inverse_weight;
  scratch_ = inverse_row;
  lu.solve(scratch_);
  const double inverse_pivot = 1 / pivot_column[place];
  for (const auto [i, entry] : column_entries_) {
    const double ratio = entry * inverse_pivot;
    double& weight = weights[head[i]];
    weight = std::max(least_weight, weight + ratio * (ratio * own - 2 * scratch_[i]));
  }
  weights[head[place]] = own;
  weights[entering] = std::max(least_weight, own * inverse_pivot * inverse_pivot);
}

double Vertex::dual_violation(int variable) const {
  const double violation = -reduced_costs[variable] * directions[variable];
  return violation < 0 && is_free(variable) ? -violation : violation;
}

double Vertex::objective() const {
  double sum = 0;
  for (int j = 0; j < lp.column_count(); ++j) sum += lp.costs[j] * values[j];
  return sum;
}

}  // namespace sheaf::sparse
