// The dual simplex method, after Koberstein (2005): steepest edge, a ratio test that flips bounds and follows
// Harris, shifted costs in place of a first phase, and perturbed costs against stalling.
#pragma once
#include "sheaf/core/random.hpp"
#include "sheaf/lp/sparse/vertex.hpp"

namespace sheaf::sparse {

class DualMethod {
public:
  explicit DualMethod(Vertex& vertex) : vertex_(vertex) {}

  // Computes the values for the true costs, and makes them dual feasible. Returns how many costs it had to
  // shift.
  int start();

  // `optimal` is for the vertex's costs. With `infeasible`, the vertex's inverse row is the ray.
  // The limit on iterations is on the vertex's count.
  LpStatus iterate(const LpLimits& limits);

  bool costs_are_true() const { return costs_are_true_; }

private:
  struct Breakpoint {
    int variable = 0;
    double ratio = 0;
    double entry = 0;  // its magnitude
  };

  enum class Step { made, infeasible, unstable };

  int restore_dual_feasibility();
  void shift(int variable, double reduced_cost);
  void perturb();
  bool refresh();
  int choose_leaving();
  Step step(int place);
  void collect_breakpoints(double sign);
  std::optional<std::size_t> pass_breakpoints(double slope, double tolerance);
  void flip_passed(std::size_t count);

  Vertex& vertex_;
  Random random_{0};
  std::vector<Breakpoint> ahead_;
  std::vector<Breakpoint> passed_;
  std::vector<double> flipped_;
  double objective_ = 0;
  int degenerate_steps_ = 0;
  bool costs_are_true_ = true;
};

}  // namespace sheaf::sparse
