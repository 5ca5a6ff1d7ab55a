// Implied bound cuts (Savelsbergh, 1994). If propagation shows y <= u0 when a binary x is 0, and y <= u1 when
// it is 1, then y <= u0 + (u1 - u0) x; and likewise for lower bounds. This splits up big-M rows.
#include "sheaf/cuts/separators.hpp"
#include "sheaf/search/domain.hpp"

namespace sheaf {
namespace {

class ImpliedBoundSeparator final : public Separator {
public:
  explicit ImpliedBoundSeparator(const Model& model) : model_(model), domain_(model) {}

  std::string_view name() const override { return "implied-bound"; }

  void separate(Node& node, CutSink& cuts) override {
    if (node.depth > 0) return;
    domain_.load(node.lp);
    if (!domain_.propagate()) return;
    std::vector<int> columns(node.fractional.begin(), node.fractional.end());
    node.run.random().shuffle(columns);
    const std::int64_t end =
        domain_.work() + 100'000 + 20 * static_cast<std::int64_t>(model_.nonzero_count());
    for (const int column : columns) {
      if (domain_.work() > end) return;
      if (domain_[column].lower != 0 || domain_[column].upper != 1) continue;
      for (const double value : {0, 1}) probe(column, value, node.values, cuts);
    }
  }

private:
  void probe(int column, double value, std::span<const double> point, CutSink& cuts) {
    const std::size_t mark = domain_.mark();
    domain_.tighten(column, {value, value});
    std::vector<std::pair<int, Range>> implied;
    if (domain_.propagate()) {
      for (const Domain::Change& change : domain_.changes_since(mark + 1))
        implied.emplace_back(change.column, domain_[change.column]);
    }
    domain_.undo(mark);
    for (const auto& [other, range] : implied) {
      for (const double sign : {1, -1}) {
        // sign * other <= tight + (loose - tight) * |column - value|
        const double tight = sign > 0 ? range.upper : -range.lower;
        const double loose = sign > 0 ? domain_[other].upper : -domain_[other].lower;
        constexpr double steepest = 1e6;
        if (!(loose - tight > 1 / steepest && loose - tight < steepest)) continue;
        const double excess = sign * point[other] - tight - (loose - tight) * std::abs(point[column] - value);
        if (excess <= tolerance::feasibility) continue;
        const double slope = value == 0 ? tight - loose : loose - tight;
        cuts.add({.terms = {{other, sign}, {column, slope}}, .upper = value == 0 ? tight : loose});
      }
    }
  }

  const Model& model_;
  Domain domain_;
};

}  // namespace

std::unique_ptr<Separator> make_implied_bound_separator(const Model& model) {
  return std::make_unique<ImpliedBoundSeparator>(model);
}

}  // namespace sheaf
