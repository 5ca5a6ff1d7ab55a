#include "sheaf/equipment/tradeoff.hpp"

#include <algorithm>

namespace sheaf::equipment {

void Tradeoff::add_plan(Score score) {
  auto next = plans_.upper_bound(score.imbalance);
  if (next != plans_.begin() && std::prev(next)->second <= score.changes) return;
  while (next != plans_.end() && next->second >= score.changes) next = plans_.erase(next);
  plans_[score.imbalance] = score.changes;
}

void Tradeoff::add_bound(Score bound) {
  const auto next = bounds_.lower_bound(bound.imbalance);
  if (next != bounds_.end() && next->second >= bound.changes) return;
  const auto entry = bounds_.insert_or_assign(bound.imbalance, bound.changes).first;
  while (entry != bounds_.begin() && std::prev(entry)->second <= bound.changes)
    bounds_.erase(std::prev(entry));
}

Count Tradeoff::bound(Count limit) const {
  const auto next = bounds_.lower_bound(limit);
  Count best = next == bounds_.end() ? 0 : next->second;
  for (const BoundLine& line : lines_) best = std::max(best, line.fewest_changes(limit));
  return best;
}

std::vector<Count> Tradeoff::open_limits() const {
  std::vector<Count> limits;
  for (auto point = std::next(plans_.begin()); point != plans_.end(); ++point) {
    if (!is_proven(point->first - 2)) limits.push_back(point->first - 2);
  }
  return limits;
}

std::vector<FrontierPoint> Tradeoff::points() const {
  std::vector<FrontierPoint> all;
  all.reserve(plans_.size());
  for (const auto& [imbalance, changes] : plans_) all.push_back({imbalance, changes, bound(imbalance)});
  std::ranges::reverse(all);
  return all;
}

}  // namespace sheaf::equipment
