// The way back from a solution of a presolved model to one of the original.
#pragma once
#include <span>
#include <vector>

#include "sheaf/core/model.hpp"

namespace sheaf::mip {

class Postsolve {
public:
  explicit Postsolve(int columns = 0) : column_count_(columns) {}

  // Records that pivot + others = side, where the others are still in the model.
  void eliminate(Term pivot, std::span<const Term> others, double side, const Column& column);

  // The original index of each column that is left.
  void set_kept(std::vector<int> kept) { kept_ = std::move(kept); }

  std::vector<double> expand(std::span<const double> reduced) const;

  // The values of the columns that are left. They need not be a solution of the presolved model.
  std::vector<double> project(std::span<const double> original) const;

private:
  struct Step {
    Term pivot;
    double side = 0;
    Column column;
  };

  int column_count_;
  std::vector<Step> steps_;
  Jagged<Term> others_;
  std::vector<int> kept_;
};

}  // namespace sheaf::mip
