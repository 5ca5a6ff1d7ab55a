// The LP relaxation as the search sees it. Engines differ in how they solve, never in what they promise.
//
// An engine always minimises: its objectives, bounds and cut-offs are the model's, offset included, times
// Model::sense_sign(). The relaxation only ever gets tighter; the way back is restore().
#pragma once
#include <cstdint>
#include <limits>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "sheaf/core/model.hpp"
#include "sheaf/core/run.hpp"

namespace sheaf {

enum class LpStatus {
  optimal,
  infeasible,
  cut_off,    // bound() exceeds the cut-off
  unbounded,  // feasible, and without a finite optimum
  limit,      // out of iterations, or the run was interrupted
  failed,     // numerical trouble
};

// Whether the status proves that the relaxation holds nothing worth finding.
inline bool is_hopeless(LpStatus status) {
  return status == LpStatus::infeasible || status == LpStatus::cut_off;
}

struct LpLimits {
  double cutoff = infinity;
  std::int64_t iterations = std::numeric_limits<std::int64_t>::max();
  const Run* run = nullptr;  // polled during long solves
};

enum class Side { down, up };

// One side of a branch on integer columns: sum <= threshold (down), or sum >= threshold + 1 (up).
struct SetRestriction {
  std::span<const int> columns;
  double threshold = 0;
  Side side = Side::down;
};

// A look at a child. `objective` is for scoring only; a hopeless status is a proof.
struct Probe {
  LpStatus status = LpStatus::failed;
  double objective = -infinity;
};

// How dear it is to move a basic column, for each unit, as its tableau row suggests. Where a ratio test sees
// only the cheapest column that could make up for the move, this counts them all: it is the reciprocal of the
// Euclidean norm of their entries over their reduced costs.
struct Stiffness {
  double down = 0;
  double up = 0;
};

enum class RowKind {
  permanent,
  cut,  // may be dropped again while it is slack
};

// A whole relaxation: column bounds, added rows and a warm start. It must not outlive its engine.
class LpState {
public:
  virtual ~LpState() = default;
  virtual std::size_t bytes() const = 0;
};

class LpEngine {
public:
  virtual ~LpEngine() = default;

  virtual std::span<const double> lower() const = 0;
  virtual std::span<const double> upper() const = 0;

  // The model's rows come first, then the added ones.
  virtual int row_count() const = 0;
  virtual RowView row(int index) const = 0;

  // Intersects a column's range with the given one. Returns false, and changes nothing, if they are disjoint.
  virtual bool tighten(int column, double lower, double upper) = 0;

  // The row's terms must be merged.
  virtual void add_row(std::shared_ptr<const Row> row, RowKind kind) = 0;

  // Removes and returns the cuts that the last solve did not need. Later rows move up.
  virtual std::vector<std::shared_ptr<const Row>> drop_slack_cuts() = 0;

  // Imposes one side of a branch: as bounds if at most one member is free or all are forced, else as a row.
  // Returns false if the column bounds alone rule it out.
  bool impose(const SetRestriction& restriction);

  // Solves, starting from the last basis.
  virtual LpStatus solve(const LpLimits& limits) = 0;

  // The results of the last solve. They last until the next solve() or restore(); probes leave them alone.
  // bound() is proven whatever the status, and may be -infinity. The others need LpStatus::optimal.
  virtual double bound() const = 0;
  virtual double objective() const = 0;
  virtual std::span<const double> values() const = 0;
  virtual std::span<const double> duals() const = 0;
  // Moving column j a distance t from the end of its range that d[j] favours costs at least
  // bound() + t |d[j]|. An engine may report zero for any column.
  virtual std::span<const double> reduced_costs() const = 0;

  // What solve() would give after impose(), leaving the relaxation as it is.
  virtual Probe probe(const SetRestriction& restriction, const LpLimits& limits) = 0;

  // By how much the objective rises at least if a fractional column is rounded to `side`, from one ratio
  // test. For scoring only. An engine without a tableau at hand says 0.
  virtual double penalty(int /*column*/, Side /*side*/) { return 0; }

  // For each of the fractional `columns`. `floor` is added to every reduced cost, since one that is nearly
  // zero does not stay so for long. For scoring only. Returns false if the engine has no tableau at hand.
  virtual bool stiffness(std::span<const int> /*columns*/, double /*floor*/,
                         std::span<Stiffness> /*result*/) {
    return false;
  }

  // Multipliers y on the rows for which y * A is 1 at a basic `column` and 0 at every other basic column.
  // Empty if the column is not basic or the engine cannot tell.
  virtual std::vector<Term> basis_multipliers(int /*column*/) { return {}; }

  virtual std::shared_ptr<const LpState> save() = 0;
  virtual void restore(const LpState& state) = 0;

  // One of this engine's states, in a form that its twins can restore and drop on any thread. A twin is an
  // engine of the same kind for the same model.
  virtual std::shared_ptr<const LpState> portable(std::shared_ptr<const LpState> state) { return state; }

  // Simplex iterations so far, probes included: the unit in which techniques budget their work.
  virtual std::int64_t iterations() const = 0;
};

}  // namespace sheaf
