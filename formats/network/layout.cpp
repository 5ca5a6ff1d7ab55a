#include "sheaf/formats/network/layout.hpp"

#include <algorithm>
#include <queue>

#include "sheaf/core/random.hpp"
#include "sheaf/core/tolerances.hpp"

namespace sheaf {
namespace {

using Distances = std::vector<std::vector<double>>;

// Lengths stay near 1, so that no two terminals come to lie on each other.
Distances distances_along(const network::Instance& instance, const network::LoadPlan& plan) {
  const std::size_t count = instance.terminals().size();
  double mean = 0;
  for (const network::Dispatch& used : plan.dispatches) {
    mean += instance.lanes()[used.lane].cost.to_double() / static_cast<double>(plan.dispatches.size());
  }
  std::vector<std::vector<std::pair<int, double>>> neighbours(count);
  for (const network::Dispatch& used : plan.dispatches) {
    const network::Lane& lane = instance.lanes()[used.lane];
    const double length = mean > 0 ? std::clamp(lane.cost.to_double() / mean, 0.8, 1.4) : 1;
    neighbours[lane.from].emplace_back(lane.to, length);
    neighbours[lane.to].emplace_back(lane.from, length);
  }
  Distances distances(count, std::vector<double>(count, infinity));
  for (std::size_t source = 0; source < count; ++source) {
    std::vector<double>& distance = distances[source];
    distance[source] = 0;
    for (std::queue<std::size_t> open({source}); !open.empty(); open.pop()) {
      for (const auto& [other, length] : neighbours[open.front()]) {
        if (distance[open.front()] + length >= distance[other]) continue;
        distance[other] = distance[open.front()] + length;
        open.push(other);
      }
    }
    std::ranges::replace(distance, infinity, std::sqrt(static_cast<double>(count)) / 2 + 1);
  }
  return distances;
}

// Moves each terminal to where the others want it, and returns the stress.
double relax_places(const Distances& distances, std::vector<Position>& places) {
  double stress = 0;
  for (std::size_t i = 0; i < places.size(); ++i) {
    Position sum;
    double weights = 0;
    for (std::size_t j = 0; j < places.size(); ++j) {
      if (j == i) continue;
      const double wanted = distances[i][j];
      const double apart = std::max(std::sqrt(std::norm(places[i] - places[j])), tolerance::zero);
      constexpr double elbow_room = 0.6;
      const double weight = (apart < elbow_room ? 4 : 1) / (wanted * wanted);
      sum += weight * (places[j] + (places[i] - places[j]) * (wanted / apart));
      weights += weight;
      stress += weight * (apart - wanted) * (apart - wanted);
    }
    if (weights > 0) places[i] = sum / weights;
  }
  return stress;
}

}  // namespace

std::vector<Position> lay_out(const network::Instance& instance, const network::LoadPlan& plan) {
  const Distances distances = distances_along(instance, plan);
  const auto count = static_cast<double>(distances.size());
  constexpr double budget = 2e7;  // pairs looked at
  const int sweeps = static_cast<int>(std::clamp(budget / (count * count + 1), 5.0, 100.0));
  const int starts = static_cast<int>(std::clamp(budget / (count * count + 1) / sweeps, 1.0, 20.0));
  Random random(0);
  std::vector<Position> best;
  double least = infinity;
  for (int start = 0; start < starts; ++start) {
    std::vector<Position> places(distances.size());
    for (Position& place : places) place = {random.unit(), random.unit()};
    double stress = 0;
    for (int sweep = 0; sweep < sweeps; ++sweep) stress = relax_places(distances, places);
    if (stress < least) std::tie(least, best) = std::pair(stress, places);
  }
  Position corner(infinity, infinity);
  for (const Position& place : best) {
    corner = {std::min(corner.real(), place.real()), std::min(corner.imag(), place.imag())};
  }
  for (Position& place : best) place -= corner;
  return best;
}

}  // namespace sheaf
