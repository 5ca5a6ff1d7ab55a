#include "sheaf/lp/sparse/primal_method.hpp"

namespace sheaf::sparse {
namespace {

int choose_entering(const Vertex& v, const std::vector<double>& devex) {
  int best = -1;
  double best_score = 0;
  for (int k = 0; k < v.lp.size(); ++k) {
    if (v.directions[k] == 0) continue;
    const double violation = v.dual_violation(k);
    if (violation <= dual_tolerance || violation * violation <= best_score * devex[k]) continue;
    best = k;
    best_score = violation * violation / devex[k];
  }
  return best;
}

struct Blocker {
  int place = -1;  // none if the entering variable reaches its own bound first
  double distance = 0;
};

Blocker find_blocker(const Vertex& v, int entering, double direction) {
  constexpr double least_rate = 1e-9;
  const auto room = [&](int place) {
    const int k = v.head[place];
    return direction * v.pivot_column[place] > 0 ? v.values[k] - v.lp.lower[k] : v.lp.upper[k] - v.values[k];
  };
  double reach = infinity;
  for (int place = 0; place < v.lp.row_count(); ++place) {
    const double rate = std::abs(v.pivot_column[place]);
    if (rate > least_rate)
      reach = std::min(reach, (std::max(0.0, room(place)) + v.lp.tolerances[v.head[place]] / 2) / rate);
  }
  Blocker best{-1, v.lp.upper[entering] - v.lp.lower[entering]};
  if (best.distance <= reach) return best;
  double best_rate = least_rate;
  for (int place = 0; place < v.lp.row_count(); ++place) {
    const double rate = std::abs(v.pivot_column[place]);
    if (rate <= best_rate || room(place) > reach * rate) continue;
    best = {place, std::max(0.0, room(place)) / rate};
    best_rate = rate;
  }
  return best;
}

void update_devex(const Vertex& v, int place, int entering, std::vector<double>& devex) {
  const double unit = devex[entering] / (v.pivot_column[place] * v.pivot_column[place]);
  for (const auto& [k, entry] : v.pivot_row) devex[k] = std::max(devex[k], unit * entry * entry);
  devex[v.head[place]] = std::max(1.0, unit);
  constexpr double heaviest = 1e8;
  if (unit > heaviest) std::fill(devex.begin(), devex.end(), 1);
}

}  // namespace

LpStatus run_primal_method(Vertex& vertex, const LpLimits& limits) {
  std::vector<double> devex(vertex.lp.size(), 1);
  while (!vertex.lu.is_worn() || vertex.refresh()) {
    const int entering = choose_entering(vertex, devex);
    if (entering < 0) return LpStatus::optimal;
    if (vertex.iterations >= limits.iterations || (limits.run != nullptr && limits.run->interrupted()))
      return LpStatus::limit;
    const double direction = vertex.reduced_costs[entering] < 0 ? 1 : -1;
    vertex.compute_pivot_column(entering);
    const auto [place, distance] = find_blocker(vertex, entering, direction);
    if (!(distance < infinity)) break;
    vertex.move(entering, direction * distance);
    if (place < 0) {
      vertex.set_at_bound(entering, direction > 0);
      ++vertex.iterations;
      continue;
    }
    vertex.compute_inverse_row(place);
    vertex.compute_pivot_row();
    update_devex(vertex, place, entering, devex);
    vertex.exchange(place, entering);
  }
  return LpStatus::failed;
}

}  // namespace sheaf::sparse
