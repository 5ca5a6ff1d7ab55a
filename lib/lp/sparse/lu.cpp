#include "sheaf/lp/sparse/lu.hpp"

namespace sheaf::sparse {
namespace {

constexpr double negligible = 1e-14;

}  // namespace

void Lu::Etas::close(Term pivot) {
  pivots.push_back(pivot);
  starts.push_back(static_cast<int>(terms.size()));
}

void Lu::Etas::truncate(int count) {
  pivots.resize(count);
  starts.resize(count + 1);
  terms.resize(starts.back());
}

// A pivot's coefficient is stored as its inverse.
inline void Lu::Etas::scatter(int k, std::span<double> x) const {
  double& value = x[pivots[k].index];
  if (std::abs(value) <= negligible) {
    value = 0;
    return;
  }
  const double scaled = value *= pivots[k].coefficient;
  for (const Term& term : (*this)[k]) x[term.index] -= scaled * term.coefficient;
}

inline void Lu::Etas::gather(int k, std::span<double> x) const {
  // Two sums halve the chain of additions.
  const std::span<const Term> eta = (*this)[k];
  double even = x[pivots[k].index];
  double odd = eta.size() % 2 == 1 ? eta.back().coefficient * x[eta.back().index] : 0;
  for (std::size_t e = 1; e < eta.size(); e += 2) {
    even -= eta[e - 1].coefficient * x[eta[e - 1].index];
    odd += eta[e].coefficient * x[eta[e].index];
  }
  x[pivots[k].index] = (even - odd) * pivots[k].coefficient;
}

void Lu::solve(std::span<double> x) const {
  for (int k = 0; k < lower_.size(); ++k) lower_.scatter(k, x);
  for (int k = upper_.size() - 1; k >= 0; --k) upper_.scatter(k, x);
  for (int k = 0; k < updates_.size(); ++k) updates_.scatter(k, x);
}

void Lu::solve_transposed(std::span<double> x) const {
  for (int k = updates_.size() - 1; k >= 0; --k) updates_.gather(k, x);
  for (int k = 0; k < upper_by_row_.size(); ++k) upper_by_row_.scatter(k, x);
  for (int k = lower_.size() - 1; k >= 0; --k) lower_.gather(k, x);
}

void Lu::update(Term pivot, std::span<const Term> entering) {
  std::copy_if(entering.begin(), entering.end(), std::back_inserter(updates_.terms),
               [&](const Term& term) { return term.index != pivot.index; });
  updates_.close({pivot.index, 1 / pivot.coefficient});
}

bool Lu::is_worn() const {
  constexpr int most_updates = 100;
  constexpr std::size_t cost_of_factorizing = 60;  // for each entry, against that of using an update's entry
  const std::size_t size = lower_.terms.size() + upper_.terms.size() + marks_.size();
  return update_count() >= most_updates ||
         updates_.terms.size() * update_count() > cost_of_factorizing * size;
}

}  // namespace sheaf::sparse
