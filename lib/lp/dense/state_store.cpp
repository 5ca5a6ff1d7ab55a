#include "sheaf/lp/dense/state_store.hpp"

#include <optional>
#include <typeinfo>

namespace sheaf::dense {

// A column's range, against the reference.
enum class Narrowing : char { none, to_lower, to_upper, listed };

// A state that owes nothing to a store.
struct PortableState final : LpState {
  explicit PortableState(Basis whole) : basis(std::move(whole)) {}

  std::size_t bytes() const override {
    return sizeof(*this) + 2 * basis.lower.size() * sizeof(double) + basis.rests.size() +
           basis.added.size() * sizeof(ScaledRow);
  }

  Basis basis;
};

template <class Real>
class StateStore<Real>::State final : public LpState {
public:
  State(StateStore& store, std::size_t bytes) : store_(store), bytes_(bytes) {}
  State(const State&) = delete;
  State& operator=(const State&) = delete;
  ~State() override { release(); }

  // As a basis alone: the store answers for the copies.
  std::size_t bytes() const override { return bytes_; }

  void release() {
    if (copy) store_.spare_.splice(store_.spare_.begin(), store_.in_use_, *copy);
    copy.reset();
  }

  std::optional<typename std::list<Copy>::iterator> copy;
  std::vector<Narrowing> narrowings;
  std::vector<Range> listed;
  std::vector<ScaledRow> added;
  std::vector<Rest> rests;

private:
  StateStore& store_;
  std::size_t bytes_;
};

template <class Real>
std::shared_ptr<const LpState> StateStore<Real>::save(const Tableau<Real>& tableau) {
  if (reference_lower_.empty()) {
    reference_lower_.assign(tableau.lower().begin(), tableau.lower().end());
    reference_upper_.assign(tableau.upper().begin(), tableau.upper().end());
  }
  auto state =
      std::make_shared<State>(*this, sizeof(State) + 2 * tableau.lower().size() + tableau.row_count() +
                                         tableau.added().size() * sizeof(ScaledRow));
  if (spare_.empty() && bytes_ > budget_) shrink(*in_use_.front().owner);
  if (spare_.empty()) {
    spare_.push_front({tableau});
  } else {
    spare_.front().tableau = tableau;
  }
  Copy& copy = spare_.front();
  bytes_ -= copy.bytes;
  bytes_ += copy.bytes = copy.tableau.bytes();
  copy.owner = state.get();
  state->copy = spare_.begin();
  in_use_.splice(in_use_.end(), spare_, spare_.begin());
  return state;
}

template <class Real>
void StateStore<Real>::shrink(State& state) {
  if (!state.copy) return;
  Basis basis = (*state.copy)->tableau.basis();
  state.narrowings.assign(basis.lower.size(), Narrowing::none);
  state.listed.clear();
  for (std::size_t j = 0; j < basis.lower.size(); ++j) {
    const Range range{basis.lower[j], basis.upper[j]};
    if (range.lower == reference_lower_[j] && range.upper == reference_upper_[j]) continue;
    if (range.lower == reference_lower_[j] && range.upper == range.lower) {
      state.narrowings[j] = Narrowing::to_lower;
    } else if (range.upper == reference_upper_[j] && range.upper == range.lower) {
      state.narrowings[j] = Narrowing::to_upper;
    } else {
      state.narrowings[j] = Narrowing::listed;
      state.listed.push_back(range);
    }
  }
  state.added = std::move(basis.added);
  state.rests = std::move(basis.rests);
  state.release();
}

template <class Real>
void StateStore<Real>::restore(const LpState& saved, Tableau<Real>& tableau) const {
  if (typeid(saved) == typeid(PortableState))
    return tableau.build(static_cast<const PortableState&>(saved).basis);
  const auto& state = static_cast<const State&>(saved);
  if (state.copy) {
    tableau = (*state.copy)->tableau;
  } else {
    tableau.build(basis_of(state));
  }
}

template <class Real>
std::shared_ptr<const LpState> StateStore<Real>::portable(std::shared_ptr<const LpState> saved) const {
  const auto* const state = dynamic_cast<const State*>(saved.get());
  return state == nullptr ? saved : std::make_shared<PortableState>(basis_of(*state));
}

template <class Real>
Basis StateStore<Real>::basis_of(const State& state) const {
  if (state.copy) return (*state.copy)->tableau.basis();
  Basis basis{reference_lower_, reference_upper_, state.added, state.rests};
  auto next_listed = state.listed.begin();
  for (std::size_t j = 0; j < basis.lower.size(); ++j) {
    if (state.narrowings[j] == Narrowing::to_lower) basis.upper[j] = basis.lower[j];
    if (state.narrowings[j] == Narrowing::to_upper) basis.lower[j] = basis.upper[j];
    if (state.narrowings[j] != Narrowing::listed) continue;
    basis.lower[j] = next_listed->lower;
    basis.upper[j] = next_listed++->upper;
  }
  return basis;
}

template class StateStore<float>;
template class StateStore<double>;

}  // namespace sheaf::dense
