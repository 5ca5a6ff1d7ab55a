#include "sheaf/pack/solve.hpp"

#include "sheaf/core/set_check.hpp"
#include "sheaf/search/branch_and_cut.hpp"

namespace sheaf::pack {

Result solve(const SetSystem& instance, const Options& options, Run& run) {
  const Model model = to_model(instance);
  Incumbent incumbent(model);
  std::vector<double> point(model.column_count());
  incumbent.offer(point);
  for (const int column : options.start) point.at(column) = 1;
  incumbent.offer(point);
  const std::unique_ptr<LpEngine> lp = make_engine(model, options.engine);
  Plugins plugins{make_branching_rule(model, options.branching)};
  const SearchResult search = branch_and_cut(model, *lp, incumbent, plugins, {}, run);

  Result result{.status = search.status, .stop = search.stop, .nodes = search.nodes};
  for (int j = 0; j < model.column_count(); ++j) {
    if (incumbent.solution()[j] == 1) result.columns.push_back(j);
  }
  result.objective = total_cost(instance, result.columns);
  if (search.status == Status::optimal) {
    result.bound = result.objective;
  } else if (std::isfinite(search.bound)) {
    result.bound = Decimal::from_double(-search.bound);
  }
  return result;
}

Model to_model(const SetSystem& instance) {
  Model model;
  model.sense = Sense::maximize;
  for (int j = 0; j < instance.column_count(); ++j)
    model.add_column(Column::binary(instance.costs[j].to_double()));
  for (int i = 0; i < instance.row_count(); ++i) {
    Row row{.terms = {}, .upper = 1};
    for (const int column : instance.rows[i]) row.terms.push_back({column, 1});
    model.add_row(std::move(row));
  }
  return model;
}

}  // namespace sheaf::pack
