// Problems cut out of a larger one: its independent parts, or what remains once loads are fixed.
#pragma once
#include <vector>

#include "sheaf/equipment/problem.hpp"

namespace sheaf::equipment {

struct Subproblem {
  Problem problem;
  std::vector<int> options;   // where its options stand in the parent
  std::vector<int> balances;  // and its balances

  // The entries of a vector over the parent's options.
  Amounts take(const Amounts& parents) const;
  void add_to(Amounts& parents, const Amounts& own) const;
};

// The plans in which each option has at least its floor, and only open options have more.
class Restriction {
public:
  // A lane whose floors leave loads over must have an open option.
  Restriction(const Problem& parent, Amounts floors, const std::vector<bool>& open);

  // Its plans score as they do in the parent.
  const Problem& problem() const { return rest_.problem; }
  const Subproblem& rest() const { return rest_; }
  Count floor(int parents_option) const { return floors_[parents_option]; }

  Amounts lift(const Amounts& own) const;

  // For a plan of the parent that keeps to the restriction.
  Amounts lower(const Amounts& parents) const;

private:
  Amounts floors_;
  Subproblem rest_;
};

// The groups of lanes that share no balance, smallest first. Their scores and the parent's `settled` add up.
std::vector<Subproblem> independent_parts(const Problem& parent);

}  // namespace sheaf::equipment
