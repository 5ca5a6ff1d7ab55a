// Solves any model: with the solver for its structure if it has one, and else by branch and cut.
#pragma once
#include <string_view>

#include "sheaf/core/decimal.hpp"
#include "sheaf/mip/solve.hpp"

namespace sheaf::recognition {

// In the model's own sense, with its offset.
struct Result {
  std::string_view problem;  // cover, pack, knapsack or mip
  Status status = Status::unknown;
  Stop stop = Stop::done;
  std::optional<Decimal> objective{};
  std::optional<Decimal> bound{};
  std::int64_t nodes = 0;
  std::vector<double> solution{};  // with an objective, a value for each column
};

// Throws std::invalid_argument for a start of the wrong length, and std::logic_error in place of a solution
// that fails its check against the model.
Result solve_model(const Model& model, const mip::Options& options, Run& run);

}  // namespace sheaf::recognition
