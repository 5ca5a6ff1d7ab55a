// A relaxation and its condensed tableau: all that a search saves and restores.
//
// Variables are the model's columns, then the scaled activities of its rows and of the added rows. Each
// nonbasic variable has a tableau column, which counts its distance t >= 0 from the end of its range where it
// rests; a fixed one of the model's columns has none. Only basic columns of the model have a tableau row. The
// row of a basic activity is a sum of those, and is formed on demand.
#pragma once
#include "sheaf/lp/dense/scaled_model.hpp"
#include "sheaf/lp/engine_base.hpp"

namespace sheaf::dense {

enum class Rest : char { basic, at_lower, at_upper };

struct ScaledRow {
  AddedRow added;
  double scale = 1;
};

// What a tableau can be built from.
struct Basis {
  std::vector<double> lower;
  std::vector<double> upper;
  std::vector<ScaledRow> added;
  std::vector<Rest> rests;  // one for each variable
};

// Room for one step's intermediate results, shared by all tableaus of an engine.
template <class Real>
struct Scratch {
  explicit Scratch(int columns)
      : rows(3, columns),
        slots(columns + 1),
        places(columns + 1),
        weights(columns + 1),
        entries(columns + 1) {}

  Slab<Real> rows;  // the pivot row, and two for whoever chooses it
  std::vector<int> slots;
  std::vector<int> places;
  std::vector<Real> weights;
  std::vector<Real> entries;
};

template <class Real>
class Tableau {
public:
  // With every activity basic. Both arguments must outlive it.
  Tableau(const ScaledModel<Real>& model, Scratch<Real>& scratch);

  Basis basis() const;

  // Computes everything anew from the model. Dependent parts of the basis are left out.
  void build(Basis basis);

  std::span<const double> lower() const { return lower_; }
  std::span<const double> upper() const { return upper_; }
  std::span<const ScaledRow> added() const { return added_; }
  int row_count() const { return model_->row_count + static_cast<int>(added_.size()); }
  RowView row(int index) const;
  double scale_of_row(int index) const;
  Range range(int variable) const;

  bool tighten(int column, double low, double high);
  void add_row(AddedRow row);
  void remove_added_row(int index);  // its activity must be basic

  std::span<const double> values() const { return values_; }
  std::span<const int> basic_columns() const { return basic_; }
  int place_of(int variable) const { return places_[variable]; }  // its tableau column; negative if none
  bool has_row(int column) const { return places_[column] < nowhere; }
  const Real* row_of(int column) const { return table_[first_row + slot_of(column)]; }

  Rows<const Real> basic_rows() const { return table_.from(first_row); }

  int column_count() const { return table_.columns(); }
  int width() const { return table_.width(); }
  int variable_at(int place) const { return nonbasic_[place]; }
  Real direction_at(int place) const { return directions_[place]; }  // 1 from below, -1 from above
  const Real* costs() const { return table_[cost_row]; }
  const Real* open() const { return table_[open_row]; }  // 1 where the variable can move, else 0
  double objective() const { return model_->offset + model_->cost_unit * objective_; }
  bool is_free_at(int place) const;
  bool may_have_free_columns() const { return may_have_free_columns_; }
  int pivots_since_build() const { return pivots_since_build_; }
  std::size_t bytes() const;

  // The scaled activities of the model's rows, padded; and the part of them that is not from basic columns.
  void activities(Real* result) const;
  const Real* resting_activities() const { return resting_[0]; }
  double activity_of_added(int index) const;

  // Writes `sign` times the tableau row of a basic variable.
  void form_row(int variable, Real sign, Real* result) const;

  // Exchanges the variable at `place` for a basic one, which goes from `value` to the lower end of its range
  // (sign 1) or to the upper (-1). `row` is from form_row() with that sign.
  void pivot(int leaving, Real sign, double value, const Real* row, int place);

  // Sends a nonbasic variable to the other end of its range; a free one only turns round.
  void flip(int place);

  // The multipliers on the unscaled rows that a tableau row, or the costs, stand for; times `factor`.
  void multipliers(const Real* row, double factor, std::vector<Term>& result) const;

  // The reduced costs may be those of changed costs. restore_costs() brings back the true ones, some of which
  // may then be negative; make_dual_feasible() flips those columns, or changes their costs where it cannot.
  void raise_cost(int place, Real amount) { table_[cost_row][place] += amount; }
  void restore_costs();
  void make_dual_feasible();
  bool has_shifted_costs() const { return has_shifted_costs_; }  // by make_dual_feasible()

private:
  static constexpr int cost_row = 0;
  static constexpr int open_row = 1;
  static constexpr int first_row = 2;
  static constexpr int nowhere = -1;  // in places_; below it, -2 - the slot of a basic column

  int slot_of(int column) const { return -2 - places_[column]; }
  void start_from_activities(std::span<const Rest> rests);
  void make_tight(int index, Rest rest, std::span<const Rest> rests);
  void advance(int place, double distance);
  void add_to_resting(int column, double amount);
  void delete_column(int place);
  void delete_row(int slot);
  void store_entering_row(int entering, int slot, Real direction, const Real* pivot_row);

  const ScaledModel<Real>* model_;
  Scratch<Real>* scratch_;
  std::vector<double> lower_;
  std::vector<double> upper_;
  std::vector<ScaledRow> added_;
  std::vector<double> values_;
  Slab<Real> resting_;  // one row: what the columns that are not basic add to the model's rows
  std::vector<int> places_;
  std::vector<int> basic_;
  std::vector<int> nonbasic_;
  std::vector<Real> directions_;
  Slab<Real> table_;
  double objective_ = 0;
  int pivots_since_build_ = 0;
  bool may_have_free_columns_ = false;
  bool has_shifted_costs_ = false;
};

}  // namespace sheaf::dense
