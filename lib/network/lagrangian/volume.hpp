// The search for good tolls, by the volume algorithm (Barahona and Anbil, 2000): steps from the best tolls so
// far along a running average of subgradients. The same average of the paths approaches a solution of the
// relaxation. Violated rows are separated from it and priced in, and it guides the construction of plans.
#pragma once
#include "sheaf/network/choices.hpp"
#include "sheaf/network/lagrangian/relaxation.hpp"

namespace sheaf::network {

class Volume {
public:
  // The variables are those of Formulation::paths, with a path for every commodity, and must outlive this.
  // Of the `priced` classes, cutset and one_exit count.
  Volume(const Variables& variables, Selection<CutClass> priced, const Run& run);

  // Goes on for at most so many iterations, and raises the record's bound. The record must have a plan.
  void ascend(std::int64_t iterations, Record& record, Run& run);

  double bound() const { return bound_; }
  std::int64_t iterations() const { return iterations_; }

  // Whether the steps have become too short to gain anything.
  bool has_converged() const;

  // How much of the commodity the averaged paths put on the arc.
  double usage(int arc, int commodity) const { return value_at(average_, variables_.x(arc, commodity)); }

  // The routes without the pairs that no plan within the cut-off can use.
  Routes routes_within(double cutoff, const Run& run);

private:
  void step(double gap);
  void absorb(double weight);
  void adapt_step(bool improved);
  void renew_rows(Run& run);

  const Variables& variables_;
  Selection<CutClass> priced_;
  Relaxation relaxation_;
  std::vector<float> best_tolls_;
  std::vector<float> tolls_;
  std::vector<PricedRow> best_rows_;
  std::vector<PricedRow> rows_;
  std::vector<float> direction_;  // by pair: the average of travelled less accepted
  std::vector<double> average_;   // a point of the variables
  double bound_ = -infinity;
  double step_factor_;
  double weight_;
  int failures_ = 0;
  std::int64_t iterations_ = 0;
};

}  // namespace sheaf::network
