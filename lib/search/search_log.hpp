// The events that the search logs, with values turned back to the model's own sense and units.
#pragma once
#include "sheaf/search/branch_and_cut.hpp"

namespace sheaf {

class SearchLog {
public:
  SearchLog(const Node& node, const SearchOptions& options)
      : node_(node), options_(options), logged_value_(node.incumbent.value()) {}

  // `cuts`: the root's bound after a round, and each separator's count so far.
  void root_round(int round, double bound, const std::vector<CutCount>& counts) const;

  // `incumbent` if it has changed, and `progress` at node counts that grow ever further apart.
  void after_node(std::int64_t nodes, std::size_t open_nodes, std::int64_t iterations, double bound);

private:
  double shown(double value) const {
    return node_.model.sense_sign() * options_.log_scale * (value + options_.settled_objective);
  }

  const Node& node_;
  const SearchOptions& options_;
  double logged_value_;
  std::int64_t next_progress_ = 1;
};

}  // namespace sheaf
