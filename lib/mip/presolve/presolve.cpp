#include "sheaf/mip/presolve/presolve.hpp"

#include "sheaf/mip/presolve/reductions.hpp"

namespace sheaf::mip {
namespace {

// Every round ends with the rows, so that none is left empty and unchecked.
void reduce_until_stable(Draft& draft, bool bound_continuous_columns, const Run& run) {
  const auto tidy = [&] {
    draft.remove_fixed_columns();
    reduce_rows(draft, bound_continuous_columns);
    return !draft.is_infeasible();
  };
  constexpr int most_rounds = 30;
  std::int64_t before = -1;
  for (int round = 0; tidy() && round < most_rounds && before != draft.changes() && !run.interrupted();
       ++round) {
    before = draft.changes();
    fix_dominated_columns(draft);
    draft.remove_fixed_columns();
    strengthen_coefficients(draft);
    merge_parallel_rows(draft);
    if (tidy()) substitute_columns(draft);
  }
}

}  // namespace

std::optional<Presolved> presolve(const Model& model, const Run& run) {
  Draft draft(model);
  if (!draft.is_infeasible()) reduce_until_stable(draft, false, run);
  const std::vector<int> kept = draft.kept_columns();
  const bool has_integers = std::any_of(kept.begin(), kept.end(), [&](int j) { return draft.is_integer(j); });
  if (has_integers && !draft.is_infeasible() && !run.interrupted()) {
    cut_off_needless_ends(draft);
    probe_binaries(draft, run);
    if (!draft.is_infeasible()) reduce_until_stable(draft, true, run);
  }
  if (draft.is_infeasible()) return std::nullopt;
  return Presolved{draft.to_model(), draft.take_postsolve()};
}

}  // namespace sheaf::mip
