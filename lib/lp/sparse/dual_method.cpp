#include "sheaf/lp/sparse/dual_method.hpp"

#include <utility>

namespace sheaf::sparse {

int DualMethod::start() {
  costs_are_true_ = true;
  degenerate_steps_ = 0;
  vertex_.compute_dual();
  return restore_dual_feasibility();
}

int DualMethod::restore_dual_feasibility() {
  Vertex& v = vertex_;
  int shifts = 0;
  for (int k = 0; k < v.lp.size(); ++k) {
    if (v.directions[k] == 0 || v.dual_violation(k) <= dual_tolerance) continue;
    if (v.is_boxed(k)) {
      v.set_at_bound(k, v.directions[k] > 0);
    } else {
      shift(k, 0);
      ++shifts;
    }
  }
  v.compute_primal();
  objective_ = v.objective();
  return shifts;
}

void DualMethod::shift(int variable, double reduced_cost) {
  vertex_.costs[variable] += reduced_cost - std::exchange(vertex_.reduced_costs[variable], reduced_cost);
  costs_are_true_ = false;
}

void DualMethod::perturb() {
  constexpr double size = 5e-7;
  Vertex& v = vertex_;
  for (int k = 0; k < v.lp.size(); ++k) {
    if (v.directions[k] == 0 || v.is_free(k)) continue;
    shift(k,
          v.reduced_costs[k] + v.directions[k] * size * (1 + std::abs(v.lp.costs[k])) * (1 + random_.unit()));
  }
}

bool DualMethod::refresh() {
  if (!vertex_.refresh()) return false;
  restore_dual_feasibility();
  return true;
}

LpStatus DualMethod::iterate(const LpLimits& limits) {
  Vertex& v = vertex_;
  const double cutoff = v.lp.scale_objective(limits.cutoff);
  constexpr int iterations_between_checks = 16;
  constexpr int most_troubles = 5;
  for (int troubles = 0; troubles < most_troubles;) {
    if (v.lu.is_worn() && !refresh()) break;
    const int place = choose_leaving();
    if (place < 0) return LpStatus::optimal;
    if (objective_ > cutoff + tolerance::optimality * magnitude(cutoff)) return LpStatus::cut_off;
    if (v.iterations >= limits.iterations) return LpStatus::limit;
    if (limits.run != nullptr && v.iterations % iterations_between_checks == 0 && limits.run->interrupted())
      return LpStatus::limit;
    const Step outcome = step(place);
    if (outcome == Step::infeasible) return LpStatus::infeasible;
    if (outcome == Step::made) continue;
    if (v.lu.update_count() == 0 || !refresh()) break;
    ++troubles;
  }
  return LpStatus::failed;
}

// Leaves the chosen place's row of the inverse in the vertex. A weight that proves far too small, as after a
// change of basis from outside, is corrected and the choice is made again.
int DualMethod::choose_leaving() {
  Vertex& v = vertex_;
  for (int tries = 0;; ++tries) {
    int best = -1;
    double best_score = 0;
    for (int place = 0; place < v.lp.row_count(); ++place) {
      const int k = v.head[place];
      const double violation = std::max(v.lp.lower[k] - v.values[k], v.values[k] - v.lp.upper[k]);
      if (violation <= v.lp.tolerances[k] || violation * violation <= best_score * v.weights[k]) continue;
      best = place;
      best_score = violation * violation / v.weights[k];
    }
    if (best < 0) return best;
    v.compute_inverse_row(best);
    const double weight = v.inverse_weight;
    constexpr int most_tries = 10;
    if (4 * std::exchange(v.weights[v.head[best]], weight) >= weight || tries == most_tries) return best;
  }
}

DualMethod::Step DualMethod::step(int place) {
  Vertex& v = vertex_;
  const int leaving = v.head[place];
  const bool too_high = v.values[leaving] > v.lp.upper[leaving];
  const double target = too_high ? v.lp.upper[leaving] : v.lp.lower[leaving];
  v.compute_pivot_row();
  collect_breakpoints(too_high ? 1 : -1);
  const std::optional<std::size_t> flips =
      pass_breakpoints(std::abs(v.values[leaving] - target), v.lp.tolerances[leaving]);
  if (!flips) return Step::infeasible;
  const Breakpoint entering = passed_.back();

  v.compute_pivot_column(entering.variable);
  const double pivot = v.pivot_column[place];
  constexpr double agreement = 1e-6;
  if (!(std::abs(std::abs(pivot) - entering.entry) <= agreement * entering.entry)) return Step::unstable;
  if (entering.ratio < 0) shift(entering.variable, 0);
  flip_passed(*flips);
  const double distance = (v.values[leaving] - target) / pivot;
  objective_ += v.reduced_costs[entering.variable] * distance;
  v.move(entering.variable, distance);
  v.exchange(place, entering.variable);

  constexpr int patience = 20;
  constexpr int later_patience = 500;
  if (entering.ratio * entering.entry <= dual_tolerance && ++degenerate_steps_ % later_patience == patience)
    perturb();
  return Step::made;
}

void DualMethod::collect_breakpoints(double sign) {
  constexpr double least_entry = 1e-8;
  const Vertex& v = vertex_;
  ahead_.clear();
  for (const auto& [k, entry] : v.pivot_row) {
    const double towards = sign * entry * v.directions[k];
    if (towards > least_entry || (v.lp.lower[k] == -infinity && v.is_free(k) && -towards > least_entry))
      ahead_.push_back({k, v.reduced_costs[k] / (sign * entry), std::abs(entry)});
  }
}

// Walks the breakpoints by ratio for as long as flipping them leaves the row violated. Ends with the entering
// variable last in passed_, and returns how many of those before it must flip; nothing if none can enter.
std::optional<std::size_t> DualMethod::pass_breakpoints(double slope, double tolerance) {
  const ScaledLp& lp = vertex_.lp;
  const auto earlier = [](const Breakpoint& a, const Breakpoint& b) { return a.ratio < b.ratio; };
  const auto later = [](const Breakpoint& a, const Breakpoint& b) { return a.ratio > b.ratio; };
  passed_.clear();
  // Most walks are so short that a heap would not pay.
  constexpr std::size_t short_walk = 4;
  while (slope > tolerance || passed_.empty()) {
    if (ahead_.empty()) return std::nullopt;
    if (passed_.size() == short_walk) std::make_heap(ahead_.begin(), ahead_.end(), later);
    if (passed_.size() < short_walk) {
      std::iter_swap(std::min_element(ahead_.begin(), ahead_.end(), earlier), ahead_.end() - 1);
    } else {
      std::pop_heap(ahead_.begin(), ahead_.end(), later);
    }
    const Breakpoint& next = passed_.emplace_back(ahead_.back());
    ahead_.pop_back();
    slope -= next.entry * (lp.upper[next.variable] - lp.lower[next.variable]);
  }

  Breakpoint best = passed_.back();
  double reach = best.ratio + dual_tolerance / best.entry;
  for (const Breakpoint& point : ahead_) {
    if (point.ratio < reach) reach = std::min(reach, point.ratio + dual_tolerance / point.entry);
  }
  for (const Breakpoint& point : ahead_) {
    if (point.ratio <= reach && point.entry > best.entry) best = point;
  }
  passed_.back() = best;
  // A shorter step is better than a small pivot.
  constexpr double least_share = 0.1;
  double largest = 0;
  for (const Breakpoint& point : passed_) largest = std::max(largest, point.entry);
  while (passed_.back().entry < least_share * std::min(largest, 1.0)) passed_.pop_back();
  return passed_.size() - 1;
}

void DualMethod::flip_passed(std::size_t count) {
  if (count == 0) return;
  Vertex& v = vertex_;
  flipped_.assign(v.lp.row_count(), 0);
  for (const Breakpoint& point : std::span(passed_).first(count)) {
    const int k = point.variable;
    const double before = v.values[k];
    v.set_at_bound(k, v.directions[k] > 0);
    v.lp.add_column(k, v.values[k] - before, flipped_);
    objective_ += v.reduced_costs[k] * (v.values[k] - before);
  }
  v.lu.solve(flipped_);
  for (int place = 0; place < v.lp.row_count(); ++place) v.values[v.head[place]] -= flipped_[place];
}

}  // namespace sheaf::sparse
