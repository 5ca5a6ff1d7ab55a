// A relaxation as the sparse simplex methods take it: bounds, added rows, and the basis to start from.
#pragma once
#include <cstdint>
#include <vector>

#include "sheaf/lp/engine_base.hpp"

namespace sheaf {

// Where a column or a row's left side stands. The numbers are GLPK's.
enum class Place : std::uint8_t { basic = 1, at_lower, at_upper, free, fixed };

struct Basis {
  std::vector<Place> columns;
  std::vector<Place> rows;
};

struct Relaxation {
  std::vector<double> lower;
  std::vector<double> upper;
  std::vector<AddedRow> added;
  Basis basis;
};

// A simplex method for the relaxations of one model. It keeps what it can from one solve to the next.
class RelaxationSolver {
public:
  virtual ~RelaxationSolver() = default;

  // Solves from the relaxation's basis and, unless it fails, leaves the last one there.
  // The status is only the solver's belief.
  virtual LpStatus solve(Relaxation& relaxation, const LpLimits& limits) = 0;

  // After a solve that did not fail.
  virtual double objective() const = 0;
  virtual void read_values(std::vector<double>& values) const = 0;
  virtual void read_multipliers(std::vector<Term>& multipliers) = 0;

  // After LpStatus::infeasible: multipliers that, or whose negatives, should prove it. May be empty.
  virtual std::vector<Term> ray() = 0;

  virtual std::vector<Term> basis_multipliers(const Relaxation& relaxation, int column) = 0;
  virtual std::int64_t iterations() const = 0;
};

}  // namespace sheaf
