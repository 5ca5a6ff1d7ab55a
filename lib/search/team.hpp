// Several threads on one tree. They work in rounds of counted work, each on nodes of its own, and exchange
// nodes and the cut-off only between rounds. So the tree depends on their number but not on their timing.
//
// Only the lead judges solutions and runs heuristics. A helper passes it any node with an integral point.
#pragma once
#include "sheaf/core/lockstep.hpp"
#include "sheaf/search/explorer.hpp"

namespace sheaf {

class Team {
public:
  // `node` is the lead's.
  Team(Explorer& lead, const Node& node, const SearchOptions& options);
  Team(const Team&) = delete;
  Team& operator=(const Team&) = delete;
  ~Team();

  // Deals the nodes anew, and tells whether any is left.
  bool has_next();

  // One round, of at most `nodes` nodes in all.
  void visit(std::int64_t nodes);

  std::optional<Stop> stop() const;
  Tally tally() const;
  void add_helpers_cuts(std::vector<CutCount>& counts) const;

private:
  class IncumbentCopy;
  class Helper;

  void deal();
  bool work(int member, std::int64_t nodes);

  const Node& node_;
  const SearchOptions& options_;
  std::vector<std::unique_ptr<Helper>> helpers_;  // the lead's place stays empty
  std::vector<Explorer*> members_;
  double in_transit_ = infinity;  // a bound on the nodes between two members, in case memory runs out there
  std::int64_t round_work_;
  Lockstep threads_;
};

}  // namespace sheaf
