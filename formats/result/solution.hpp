// The `solution` of a result, to and from the variables of an instance.
#pragma once
#include <span>
#include <stdexcept>
#include <vector>

#include "sheaf/core/model.hpp"
#include "sheaf/formats/result/value.hpp"

namespace sheaf {

// A solution that does not speak of the instance: an unknown or repeated variable, or no number for one.
class SolutionError : public std::runtime_error {
public:
  using std::runtime_error::runtime_error;
};

// The columns at 1, ascending, where the variables are x1 to x`count` and may only be 0 or 1.
std::vector<int> chosen_columns(const Value& solution, int count);

// A value for each column; 0 for those left out.
std::vector<double> point_of(const Value& solution, const Model& model);

// The non-zero variables by name.
Value solution_of(std::span<const double> point, const Model& model);

}  // namespace sheaf
