// Branching on the trucks across a cut. A lane that is forced down mostly hands its freight to a neighbour,
// which leaves the bound where it was; the sum over all lanes out of a set of terminals has no such way out.
//
// The candidates are single lanes, the lanes out of and into each terminal, and the tight cuts met near the
// root. Each has pseudocosts of its own, started by probes as in reliability branching. Once all trucks are
// whole, it branches on the routing.
#pragma once
#include <map>

#include "sheaf/branching/reliability.hpp"
#include "sheaf/network/variables.hpp"

namespace sheaf::network {

class CutBranching final : public BranchingRule {
public:
  // Without `across_cuts`, single lanes are the only candidates.
  CutBranching(const Variables& variables, const Model& model, bool across_cuts);

  Branch choose(Node& node) override;
  void observe(const SetRestriction& taken, double distance, double gain) override;

private:
  struct Candidate {
    int set;
    double fraction;
    double score;
  };

  void enrol(std::vector<int> arcs);
  void enrol_tight_cuts(Node& node);
  std::vector<Candidate> ranked_candidates(const Node& node) const;
  ProbedBranch probe(Node& node, const Candidate& candidate);
  void learn(int set, Side side, double distance, double gain);

  const Variables& variables_;
  bool across_cuts_;
  int most_sets_;
  Jagged<int> sets_;
  std::map<std::vector<int>, int> set_numbers_;
  Pseudocosts costs_;  // by the number of the set
  std::int64_t probe_iterations_ = 0;
  ReliabilityRule routing_rule_;
};

}  // namespace sheaf::network
