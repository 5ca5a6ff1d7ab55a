// Files of related problems may link two terminals more than once, which a next-hop table cannot express.
#pragma once
#include "sheaf/formats/network/read.hpp"

namespace sheaf {

// Keeps for each pair of terminals the lane with the lowest cost for a unit of capacity, and warns of the
// rest.
class ParallelLanes {
public:
  explicit ParallelLanes(const Text& text) : text_(text) {}

  void offer(network::Lane lane, std::int64_t line);
  void add_to(network::Instance& instance) const;

private:
  const Text& text_;
  std::vector<std::pair<network::Lane, std::int64_t>> lanes_;
  std::map<std::pair<int, int>, std::size_t> position_;
};

}  // namespace sheaf
