// What is known of a frontier: plans from above and bounds from below, for every limit on the imbalance.
#pragma once
#include <map>
#include <vector>

#include "sheaf/equipment/frontier.hpp"
#include "sheaf/equipment/prices.hpp"

namespace sheaf::equipment {

class Tradeoff {
public:
  void add_plan(Score score);

  // No plan within that imbalance has fewer changes.
  void add_bound(Score bound);
  void add_line(const BoundLine& line) { lines_.push_back(line); }

  // For a limit that some plan meets.
  Count changes(Count limit) const { return std::prev(plans_.upper_bound(limit))->second; }
  Count bound(Count limit) const;
  bool is_proven(Count limit) const { return bound(limit) >= changes(limit); }

  // The limits that must yet be proven for all to be, from the least imbalance of a plan upwards: those just
  // below each point.
  std::vector<Count> open_limits() const;

  std::vector<FrontierPoint> points() const;

private:
  // Both by imbalance, with falling changes.
  std::map<Count, Count> plans_;
  std::map<Count, Count> bounds_;
  std::vector<BoundLine> lines_;
};

}  // namespace sheaf::equipment
