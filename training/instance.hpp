// An instance of any problem, as something that can be solved under a branching rule.
#pragma once
#include "sheaf/branching/rules.hpp"
#include "training/monitor.hpp"
#include "training/samples.hpp"

namespace sheaf::training {

struct Solved {
  Stop stop = Stop::done;
  std::int64_t nodes = 0;
  double gap = 0;  // at most 1
};

struct Instance {
  InstanceLabel label;
  std::function<Solved(const BranchingOptions&, Run&)> solve;
};

// For each search. Its rule and rankers are set by whoever starts it.
struct SearchSettings {
  BranchingOptions branching{};
  Limits limits{};
  std::uint64_t seed = 0;

  Run new_run(const Monitor& monitor) const {
    Limits own = limits;
    own.interrupt = monitor.interrupt;
    return Run(own, seed);
  }
};

}  // namespace sheaf::training
