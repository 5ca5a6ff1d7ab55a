// Saved relaxations. The youngest keep a whole copy of their tableau, so that backtracking costs a copy. When
// the copies outgrow their budget the oldest shrink to their basis, from which a tableau is built again.
#pragma once
#include <list>

#include "sheaf/lp/dense/tableau.hpp"

namespace sheaf::dense {

template <class Real>
class StateStore {
public:
  explicit StateStore(std::size_t budget) : budget_(budget) {}

  std::shared_ptr<const LpState> save(const Tableau<Real>& tableau);
  void restore(const LpState& saved, Tableau<Real>& tableau) const;
  std::shared_ptr<const LpState> portable(std::shared_ptr<const LpState> saved) const;

private:
  class State;

  struct Copy {
    Tableau<Real> tableau;
    State* owner = nullptr;
    std::size_t bytes = 0;
  };

  void shrink(State& state);
  Basis basis_of(const State& state) const;

  std::size_t budget_;
  std::size_t bytes_ = 0;
  std::list<Copy> in_use_;  // the oldest first
  std::list<Copy> spare_;
  std::vector<double> reference_lower_;  // the bounds of the first state saved
  std::vector<double> reference_upper_;
};

}  // namespace sheaf::dense
