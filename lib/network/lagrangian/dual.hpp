// What the searches for good tolls share: the best prices so far, prices on trial, and running averages of
// the relaxation's subgradients and solutions. The average of the solutions approaches one of the LP.
// Violated rows are separated from it and priced in, and it guides branching and the construction of plans.
#pragma once
#include "sheaf/network/lagrangian/relaxation.hpp"

namespace sheaf::network {

struct Prices {
  std::vector<float> tolls;
  std::vector<PricedRow> rows{};
};

class Dual {
public:
  // The variables are those of Formulation::paths, with a path for every commodity. They and the team must
  // outlive this. Of the `priced` classes, cutset and one_exit count. It is of no use if the run is
  // interrupted meanwhile.
  Dual(const Variables& variables, Selection<CutClass> priced, Lockstep& team, const Run& run);

  const Network& network() const { return variables_.network(); }
  const Prices& best() const { return best_; }
  const Prices& trial() const { return trial_; }
  double bound() const { return bound_; }
  std::int64_t iterations() const { return iterations_; }

  // In the averaged solution: how much of the commodity is on the arc, the arc's trucks, and the mean toll
  // that is paid.
  double usage(int arc, int commodity) const { return value_at(average_, variables_.x(arc, commodity)); }
  double trucks(int arc) const { return average_[Variables::n(arc)]; }
  double mean_toll() const;

  // Of the averaged subgradient, in a norm that weighs each toll by the cost of its arc's trucks.
  double squared_norm() const;

  // One iteration: tries the prices that lie `length` times the averaged subgradient from best() or trial(),
  // and gives their solution `weight` in the averages. Returns their bound, as Relaxation::evaluate() does.
  double explore(const Prices& from, double length, double weight, const Run& run);

  // Makes the trial the best, given the bound that explore() returned for it.
  void keep_trial(double bound);

  // Moves `mean`, which has the same rows, by a share of the way to the trial.
  void blend_into(Prices& mean, double share) const;

  // Keeps the prices, which have the same rows, if their bound is the best.
  void offer(Prices& prices, const Run& run);

  // Drops the rows of best() that have no price, and adds those that the averaged solution violates.
  void renew_rows(Run& run);

  // Puts the trial back to best(), and forgets the subgradients.
  void come_to_rest();

  // Starts again from these prices, for the plans whose trucks lie in the ranges, which are by arc. The bound
  // then holds for those plans alone, and routes_within() must not follow.
  void confine(const Prices& prices, std::span<const TruckRange> ranges, const Run& run);

  // The routes without the pairs that no plan within the cut-off can use; nothing if the run is interrupted.
  std::optional<Routes> routes_within(double cutoff, const Run& run);

private:
  // Calls work(first, end) with the numbers of all pairs, in runs that the threads share.
  template <class Work>
  void for_pairs(Work work) const;

  double shortfall(const Row& row) const { return row.lower - activity(row.terms, average_); }
  double price_scale(const Row& row) const { return mean_cost_ / static_cast<double>(row.terms.size()); }
  void absorb(double weight);

  const Variables& variables_;
  Selection<CutClass> priced_;
  Lockstep& team_;
  Relaxation relaxation_;
  Prices best_;
  Prices trial_;
  std::vector<float> direction_;  // by pair: the average of travelled less accepted
  std::vector<double> average_;   // a point of the variables
  double mean_cost_ = 0;          // of a truck
  double bound_ = -infinity;
  std::int64_t iterations_ = 0;
};

}  // namespace sheaf::network
