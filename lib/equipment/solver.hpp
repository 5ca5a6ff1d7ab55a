// The two questions that every method answers. solve() and frontier() are built from them.
#pragma once
#include <memory>

#include "sheaf/equipment/search.hpp"
#include "sheaf/equipment/solve.hpp"

namespace sheaf::equipment {

struct Answer {
  Plan plan{};
  Score score{};
  Score bound{};
  Stop stop = Stop::done;
};

class Solver {
public:
  virtual ~Solver() = default;

  // Both stages. With `enough` it may end, as done, once its plan is within that imbalance or its bound
  // beyond.
  virtual Answer least_imbalance(std::optional<Count> enough, Run& run) = 0;

  // For a goal with a limit, which the start may exceed. Of the bound, only the changes are set.
  // With two basic types, some plan must meet the limit.
  virtual Answer fewest_changes(const Goal& goal, const Plan& start, Run& run) = 0;

  std::int64_t nodes() const { return nodes_; }

protected:
  void add_nodes(std::int64_t nodes) { nodes_ += nodes; }

private:
  std::int64_t nodes_ = 0;
};

// The instance must outlive these.
std::unique_ptr<Solver> make_structured_solver(const Instance& instance, bool flows_only);
std::unique_ptr<Solver> make_model_solver(const Instance& instance, bool weighted);
std::unique_ptr<Solver> make_solver(const Instance& instance, Method method);

// How many options fit the run's memory, in the several copies that a solve makes of them.
std::size_t most_options(const Run& run);

// The limit that ends the rounds of a search, if one has been reached.
std::optional<Stop> limit_reached(const Run& run, int rounds, std::int64_t nodes);

}  // namespace sheaf::equipment
