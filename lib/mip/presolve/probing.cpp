// Probing (Savelsbergh, 1994): each binary column is set to 0 and to 1, and the rows are propagated. A value
// that fails fixes it, a bound that follows from both holds anyway, and a column that both fix is a function
// of it.
#include <utility>

#include "sheaf/mip/presolve/reductions.hpp"
#include "sheaf/search/domain.hpp"

namespace sheaf::mip {
namespace {

class Probing {
public:
  explicit Probing(Draft& draft)
      : draft_(draft),
        kept_(draft.kept_columns()),
        model_(draft.to_model()),
        domain_(model_),
        is_tied_(kept_.size(), 0) {}

  void apply(const Run& run) {
    // Success earns more work.
    const std::int64_t ration = 100'000 + 20 * static_cast<std::int64_t>(model_.nonzero_count());
    constexpr std::int64_t most_rations = 10;
    std::int64_t end = ration;
    bool feasible = domain_.propagate();
    for (int j = 0; feasible && j < model_.column_count() && domain_.work() < end && !run.interrupted();
         ++j) {
      if (!model_.column(j).integer || domain_[j].lower != 0 || domain_[j].upper != 1 || is_tied_[j] != 0)
        continue;
      const std::pair before{domain_.mark(), draft_.changes()};
      feasible = probe(j);
      if (before != std::pair{domain_.mark(), draft_.changes()})
        end = std::min(domain_.work() + ration, most_rations * ration);
    }
    if (!feasible) return draft_.declare_infeasible();
    for (int j = 0; j < model_.column_count(); ++j) {
      if (model_.column(j).integer || domain_[j].lower == domain_[j].upper)
        draft_.tighten(kept_[j], domain_[j]);
    }
  }

private:
  using Implications = std::vector<std::pair<int, Range>>;  // ascending by column

  std::optional<Implications> implications(int column, double value) {
    const std::size_t mark = domain_.mark();
    std::optional<Implications> found;
    if (domain_.tighten(column, {value, value}) && domain_.propagate()) {
      found.emplace();
      for (const Domain::Change& change : domain_.changes_since(mark + 1))
        found->emplace_back(change.column, domain_[change.column]);
      std::sort(found->begin(), found->end(), [](const auto& a, const auto& b) { return a.first < b.first; });
    }
    domain_.undo(mark);
    return found;
  }

  bool probe(int column) {
    const std::optional<Implications> at_one = implications(column, 1);
    if (!at_one) return domain_.tighten(column, {0, 0}) && domain_.propagate();
    const std::optional<Implications> at_zero = implications(column, 0);
    if (!at_zero) return domain_.tighten(column, {1, 1}) && domain_.propagate();
    auto match = at_one->begin();
    for (const auto& [other, zero] : *at_zero) {
      while (match != at_one->end() && match->first < other) ++match;
      if (match == at_one->end() || match->first != other) continue;
      const Range& one = match->second;
      domain_.tighten(other, {std::min(zero.lower, one.lower), std::max(zero.upper, one.upper)});
      if (model_.column(other).integer && zero.lower == zero.upper && one.lower == one.upper &&
          zero.lower != one.lower)
        tie(other, column, zero.lower, one.lower);
    }
    return domain_.propagate();
  }

  void tie(int other, int column, double at_zero, double at_one) {
    if (std::exchange(is_tied_[other], 1) != 0) return;
    Row row{{{kept_[other], 1}, {kept_[column], at_zero - at_one}}, at_zero, at_zero};
    merge_terms(row.terms);
    draft_.add_row(std::move(row));
  }

  Draft& draft_;
  std::vector<int> kept_;
  Model model_;
  Domain domain_;
  std::vector<char> is_tied_;
};

}  // namespace

void probe_binaries(Draft& draft, const Run& run) {
  Probing(draft).apply(run);
}

}  // namespace sheaf::mip
