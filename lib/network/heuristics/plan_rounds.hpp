// One round of the searches for plans at a time. Which of annealing and rerouting suits a network depends on
// how many shipments a truck holds, so the one that last improved the plan gets most of the work.
#pragma once
#include "sheaf/network/heuristics/annealing.hpp"
#include "sheaf/network/lagrangian/volume.hpp"
#include "sheaf/network/options.hpp"

namespace sheaf::network {

class PlanRounds {
public:
  // The record must have a plan.
  PlanRounds(const Network& network, Selection<Method> chosen, Record& record, Run& run);

  // Whether a round does anything without a guide.
  bool has_methods() const;

  // Improves the record's plan without forgetting its outline.
  void polish(double moves);

  // `guide` may be null.
  void play(double moves, const Volume* guide);

private:
  void cool(Method method, const Plan& start, double moves, double temperature);

  const Network& network_;
  Selection<Method> methods_;
  Record& record_;
  Run& run_;
  std::optional<Annealer> annealer_;
  Method favourite_;
};

}  // namespace sheaf::network
