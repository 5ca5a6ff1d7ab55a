#include "sheaf/mip/presolve/watch.hpp"

#include <fmt/core.h>

#include "sheaf/search/watch.hpp"

namespace sheaf::mip {

PresolveWatch::PresolveWatch(const Model& model, const Draft& draft, Witness& witness)
    : draft_(draft), witness_(witness) {
  if (!witness) return;
  worst_value_ = model.sense_sign() * model.objective(witness.point()) + value_noise(model, witness.point());
}

void PresolveWatch::after(std::string_view step) {
  if (!witness_) return;
  const auto blame = [&](std::string_view how) { witness_.lose(fmt::format("presolve, {}", step), how); };
  if (draft_.is_infeasible()) return blame("the model is declared infeasible");
  std::vector<double> whole = witness_.point();
  std::vector<double> point;
  for (const int j : draft_.kept_columns()) {
    whole[j] = std::min(std::max(whole[j], draft_.range(j).lower), draft_.range(j).upper);
    point.push_back(whole[j]);
  }
  witness_ = witness_.as(std::move(whole));
  const Model model = draft_.to_model();
  for (int i = 0; i < model.row_count(); ++i) {
    if (const std::optional<std::string> miss = find_miss(model.row(i), point)) return blame(*miss);
  }
  if (model.sense_sign() * model.objective(point) > worst_value_) blame("what is left of it is worse");
}

}  // namespace sheaf::mip
