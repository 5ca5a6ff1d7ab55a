// Solutions are judged in one place, on the model as it was given. Models derived from it pass theirs back.
#pragma once
#include "sheaf/core/run.hpp"
#include "sheaf/mip/presolve/presolve.hpp"
#include "sheaf/search/incumbent.hpp"

namespace sheaf::mip {

// Where rounding the integer columns breaks a row, it solves for the continuous ones again.
class RepairingIncumbent final : public Incumbent {
public:
  RepairingIncumbent(const Model& model, const Run& run) : Incumbent(model), run_(run) {}

  Verdict offer(std::span<const double> point) override;

  // Cuts leave their margins in a point, as in -1e-11 for 0. This takes the continuous values from an LP
  // without cuts, if they are as good.
  void polish();

private:
  const Run& run_;
};

// The incumbent of a presolved model. Its solution() is the parent's, projected: a guide for heuristics,
// which may lie outside the model if presolve or fixing has cut it off.
class PresolvedIncumbent final : public Incumbent {
public:
  PresolvedIncumbent(const Presolved& presolved, Incumbent& parent);

  Verdict offer(std::span<const double> point) override;
  double cutoff() const override { return cutoff_; }

private:
  void follow_parent();

  const Postsolve& postsolve_;
  Incumbent& parent_;
  double cutoff_ = infinity;
};

}  // namespace sheaf::mip
