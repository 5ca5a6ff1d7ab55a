#include "audit.hpp"

#include <fmt/core.h>

#include "sheaf/formats/result/solution.hpp"

namespace sheaf::tools {
namespace {

std::optional<std::string> find_false_figure(const Value& result, const Decimal& worth,
                                             const Verdict& verdict) {
  const auto differs = [&](const Decimal& figure) {
    if (verdict.tolerance == 0) return figure != worth;
    return std::abs((figure - worth).to_double()) > verdict.tolerance * magnitude(worth.to_double());
  };
  const std::string but = "but the solution is worth " + worth.to_string();
  for (const std::string_view key : {"objective", "bound"}) {
    if (result[key].is_null()) continue;
    const std::optional<Decimal> figure = result[key].number();
    if (!figure) return fmt::format("the {} is not a number", key);
    if (!differs(*figure)) continue;
    const bool beyond = verdict.sense == Sense::minimize ? *figure > worth : *figure < worth;
    if (key == "objective" || beyond) return fmt::format("the {} is {}, {}", key, figure->to_string(), but);
    if (result["status"].word() == "optimal") {
      return fmt::format("the status is optimal with a bound of {}, {}", figure->to_string(), but);
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<Verdict> audit(Checker& checker, const Claim& claim) {
  const std::string_view status = claim.result["status"].word();
  if (status == "infeasible" && !claim.solution().is_null())
    return Verdict{"the status is infeasible, but there is a solution"};
  if (status == "infeasible") return checker.check_infeasibility(claim);
  if (claim.solution().is_null() && (status == "unknown" || status == "unbounded")) return std::nullopt;
  try {
    Verdict verdict = checker.check(claim);
    if (!verdict.fault && verdict.objective)
      verdict.fault = find_false_figure(claim.result, *verdict.objective, verdict);
    return verdict;
  } catch (const SolutionError& error) {
    return Verdict{error.what()};
  }
}

}  // namespace sheaf::tools
