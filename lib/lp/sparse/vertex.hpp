// A basis with its primal and dual values, and the steps that the primal and the dual method share.
#pragma once
#include "sheaf/lp/sparse/lu.hpp"
#include "sheaf/lp/sparse/scaled_lp.hpp"

namespace sheaf::sparse {

inline constexpr double dual_tolerance = 1e-8;

class Vertex {
public:
  explicit Vertex(const Model& model) : lp(model) {}

  // Takes over the relaxation and factorizes its basis, unless the factors at hand serve. False if singular.
  bool load(const Relaxation& relaxation);
  void store(Basis& basis) const;

  // Factorizes again, and computes all values from the data. False if singular.
  bool refresh();
  void compute_primal();
  void compute_dual();

  // Notes the present factors, so that a later load() of this basis can return to them.
  void set_checkpoint();

  // Sets `inverse_row` to a row of the basis's inverse.
  void compute_inverse_row(int place);
  // Sets `pivot_row` to the tableau's entries in that row, for the variables that can move.
  void compute_pivot_row();
  // Sets `pivot_column` to a variable's column of the tableau.
  void compute_pivot_column(int variable);

  // Moves the variable of `pivot_column`, and the basic ones with it.
  void move(int variable, double step);
  // Exchanges the basic variable at `place`, which must have reached a bound, for that of `pivot_column`.
  void exchange(int place, int entering);
  // Puts a non-basic variable at a bound, without regard to the basic ones.
  void set_at_bound(int variable, bool at_upper);

  bool is_free(int variable) const {
    return lp.lower[variable] == -infinity && lp.upper[variable] == infinity;
  }
  bool is_boxed(int variable) const { return lp.upper[variable] - lp.lower[variable] < infinity; }
  double dual_violation(int variable) const;
  double objective() const;  // with the true costs

  ScaledLp lp;
  Lu lu;
  std::vector<int> head;  // the basic variable at each place
  std::vector<Place> places;
  std::vector<std::int8_t> directions;  // 1 if a non-basic variable can rise, -1 if it can only fall, else 0
  std::vector<double> values;
  std::vector<double> costs;  // the true ones, unless the dual method has shifted them
  std::vector<double> reduced_costs;
  std::vector<double> weights;  // for each basic variable, the squared norm of its row of the inverse

  std::vector<double> inverse_row;
  double inverse_weight = 0;  // its squared norm
  std::span<const Term> pivot_row;
  std::vector<double> pivot_column;
  std::int64_t iterations = 0;

private:
  bool is_basis(const std::vector<int>& variables) const;
  bool factorize();
  void update_weights(int place, int entering);

  struct Checkpoint {
    std::vector<int> head;  // empty once its factors are gone
    std::vector<double> weights;
    int updates = 0;
  };

  Checkpoint checkpoint_;
  std::vector<double> scratch_;
  std::vector<double> row_sums_;
  std::span<const Term> inverse_entries_;  // the non-zeros of inverse_row
  std::span<const Term> column_entries_;   // and of pivot_column
  std::vector<Term> inverse_room_;         // what the spans point into
  std::vector<Term> column_room_;
  std::vector<Term> row_room_;
};

}  // namespace sheaf::sparse
