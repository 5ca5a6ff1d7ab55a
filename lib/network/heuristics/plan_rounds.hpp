// One round of the searches for plans at a time. Which of annealing and rerouting suits a network depends on
// how many shipments a truck holds, so the one that last improved the plan gets most of the work.
//
// Several threads divide a round's searches between them, and further ones repeat them with other random
// numbers. Each starts from the best plan before the round and sees no other's until it is over.
#pragma once
#include "sheaf/network/heuristics/annealing.hpp"
#include "sheaf/network/lagrangian/dual.hpp"
#include "sheaf/network/options.hpp"

namespace sheaf::network {

class PlanRounds {
public:
  // The record must have a plan.
  PlanRounds(const Network& network, Selection<Method> chosen, Lockstep& team, Record& record, Run& run);

  // Whether a round does anything without a guide.
  bool has_methods() const;

  // Improves the record's plan without forgetting its outline.
  void polish(double moves);

  // `guide` may be null.
  void play(double moves, const Dual* guide);

private:
  // One thread's part in a round.
  struct Player {
    std::optional<Annealer>& annealer;
    Record& record;
    Run& run;
    Method favourite;
  };

  struct alignas(64) Seat {
    std::optional<Annealer> annealer;
  };

  // Calls work(player, member) on every thread, and then gives the record the best of their plans.
  void on_every_thread(const std::function<void(Player&, int member)>& work);

  void cool(Player& player, Method method, const Plan& start, double moves, double temperature) const;
  Plan guided_start(Player& player, const Dual& guide) const;

  const Network& network_;
  Selection<Method> methods_;
  Lockstep& team_;
  Record& record_;
  Run& run_;
  std::vector<Seat> seats_;
  Method favourite_;
};

}  // namespace sheaf::network
