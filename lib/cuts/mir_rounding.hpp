// Complemented mixed integer rounding of one equation (Marchand and Wolsey, 2001).
//
// Every variable is measured from a bound, which for a continuous one may depend on an integer column. That
// gives sum a z - s <= b with integer z >= 0 and s >= 0, and with f the fractional part of b the cut
//   sum (floor(a) + max(0, frac(a) - f) / (1 - f)) z - s / (1 - f) <= floor(b).
// Several divisors of the row and several choices of bounds are tried, and the deepest cut is kept.
#pragma once
#include <optional>
#include <vector>

#include "sheaf/cuts/slack_form.hpp"
#include "sheaf/cuts/variable_bounds.hpp"

namespace sheaf {

class MirRounding {
public:
  MirRounding(const Model& model, const SlackForm& form) : form_(form), variable_bounds_(model) {}

  // After the form has been loaded.
  void prepare();

  // How far a continuous column is from its nearest bound of either kind.
  double distance_to_bound(int column) const { return nearest_[column].distance; }

  // A cut from sign * equation <= 0, if a violated one is found.
  std::optional<Row> round(const SparseSum& equation, double sign, bool use_variable_bounds);

private:
  // A variable is bound + direction * (its distance from the bound).
  struct Origin {
    VariableBound bound{};
    double direction = 1;
    double distance = infinity;
  };

  struct Part {
    int variable = 0;
    double coefficient = 0;  // of the distance from the origin
    Origin origin{};
  };

  Origin simple_origin(int variable, bool from_upper) const;
  Origin origin_of(int variable, double coefficient) const;
  bool measure_from_bounds(const SparseSum& equation, double sign);
  void add_part(std::vector<Part>& parts, int variable, double coefficient, const Origin& origin);
  void complement(Part& part);
  double efficacy(double divisor) const;
  std::optional<double> choose_divisor();
  std::optional<Row> build_cut(double divisor);

  struct Nearest {
    Origin below{};
    Origin above{};
    double distance = 0;
  };

  const SlackForm& form_;
  VariableBounds variable_bounds_;
  std::vector<Nearest> nearest_;
  SparseSum sum_;
  std::vector<Part> integers_;  // those off their origins first
  std::size_t inner_count_ = 0;
  bool use_variable_bounds_ = false;
  std::vector<Part> continuous_;  // only those with negative coefficients
  double limit_ = 0;
  double size_ = 0;  // of the parts of limit_, for its rounding error
  double continuous_value_ = 0;
  double continuous_squares_ = 0;
};

}  // namespace sheaf
