#include "checker.hpp"
#include "sheaf/formats/result/solution.hpp"

namespace sheaf::tools {
namespace {

// Where neither the file nor an option tells a covering from a packing, the result does.
SetInstance set_instance_of(const Claim& claim) {
  std::optional<SetProblem> problem = claim.input.stated_problem(claim.instance);
  if (!problem && claim.result["problem"].word() == "pack") problem = SetProblem::pack;
  return read_set_instance(claim.instance, claim.format(), problem);
}

class SetChecker final : public Checker {
public:
  Verdict check(const Claim& claim) override {
    const auto [system, problem] = set_instance_of(claim);
    const std::vector<int> columns = chosen_columns(claim.solution(), system.column_count());
    return {find_violation(system, problem, columns), total_cost(system, columns),
            problem == SetProblem::cover ? Sense::minimize : Sense::maximize};
  }

  std::optional<Verdict> check_infeasibility(const Claim& claim) override {
    const auto [system, problem] = set_instance_of(claim);
    if (problem == SetProblem::pack)
      return Verdict{"the status is infeasible, but choosing nothing is a packing"};
    for (int i = 0; i < system.row_count(); ++i) {
      if (system.rows[i].empty()) return Verdict{};
    }
    return Verdict{"the status is infeasible, but every row has a column"};
  }
};

}  // namespace

std::unique_ptr<Checker> make_set_checker() {
  return std::make_unique<SetChecker>();
}

}  // namespace sheaf::tools
