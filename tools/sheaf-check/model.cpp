#include "checker.hpp"
#include "sheaf/core/model_check.hpp"
#include "sheaf/formats/result/solution.hpp"

namespace sheaf::tools {
namespace {

class ModelChecker final : public Checker {
public:
  Verdict check(const Claim& claim) override {
    const Model model = read_model(claim.instance, claim.format());
    const std::vector<double> point = point_of(claim.solution(), model);
    // In decimals, since terms that cancel would leave a sum of doubles with nothing but their rounding.
    Decimal objective = Decimal::from_double(model.offset);
    double size = 0;
    for (int j = 0; j < model.column_count(); ++j) {
      if (point[j] == 0) continue;
      objective = objective + Decimal::from_double(model.column(j).cost) * Decimal::from_double(point[j]);
      size += std::abs(model.column(j).cost * point[j]);
    }
    const double rounding =
        4 * std::numeric_limits<double>::epsilon() * size / magnitude(objective.to_double());
    return {find_violation(model, point), objective, model.sense, tolerance::objective + rounding};
  }
};

}  // namespace

std::unique_ptr<Checker> make_model_checker() {
  return std::make_unique<ModelChecker>();
}

}  // namespace sheaf::tools
