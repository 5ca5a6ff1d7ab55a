#include "answer.hpp"

namespace sheaf::tools::cbc {
namespace {

bool is_linear(const Model& model) {
  for (int j = 0; j < model.column_count(); ++j) {
    if (model.column(j).integer) return false;
  }
  return true;
}

// Presolve keeps no duals, so they come from a solve of the model as it stands. Any optimal duals go with
// any optimal solution.
std::vector<double> duals_of(const Model& model, const Run& run) {
  const std::unique_ptr<LpEngine> engine = make_engine(model, EngineChoice::sparse);
  if (engine->solve({.run = &run}) != LpStatus::optimal) return {};
  std::vector<double> duals;
  for (const double dual : engine->duals()) duals.push_back(model.sense_sign() * dual);
  return duals;
}

}  // namespace

Answer answer(const Model& model, const mip::Options& options, Run& run) {
  Answer found{recognition::solve_model(model, options, run), is_linear(model)};
  if (found.linear && found.status == Status::optimal) found.duals = duals_of(model, run);
  return found;
}

}  // namespace sheaf::tools::cbc
