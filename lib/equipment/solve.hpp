// Equipment balancing: the least imbalance, and the fewest changes that achieve it.
#pragma once
#include <cstdint>
#include <optional>
#include <stdexcept>

#include "sheaf/core/run.hpp"
#include "sheaf/equipment/instance.hpp"

namespace sheaf::equipment {

enum class Method {
  automatic,  // flows where they are exact, and else the relaxation, dives and branch and cut
  flow,       // the polynomial cases alone
  two_stage,  // the thesis's two integer programs
  weighted,   // its single one
};

// The method that was named cannot solve this instance.
class UnsuitableMethod : public std::invalid_argument {
public:
  using std::invalid_argument::invalid_argument;
};

struct Options {
  Method method = Method::automatic;
  // With this, the order of the stages turns: the fewest changes that bring the imbalance within the limit,
  // and then the least imbalance with that many.
  std::optional<Count> max_imbalance{};
};

struct Result {
  // `optimal` means that both stages are proven. `infeasible` and `unknown` arise only with max_imbalance,
  // when the plan exceeds it.
  Status status = Status::unknown;
  Stop stop = Stop::done;
  Count initial_imbalance = 0;
  Plan plan{};  // sorted, checked against the instance, and never with more imbalance than the input
  Score score{};
  Score bound{};  // on the optimum of each stage
  std::int64_t nodes = 0;
};

// Throws UnsuitableMethod.
Result solve(const Instance& instance, const Options& options, Run& run);

}  // namespace sheaf::equipment
