#include "sheaf/mip/solve.hpp"

#include <stdexcept>

#include "sheaf/search/branch_and_cut.hpp"

namespace sheaf::mip {

Result solve(const Model& model, const Options& options, Run& run) {
  if (!options.start.empty() && std::ssize(options.start) != model.column_count())
    throw std::invalid_argument("a start needs one value for each column");
  Incumbent incumbent(model);
  if (!options.start.empty()) incumbent.offer(options.start);
  const std::unique_ptr<LpEngine> lp = make_engine(model, options.engine);
  Plugins plugins{make_branching_rule(model, options.branching)};
  const SearchResult search = branch_and_cut(model, *lp, incumbent, plugins, {}, run);

  Result result{.status = search.status, .stop = search.stop, .nodes = search.nodes};
  if (search.status == Status::unbounded) return result;
  if (std::isfinite(search.bound)) result.bound = model.sense_sign() * search.bound + 0.0;
  if (incumbent.value() < infinity) {
    result.objective = model.sense_sign() * incumbent.value() + 0.0;
    result.solution = incumbent.solution();
  }
  return result;
}

}  // namespace sheaf::mip
