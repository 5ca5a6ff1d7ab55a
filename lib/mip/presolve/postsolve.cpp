#include "sheaf/mip/presolve/postsolve.hpp"

namespace sheaf::mip {

void Postsolve::eliminate(Term pivot, std::span<const Term> others, double side, const Column& column) {
  steps_.push_back({pivot, side, column});
  others_.push_back(others);
}

std::vector<double> Postsolve::expand(std::span<const double> reduced) const {
  std::vector<double> point(column_count_);
  for (std::size_t j = 0; j < kept_.size(); ++j) point[kept_[j]] = reduced[j];
  for (int k = others_.size() - 1; k >= 0; --k) {
    const auto& [pivot, side, column] = steps_[k];
    const double value =
        std::clamp((side - activity(others_[k], point)) / pivot.coefficient, column.lower, column.upper);
    point[pivot.index] = column.integer ? std::rint(value) : value;
  }
  return point;
}

std::vector<double> Postsolve::project(std::span<const double> original) const {
  std::vector<double> point;
  point.reserve(kept_.size());
  for (const int j : kept_) point.push_back(original[j]);
  return point;
}

}  // namespace sheaf::mip
