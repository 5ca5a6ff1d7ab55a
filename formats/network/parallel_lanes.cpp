#include "sheaf/formats/network/parallel_lanes.hpp"

namespace sheaf {

void ParallelLanes::offer(network::Lane lane, std::int64_t line) {
  const auto [entry, is_new] = position_.emplace(std::pair(lane.from, lane.to), lanes_.size());
  // A lane with impossible numbers stays, so that add_to() reports it.
  if (is_new || lane.capacity.sign() <= 0 || lane.cost.sign() < 0) {
    lanes_.emplace_back(std::move(lane), line);
    return;
  }
  auto& [kept, kept_line] = lanes_[entry->second];
  text_.warn(line, "a second arc between the same terminals; the one with the cheaper capacity is used");
  if (kept.capacity.sign() > 0 && lane.cost * kept.capacity < kept.cost * lane.capacity) {
    kept = std::move(lane);
    kept_line = line;
  }
}

void ParallelLanes::add_to(network::Instance& instance) const {
  for (const auto& [lane, line] : lanes_) add_from_line(instance, lane, text_, line);
}

}  // namespace sheaf
