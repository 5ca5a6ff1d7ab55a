#include "checker.hpp"
#include "sheaf/formats/knapsack/read.hpp"
#include "sheaf/formats/result/solution.hpp"

namespace sheaf::tools {
namespace {

class KnapsackChecker final : public Checker {
public:
  Verdict check(const Claim& claim) override {
    const knapsack::Instance instance = read_knapsack(claim.instance, claim.format());
    const knapsack::Selection selection =
        knapsack::selection_of(chosen_columns(claim.solution(), instance.size()), instance.size());
    return {find_violation(instance, selection), knapsack::total(instance.profits, selection),
            Sense::maximize};
  }

  std::optional<Verdict> check_infeasibility(const Claim& claim) override {
    const knapsack::Instance instance = read_knapsack(claim.instance, claim.format());
    knapsack::Selection lightest(instance.size());
    for (int item = 0; item < instance.size(); ++item)
      lightest[item] = instance.weights.scaled(item) < 0 ? 1 : 0;
    if (find_violation(instance, lightest)) return Verdict{};
    return Verdict{"the status is infeasible, but the lightest choice of items fits"};
  }
};

}  // namespace

std::unique_ptr<Checker> make_knapsack_checker() {
  return std::make_unique<KnapsackChecker>();
}

}  // namespace sheaf::tools
