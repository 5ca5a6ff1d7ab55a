// The cheapest plan for a network, with a proven bound.
#pragma once
#include "sheaf/network/options.hpp"
#include "sheaf/search/branch_and_cut.hpp"

namespace sheaf::network {

struct Result {
  Status status = Status::unknown;
  Stop stop = Stop::done;
  std::optional<Decimal> objective{};
  std::optional<Decimal> bound{};
  std::int64_t nodes = 0;
  LoadPlan plan{};               // if there is an objective
  std::vector<CutCount> cuts{};  // one for each separator that ran
  std::string reason{};          // why there is no plan
};

// Without limits it runs until the optimum is proven. If the run is for the root only and the options shape
// the model, the bound is the value of exactly that relaxation.
// Both throw std::invalid_argument for options that do not go together and numbers that Network refuses.
Result solve(const Instance& instance, const Options& options, Run& run);

// For Options::witness. Throws std::invalid_argument unless the hops route every shipment.
Witness witness_of(const Instance& instance, std::span<const Hop> hops);

// The formulation as a model for any solver, with the cuts of its root if the options name some. F3 is
// refused where commodities for one destination differ in their bans.
Model to_model(const Instance& instance, const Options& options, Run& run);

}  // namespace sheaf::network
