// Solving instances under one rule, and what that cost.
#pragma once
#include "sheaf/branching/learned/forest.hpp"
#include "training/instance.hpp"

namespace sheaf::training {

struct Trial {
  Solved solved{};
  double seconds = 0;     // CPU time
  double rule_share = 0;  // of the time, spent in the branching rule
};

// Throws Interrupted.
Trial run_trial(const Instance& instance, Rule rule, const learned::Rankers& rankers,
                const SearchSettings& settings, const Monitor& monitor);

enum class Criterion { nodes, time, both };

// Of two settings' trials on the same instances. Tree sizes are noisy, so the mean logarithm of the ratio of
// efforts must be below zero by more than its standard error, and by 0.02. The effort of a search that was
// cut short says nothing, so there the gap counts.
bool is_clearly_better(std::span<const Trial> challenger, std::span<const Trial> holder, Criterion criterion);

}  // namespace sheaf::training
