#include "sheaf/mip/presolve/presolve.hpp"

#include "sheaf/mip/presolve/reductions.hpp"
#include "sheaf/mip/presolve/watch.hpp"

namespace sheaf::mip {
namespace {

// Every round ends with the rows, so that none is left empty and unchecked.
void reduce_until_stable(Draft& draft, bool bound_continuous_columns, PresolveWatch& watch, const Run& run) {
  const auto tidy = [&] {
    draft.remove_fixed_columns();
    reduce_rows(draft, bound_continuous_columns);
    watch.after("bounds from rows");
    return !draft.is_infeasible();
  };
  constexpr int most_rounds = 30;
  std::int64_t before = -1;
  for (int round = 0; tidy() && round < most_rounds && before != draft.changes() && !run.interrupted();
       ++round) {
    before = draft.changes();
    fix_dominated_columns(draft);
    draft.remove_fixed_columns();
    watch.after("dominated columns");
    strengthen_coefficients(draft);
    watch.after("tighter coefficients");
    merge_parallel_rows(draft);
    watch.after("parallel rows");
    if (tidy()) substitute_columns(draft);
    watch.after("substitution");
  }
}

}  // namespace

std::optional<Presolved> presolve(const Model& model, const Run& run, Witness witness) {
  Draft draft(model);
  PresolveWatch watch(model, draft, witness);
  watch.after("rounding of bounds");
  if (!draft.is_infeasible()) reduce_until_stable(draft, false, watch, run);
  const std::vector<int> kept = draft.kept_columns();
  const bool has_integers = std::any_of(kept.begin(), kept.end(), [&](int j) { return draft.is_integer(j); });
  if (has_integers && !draft.is_infeasible() && !run.interrupted()) {
    cut_off_needless_ends(draft);
    watch.after("far bounds");
    probe_binaries(draft, run);
    watch.after("probing");
    if (!draft.is_infeasible()) reduce_until_stable(draft, true, watch, run);
  }
  if (draft.is_infeasible()) return std::nullopt;
  Presolved presolved{draft.to_model(), draft.take_postsolve()};
  if (witness) presolved.witness = witness.as(presolved.postsolve.project(witness.point()));
  return presolved;
}

}  // namespace sheaf::mip
